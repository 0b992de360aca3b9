import { setTimeout as sleep } from 'node:timers/promises';
import { channelsFor } from '../delivery/channels.ts';
import { Worker } from '../delivery/worker.ts';
import { PlainError } from '../files/report.ts';
import type { Site } from '../site/site.ts';
import type { OutboxEntry } from '../storage/outbox.ts';
import { Locked, type Store } from '../storage/store.ts';
import { count, withStore } from './usage.ts';

/** How long to wait for a running server to say how a retry went. */
const PATIENCE_MS = 20_000;

function describe(entry: OutboxEntry, { clock }: Site): string {
  const at = (time: number): string => clock(new Date(time)).replace('T', ' ');
  const next = entry.nextAttemptAt > Date.now() ? `waiting until ${at(entry.nextAttemptAt)}` : 'waiting';
  const line = `${entry.id}  ${entry.form}  from ${at(entry.createdAt)}  ${count(entry.attempts, 'attempt')}  ${entry.failed ? 'failed' : next}`;
  // The reason quotes another server, whose text must not steer the terminal.
  return entry.lastError ? `${line}\n  ${entry.lastError.replace(/\p{Cc}+/gu, ' ')}` : line;
}

async function select(id: string | undefined, store: Store): Promise<OutboxEntry[]> {
  const entries = (await store.outbox.list()).filter((entry) => id === undefined || entry.id === id);
  if (id !== undefined && !entries.length)
    throw new PlainError(`The outbox has no entry ${id}. \`formfolder outbox\` lists what it has.`);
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
    for (const entry of entries) console.log(describe(entry, site));
    const failed = entries.filter((entry) => entry.failed).length;
    console.log(entries.length ? `${entries.length - failed} waiting, ${failed} failed.` : 'The outbox is empty.');
  });

export const retryOutbox = (id: string | undefined, options: { root: string }): Promise<void> =>
  withStore(options, async (site, store) => {
    const attempts = new Map((await select(id, store)).map((entry) => [entry.id, entry.attempts]));
    const left = async (): Promise<OutboxEntry[]> =>
      (await store.outbox.list()).filter((entry) => attempts.has(entry.id));
    const isFree = await takeOverIfFree(store);
    await store.outbox.retry([...attempts.keys()]);
    const quiet = { info: () => undefined, warn: () => undefined, error: () => undefined };
    if (isFree) await new Worker(store.outbox, channelsFor(site), quiet).deliverOnce(new Set(attempts.keys()));
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(200)) {
      if ((await left()).every((entry) => entry.attempts !== attempts.get(entry.id))) break;
    }
    const undelivered = await left();
    for (const entry of undelivered) console.log(describe(entry, site));
    console.log(`${attempts.size - undelivered.length} of ${attempts.size} delivered.`);
    if (undelivered.length) process.exitCode = 1;
  });

export const discardFromOutbox = (id: string, options: { root: string }): Promise<void> =>
  withStore(options, async (_site, store) => {
    await select(id, store);
    await takeOverIfFree(store);
    await store.outbox.discard(id);
    console.log(`${id} is discarded.`);
  });
