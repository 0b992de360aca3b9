import { encodePath, isClosed } from '../definition/form.ts';
import type { PostedForm } from '../http/posted-form.ts';
import { readShared } from './records.ts';
import type { Screen } from './screen.ts';

const MOST_ENTRIES = 200;

export async function showForms(screen: Screen): Promise<void> {
  const { catalogue, store } = screen.services;
  const forms = [];
  for (const { name, form, diagnostics } of catalogue.all()) {
    const tally = await store.submissions.tally(screen.placeOf(name));
    const shared = form && (await readShared(form, store));
    forms.push({
      ...tally,
      name,
      diagnostics,
      address: `${screen.base}/${encodePath(name)}`,
      title: form?.title ?? name,
      storage: form?.storage,
      closed: form && isClosed(form, screen.services.clock),
      hasRecord: shared !== undefined,
      fault: shared?.fault,
      lastAt: Math.max(tally.lastSentAt ?? 0, shared?.record?.savedAt ?? 0),
    });
  }
  const undelivered = (await store.outbox.list()).filter(({ lastError }) => lastError).length;
  screen.show('forms', { title: 'Forms', section: 'forms', forms, undelivered });
}

export async function showOutbox(screen: Screen): Promise<void> {
  const entries = await screen.services.store.outbox.list();
  const shown = entries.toSorted((a, b) => Number(b.failed) - Number(a.failed)).slice(0, MOST_ENTRIES);
  screen.show('outbox', { title: 'Outbox', section: 'outbox', entries: shown, total: entries.length, now: Date.now() });
}

export async function retryDelivery(screen: Screen, posted: PostedForm): Promise<void> {
  const { store, wakeWorker } = screen.services;
  const wanted = posted.first('id');
  await store.outbox.retry((await store.outbox.list()).map(({ id }) => id).filter((id) => !wanted || id === wanted));
  wakeWorker();
  screen.goTo(`${screen.url('outbox')}?done=retry`);
}
