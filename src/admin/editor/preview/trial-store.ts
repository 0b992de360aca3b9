import { buffer } from 'node:stream/consumers';
import { contentOfBytes } from '../../../storage/content.ts';
import { withHolder } from '../../../storage/pending.ts';
import type { PendingFile } from '../../../storage/quota.ts';
import { type Change, type StagedFiles, type Store, type Submissions, stagedName } from '../../../storage/store.ts';

/** The store of a preview. It has no way to the real one, so it can neither show an answer nor keep or deliver one. */

const MOST_BYTES: number = 64 * 1024 ** 2;
const MOST_FILES = 1000;

/** The files that have been chosen in previews, the latest last. */
const testFiles: Map<string, Buffer> = new Map();

function hold(name: string, bytes: Buffer): void {
  testFiles.set(name, bytes);
  let total = [...testFiles.values()].reduce((sum, { length }) => sum + length, 0);
  for (const [oldest, { length }] of testFiles) {
    if (total <= MOST_BYTES && testFiles.size <= MOST_FILES) return;
    testFiles.delete(oldest);
    total -= length;
  }
}

function stagingInMemory(): StagedFiles {
  // An intake looks its files up here before it lets them wait. They take none of the site's room.
  const arrived: PendingFile[] = [];
  return {
    async put(form, bytes, keyOf, quota) {
      const whole = typeof bytes === 'string' || Buffer.isBuffer(bytes) ? Buffer.from(bytes) : await buffer(bytes);
      const [name, holder = ''] = [stagedName(form, keyOf()), quota?.holder];
      hold(name, whole);
      arrived.push({ name: withHolder(name, holder), holder, size: 0, since: Date.now(), isArriving: true });
    },
    // One that has made room for others, or is with another instance, is still good enough for a trial.
    get: async (form, key) => contentOfBytes(testFiles.get(stagedName(form, key)) ?? Buffer.alloc(0)),
    // The same answers are tried again after a Send.
    remove: async () => undefined,
    list: async () => arrived,
    markWaiting: async () => undefined,
    drop: async () => undefined,
  };
}

const noSubmissions: Pick<Submissions, 'revisions' | 'find' | 'findAll'> = {
  revisions: async () => new Map(),
  find: async () => undefined,
  findAll: async () => [],
};

/** It has only what the steps of one post use. `onCommit` gets what a real store would have kept and delivered. */
export function trialStore(secret: string, onCommit: (change: Change) => void = () => undefined): Store {
  const store: Partial<Store> = {
    secret,
    staging: stagingInMemory(),
    submissions: noSubmissions as Submissions,
    load: async () => undefined,
    receipt: async () => undefined,
    hit: async () => 0,
    commit: async (change) => onCommit(change),
    exclusive: (_key, work) => work(),
  };
  return store as Store;
}
