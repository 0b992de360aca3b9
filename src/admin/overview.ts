import { closureOf, encodePath, type Form } from '../definition/form.ts';
import { storageModeOf } from '../definition/storage-modes.ts';
import type { Variables } from '../render/templates.ts';
import { countPlaces } from '../submission/places.ts';
import { folderNamed } from '../submission/records/as-sent.ts';
import { orphansInSample } from './orphans.ts';
import { readShared } from './records.ts';
import type { FormInScope } from './scope.ts';
import type { Screen } from './screen.ts';
import { publicAddressOf } from './sharing.ts';

async function newIn(form: Form, { services }: Screen): Promise<{ count: number; status: string }> {
  const [counts, [status]] = [await services.store.inbox.statusCounts(form), form.statuses];
  return { status, count: (counts.get(null) ?? 0) + (counts.get(status) ?? 0) };
}

type FormRow = { name: string } & Variables;

/** What an author may know of a form whose answers they may not read. */
function rowOf({ name, entry, form }: FormInScope, screen: Screen): FormRow {
  const { form: served, diagnostics } = entry ?? {};
  return {
    name,
    diagnostics,
    address: `${screen.mountPath}/${encodePath(name)}`,
    publicAddress: served && publicAddressOf(served, screen),
    title: form?.title ?? name,
    storage: served?.storage,
    access: served?.access?.kind,
    isGone: !diagnostics,
    closure: form && closureOf(form, screen.services.clock),
  };
}

async function rowWithAnswersOf(found: FormInScope, screen: Screen): Promise<FormRow> {
  const { services } = screen;
  const [{ name, entry, form }, { store }] = [found, services];
  const served = entry?.form;
  const tally = await store.submissions.tally(folderNamed(name, services));
  const shared = form && (await readShared(form, store));
  return {
    ...tally,
    ...rowOf(found, screen),
    isRead: true,
    fresh: form && tally.sent > 0 && (await newIn(form, screen)),
    canBeOpened: form !== undefined,
    orphans: served && (await orphansInSample(served, services, store)),
    mode: form && storageModeOf(form),
    places: served && (await countPlaces(served, services)),
    quota: served?.quota,
    hasRecord: shared !== undefined,
    fault: shared?.fault,
    lastAt: Math.max(tally.lastSentAt ?? 0, shared?.record?.savedAt ?? 0),
  };
}

export async function showForms(screen: Screen): Promise<void> {
  const { scope, services } = screen;
  const forms: FormRow[] = [];
  for (const found of await scope.forms()) forms.push(await rowWithAnswersOf(found, screen));
  for (const entry of scope.writableForms())
    if (!scope.has(entry.name)) forms.push(rowOf({ name: entry.name, entry, form: entry.form }, screen));
  const unpublished = scope.writesAny ? await (await import('./editor/desk.ts')).unpublishedFormsOf(screen) : [];
  screen.show('forms', {
    title: 'Forms',
    section: 'forms',
    forms,
    unpublished,
    begun: unpublished.filter((name) => !forms.some((form) => form.name === name && !form.isGone)),
    undelivered: (await scope.outbox.list()).filter(({ lastError }) => lastError).length,
    hasBaseUrl: Boolean(services.settings.baseUrl),
  });
}
