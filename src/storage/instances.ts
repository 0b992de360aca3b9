import { randomUUID } from 'node:crypto';
import type { Store } from './store.ts';

/** Tells whether other instances share this database. Each has site files of its own, which no other can change. */

const SHELF = 'instances';
const BEAT_MS = 15_000;
/** One that has crashed still counts for this long. */
const SILENCE_MS: number = 3 * BEAT_MS;

const ownKeys: WeakMap<Store, string> = new WeakMap();

/** Leaves a sign of life in the store for as long as `isWanted`. Gives the function that takes it away. */
export function announceInstance(store: Store, isWanted: () => boolean): () => Promise<void> {
  const key = randomUUID();
  let writing: Promise<void> | undefined;
  const beat = (): void => {
    // A database that is out of reach is told of by whatever needs it next.
    if (isWanted()) writing = store.shelves.put([{ shelf: SHELF, key, value: Date.now() }]).catch(() => undefined);
  };
  const timer = setInterval(beat, BEAT_MS).unref();
  ownKeys.set(store, key);
  beat();
  return async () => {
    clearInterval(timer);
    await writing?.then(() => store.shelves.remove(SHELF, [key])).catch(() => undefined);
  };
}

export async function hasOtherInstances(store: Store): Promise<boolean> {
  if (!ownKeys.has(store)) return false;
  const others = [...(await store.shelves.read<number>(SHELF))].filter(([key]) => key !== ownKeys.get(store));
  const silent = others.filter(([, at]) => Date.now() - at > SILENCE_MS).map(([key]) => key);
  if (silent.length) await store.shelves.remove(SHELF, silent);
  return others.length > silent.length;
}
