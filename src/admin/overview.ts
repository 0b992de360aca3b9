import { encodePath, isClosed } from '../definition/form.ts';
import { storageModeOf } from '../definition/storage-modes.ts';
import { folderNamed, standInFor } from '../submission/records/as-sent.ts';
import { orphansInSample } from './orphans.ts';
import { readShared } from './records.ts';
import type { Screen } from './screen.ts';

export async function showForms(screen: Screen): Promise<void> {
  const { services } = screen;
  const { catalogue, store } = services;
  const forms = [];
  const defined = catalogue.all().map(({ name }) => name);
  const undefinedForms = (await store.formsWithRecords(catalogue.folderNames())).filter(
    (name) => !defined.includes(name),
  );
  for (const name of [...defined, ...undefinedForms]) {
    const { form: served, diagnostics } = catalogue.get(name) ?? {};
    const form = served ?? (await standInFor(name, services, store));
    if (!form && !diagnostics) continue;
    const tally = await store.submissions.tally(folderNamed(name, services));
    const shared = form && (await readShared(form, store));
    forms.push({
      ...tally,
      name,
      diagnostics,
      address: `${screen.mountPath}/${encodePath(name)}`,
      title: form?.title ?? name,
      storage: served?.storage,
      canBeOpened: form !== undefined,
      isGone: !diagnostics,
      orphans: served && (await orphansInSample(served, services, store)),
      mode: form && storageModeOf(form),
      closed: form && isClosed(form, services.clock),
      hasRecord: shared !== undefined,
      fault: shared?.fault,
      lastAt: Math.max(tally.lastSentAt ?? 0, shared?.record?.savedAt ?? 0),
    });
  }
  const undelivered = (await store.outbox.list()).filter(({ lastError }) => lastError).length;
  screen.show('forms', { title: 'Forms', section: 'forms', forms, undelivered });
}
