import type { Bytes } from '../files/durable.ts';
import { inWholeBlocks, NoRoom, type PendingFile, type Quota, surplusOfReplaced, whatGivesWay } from './quota.ts';

/** Holds the uploads that belong to no record to their quota, in the same way for both stores. */

export interface PendingFiles {
  list(): Promise<PendingFile[]>;
  markWaiting(names: string[]): Promise<void>;
  /** One whose bytes are still coming is broken off. */
  drop(names: string[]): Promise<void>;
}

/** The holder is part of a file's name, so that it lasts through a restart and through a move to the other store. */
export const withHolder = (name: string, holder: string | undefined): string => (holder ? `${name}.${holder}` : name);

export function splitName(fullName: string): { name: string; holder: string } {
  const [name = '', holder = ''] = fullName.split('.');
  return { name, holder };
}

/** A file on its way in, which is among the pending ones already. */
export interface Arrival {
  name: string;
  /** Notes that it takes this much now. */
  claim(size: number): Promise<void>;
}

async function makeRoom(pending: PendingFiles, { name }: Arrival, quota: Quota): Promise<void> {
  for (;;) {
    const files = await pending.list();
    if (!files.some((file) => file.name === name)) throw new NoRoom('forAll');
    const names = whatGivesWay(files, quota, quota.arriving);
    if (!names.length) return;
    await pending.drop(names);
    quota.onGivenWay?.(names.length);
  }
}

/** Passes bytes on once there is room for them. An upload reserves its space before it counts the others', so two never take the same room. */
export async function* withinQuota(
  bytes: Bytes,
  pending: PendingFiles,
  arrival: Arrival,
  quota: Quota | undefined,
): AsyncGenerator<Buffer> {
  let [size, claimed] = [0, 0];
  const claim = async (): Promise<void> => {
    if (!quota || inWholeBlocks(size, quota) <= claimed) return;
    claimed = inWholeBlocks(size, quota);
    await arrival.claim(claimed);
    await makeRoom(pending, arrival, quota);
  };
  for await (const chunk of typeof bytes === 'string' || Buffer.isBuffer(bytes) ? [Buffer.from(bytes)] : bytes) {
    size += chunk.length;
    await claim();
    yield chunk;
  }
  // An empty file takes a block too.
  await claim();
}

/** Lets files that have just arrived wait, as far as they fit. Drops the others, and gives the reasons by name. */
export async function letWait(pending: PendingFiles, names: string[], quota: Quota): Promise<Map<string, NoRoom>> {
  const files = (await pending.list()).filter(({ name, isArriving }) => !isArriving || names.includes(name));
  let waiting = files.filter(({ isArriving }) => !isArriving);
  const refused = new Map<string, NoRoom>();
  for (const name of names) {
    try {
      const file = files.find((each) => each.name === name);
      if (!file) throw new NoRoom('forAll');
      const leaving = new Set(whatGivesWay([...waiting, file], quota, quota.waiting));
      waiting = [...waiting, file].filter((each) => !leaving.has(each.name));
    } catch (error) {
      if (!(error instanceof NoRoom)) throw error;
      refused.set(name, error);
    }
  }
  const staying = new Set(waiting);
  await pending.markWaiting(names.filter((name) => !refused.has(name)));
  const going = files.filter((file) => !staying.has(file)).map(({ name }) => name);
  await pending.drop(going);
  if (going.length > refused.size) quota.onGivenWay?.(going.length - refused.size);
  return refused;
}

export async function trimReplaced(pending: PendingFiles, quota: Quota): Promise<void> {
  await pending.drop(surplusOfReplaced(await pending.list(), quota));
}
