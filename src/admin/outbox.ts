import { contentsOf } from '../delivery/contents.ts';
import { KeptFiles } from '../delivery/kept-files.ts';
import { formatSize } from '../elements/upload/value.ts';
import type { PostedForm } from '../http/body/posted-fields.ts';
import { sendUpload } from '../http/reply/files.ts';
import { HttpError } from '../http/reply/http-error.ts';
import type { Scope } from './scope.ts';
import type { Screen } from './screen.ts';

const MOST_ENTRIES = 200;
const OVERDUE_MS: number = 60 * 60 * 1000;

/** The deliveries that need a person's attention. */
export interface Trouble {
  failed: number;
  overdue: number;
}

export async function troubleIn({ outbox }: Scope): Promise<Trouble> {
  const entries = await outbox.list();
  return {
    failed: entries.filter(({ failed }) => failed).length,
    overdue: entries.filter(({ failed, createdAt }) => !failed && Date.now() - createdAt > OVERDUE_MS).length,
  };
}

export async function showOutbox(screen: Screen): Promise<void> {
  const { outbox } = screen.scope;
  const entries = await outbox.list();
  const keptIds = new Set((await outbox.kept()).map(({ id }) => id));
  const kept = (await new KeptFiles(screen.services.store).all()).filter(({ entry }) => keptIds.has(entry.id));
  screen.show('outbox', {
    title: 'Outbox',
    section: 'outbox',
    isOutbox: true,
    entries: entries.toSorted((a, b) => Number(b.failed) - Number(a.failed)).slice(0, MOST_ENTRIES),
    total: entries.length,
    kept: kept.toReversed(),
    now: Date.now(),
  });
}

/** One entry, or one of its files. */
export async function showEntry(screen: Screen): Promise<void> {
  const { request, response, query, services } = screen;
  const id = `${request.params.id}`;
  const delivery = await screen.scope.outbox.open(id);
  const contents = delivery && (await contentsOf(delivery));
  if (!contents || (contents.keptUntil && contents.keptUntil <= Date.now()))
    throw new HttpError(404, 'The outbox has no such entry. It may have been delivered, or deleted.');
  const { files } = contents;
  const wanted = query.get('_file');
  if (wanted !== null) {
    const file = files.find(({ key }) => key === wanted);
    return sendUpload(response, file?.content, wanted, file?.name ?? null);
  }
  const { entry } = delivery;
  const { locale } = services.languages.standard;
  screen.show('outbox-entry', {
    title: `${entry.kind.charAt(0).toUpperCase()}${entry.kind.slice(1)} of ${entry.form}`,
    section: 'outbox',
    entry,
    ...contents,
    files: files.map(({ name, key, content }) => ({ name, key, size: formatSize(content.size, locale) })),
    now: Date.now(),
  });
}

export async function retryDelivery(screen: Screen, posted: PostedForm): Promise<void> {
  const { store, wakeWorker } = screen.services;
  const wanted = posted.first('id');
  await store.outbox.retry(
    (await screen.scope.outbox.list()).map(({ id }) => id).filter((id) => !wanted || id === wanted),
  );
  wakeWorker();
  screen.goTo(`${screen.url('outbox')}?done=retry`);
}

export async function discardEntry(screen: Screen): Promise<void> {
  const entry = (await screen.scope.outbox.open(`${screen.request.params.id}`))?.entry;
  if (entry) {
    await screen.services.store.outbox.discard(entry.id);
    await screen.noteActivity(`discarded the ${entry.kind} ${entry.id}`, entry.form);
  }
  screen.goTo(`${screen.url('outbox')}?done=${entry ? 'discard' : 'gone'}`);
}
