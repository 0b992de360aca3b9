import { closureOf, encodePath, type Form } from '../definition/form.ts';
import { storageModeOf } from '../definition/storage-modes.ts';
import { countPlaces } from '../submission/places.ts';
import { folderNamed } from '../submission/records/as-sent.ts';
import { orphansInSample } from './orphans.ts';
import { readShared } from './records.ts';
import type { Screen } from './screen.ts';
import { publicAddressOf } from './sharing.ts';

async function newIn(form: Form, { services }: Screen): Promise<{ count: number; status: string }> {
  const [counts, [status]] = [await services.store.inbox.statusCounts(form), form.statuses];
  return { status, count: (counts.get(null) ?? 0) + (counts.get(status) ?? 0) };
}

export async function showForms(screen: Screen): Promise<void> {
  const { services } = screen;
  const { store, settings } = services;
  const forms = [];
  for (const { name, entry, form } of await screen.scope.forms()) {
    const { form: served, diagnostics } = entry ?? {};
    const tally = await store.submissions.tally(folderNamed(name, services));
    const shared = form && (await readShared(form, store));
    forms.push({
      ...tally,
      name,
      diagnostics,
      address: `${screen.mountPath}/${encodePath(name)}`,
      publicAddress: served && publicAddressOf(served, screen),
      fresh: form && tally.sent > 0 && (await newIn(form, screen)),
      title: form?.title ?? name,
      storage: served?.storage,
      access: served?.access?.kind,
      canBeOpened: form !== undefined,
      isGone: !diagnostics,
      orphans: served && (await orphansInSample(served, services, store)),
      mode: form && storageModeOf(form),
      closure: form && closureOf(form, services.clock),
      places: served && (await countPlaces(served, services)),
      quota: served?.quota,
      hasRecord: shared !== undefined,
      fault: shared?.fault,
      lastAt: Math.max(tally.lastSentAt ?? 0, shared?.record?.savedAt ?? 0),
    });
  }
  const undelivered = (await screen.scope.outbox.list()).filter(({ lastError }) => lastError).length;
  screen.show('forms', { title: 'Forms', section: 'forms', forms, undelivered, hasBaseUrl: Boolean(settings.baseUrl) });
}
