import { setTimeout as sleep } from 'node:timers/promises';
import { channelsFor } from '../delivery/channels.ts';
import { KeptFiles } from '../delivery/kept-files.ts';
import { Worker } from '../delivery/worker.ts';
import { PlainError } from '../files/report.ts';
import type { Site } from '../site/site.ts';
import type { OutboxEntry } from '../storage/outbox.ts';
import { Locked, type Store } from '../storage/store.ts';
import { count, noteCommand, withStore } from './usage.ts';

/** How long to wait for a running server to say how a retry went. */
const PATIENCE_MS = 20_000;
const LEFT_TO_SERVER =
  'No mail server is set for this command, so the retry is left to the server: now if it runs, or else at its next start.';

/** Answers and other servers' replies must not steer the terminal. */
export const printable = (line: string): string => line.replace(/\p{Cc}+/gu, ' ');

function stateOf(entry: OutboxEntry, keptUntil: number | undefined, at: (time: number) => string): string {
  if (keptUntil) return `kept until ${at(keptUntil)}`;
  const next = entry.nextAttemptAt > Date.now() ? `waiting until ${at(entry.nextAttemptAt)}` : 'waiting';
  return `${count(entry.attempts, 'attempt')}  ${entry.failed ? 'failed' : next}`;
}

export function describeEntry(entry: OutboxEntry, { clock }: Site, keptUntil?: number): string {
  const at = (time: number): string => clock(new Date(time)).replace('T', ' ');
  const { id, form, createdAt, lastError } = entry;
  const line = `${id}  ${form}  from ${at(createdAt)}  ${stateOf(entry, keptUntil, at)}`;
  return lastError ? `${line}\n  ${printable(lastError)}` : line;
}

export const noSuchEntry = (id: string): PlainError =>
  new PlainError(`The outbox has no entry ${id}. \`formfolder outbox\` lists what it has.`);

function select(id: string | undefined, all: OutboxEntry[]): OutboxEntry[] {
  const entries = all.filter((entry) => id === undefined || entry.id === id);
  if (id !== undefined && !entries.length) throw noSuchEntry(id);
  return entries;
}

/** Says whether this process may write, which it may not beside a server that keeps files. */
const takeOverIfFree = (store: Store): Promise<boolean> =>
  store.takeOver().then(
    () => true,
    (error: unknown) => (error instanceof Locked ? false : Promise.reject(error)),
  );

export const listOutbox = (options: { root: string }): Promise<void> =>
  withStore(options, async (site, store) => {
    const entries = await store.outbox.list();
    for (const entry of entries) console.log(describeEntry(entry, site));
    const failed = entries.filter((entry) => entry.failed).length;
    console.log(entries.length ? `${entries.length - failed} waiting, ${failed} failed.` : 'The outbox is empty.');
    const kept = await new KeptFiles(store).all();
    if (kept.length) console.log('\nFiles that a mail could not carry:');
    for (const { entry, until } of kept) console.log(describeEntry(entry, site, until));
  });

export const retryOutbox = (id: string | undefined, options: { root: string }): Promise<void> =>
  withStore(options, async (site, store) => {
    if ((await store.outbox.kept()).some((entry) => entry.id === id))
      throw new PlainError(
        `${id} holds the files of a mail that has arrived. \`formfolder outbox show ${id}\` opens it.`,
      );
    const selected = select(id, await store.outbox.list());
    const attempts = new Map(selected.map((entry) => [entry.id, entry.attempts]));
    const left = async (): Promise<OutboxEntry[]> =>
      (await store.outbox.list()).filter((entry) => attempts.has(entry.id));
    // The server may have an SMTP_URL that this command lacks, and its mail must not end up in a folder.
    const lacksMailServer = !site.settings.smtp && selected.some(({ kind }) => kind === 'mail');
    if (lacksMailServer) console.error(LEFT_TO_SERVER);
    const isFree = !lacksMailServer && (await takeOverIfFree(store));
    await store.outbox.retry([...attempts.keys()]);
    const quiet = { info: () => undefined, warn: () => undefined, error: () => undefined };
    if (isFree) await new Worker(store.outbox, channelsFor(site, store), quiet).deliverOnce(selected);
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(200)) {
      if ((await left()).every((entry) => entry.attempts !== attempts.get(entry.id))) break;
    }
    const undelivered = await left();
    for (const entry of undelivered) console.log(describeEntry(entry, site));
    console.log(`${attempts.size - undelivered.length} of ${attempts.size} delivered.`);
    if (undelivered.length) process.exitCode = 1;
  });

export const discardFromOutbox = (id: string, options: { root: string }): Promise<void> =>
  withStore(options, async (site, store) => {
    const [entry] = select(id, [...(await store.outbox.list()), ...(await store.outbox.kept())]);
    await takeOverIfFree(store);
    await store.outbox.discard(id);
    await noteCommand(`discarded the ${entry?.kind} ${id}`, entry?.form, site, store);
    console.log(`${id} is discarded.`);
  });
