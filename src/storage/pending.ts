import type { Bytes } from '../files/durable.ts';

/** The rules by which uploads that belong to no record share a limited space. They are the same for both stores. */

export interface PendingFile {
  name: string;
  /** Stands for the address that it came from. Empty for a file from before holders were noted. */
  holder: string;
  size: number;
  /** When its last bytes came. */
  since: number;
  isArriving: boolean;
}

export interface PendingFiles {
  list(): Promise<PendingFile[]>;
  /** One that is still arriving is broken off. */
  drop(names: string[]): Promise<void>;
}

/** All in bytes. */
export interface Quota {
  holder: string;
  total: number;
  /** What the holder may leave waiting. As much again may be on its way, so that a Send with files still gets through. */
  share: number;
  /** While the holder has no more than this, even those who hold less give way to it. */
  guaranteed: number;
}

export class NoRoom extends Error {
  constructor(readonly limit: 'share' | 'total') {
    super('there is no room for an upload');
  }
}

/** The holder of all files that a Save took out of a record. */
export const REPLACED = 'replaced';

/** An office has one address, and what its people abandoned must not block it for days. */
const ABANDONED_AFTER_MS: number = 60 * 60 * 1000;
/** Space is counted in whole blocks, so that tiny files cannot pile up without end either. */
const BLOCKS = 8192;

/** The holder is part of a file's name, so that it lasts through a restart and through a move to the other store. */
export const withHolder = (name: string, holder: string | undefined): string => (holder ? `${name}.${holder}` : name);

export function splitName(fullName: string): { name: string; holder: string } {
  const [name = '', holder = ''] = fullName.split('.');
  return { name, holder };
}

/** `need` is the most that one person can attach to the form. Twice that lets them change their mind. */
export function quotaOf(holder: string, total: number, need: number): Quota {
  const share = Math.min(Math.max(total / 8, 2 * need), total * 0.75);
  return { holder, total, share, guaranteed: Math.min(need, total / 2) };
}

function inWholeBlocks(size: number, { total }: Quota): number {
  const block = Math.ceil(total / BLOCKS) || 1;
  return Math.max(1, Math.ceil(size / block)) * block;
}

const spaceOf = (files: PendingFile[], quota: Quota): number =>
  files.reduce((sum, { size }) => sum + inWholeBlocks(size, quota), 0);

const isAbandoned = ({ since }: PendingFile): boolean => Date.now() - since >= ABANDONED_AFTER_MS;

/** The files of one holder, from which the oldest are picked to give way. */
class Pile {
  space: number;
  readonly picked: string[] = [];
  private readonly newestFirst: PendingFile[];

  constructor(
    files: PendingFile[],
    private readonly quota: Quota,
    mayGo: (file: PendingFile) => boolean = () => true,
  ) {
    this.space = spaceOf(files, quota);
    this.newestFirst = files.filter(mayGo).sort((a, b) => b.since - a.since);
  }

  get canGive(): boolean {
    return this.newestFirst.length > 0;
  }

  /** Picks the oldest, and gives the space that this frees. */
  give(): number {
    const oldest = this.newestFirst.splice(-1);
    const freed = spaceOf(oldest, this.quota);
    this.picked.push(...oldest.map(({ name }) => name));
    this.space -= freed;
    return freed;
  }

  shrinkTo(space: number): void {
    while (this.space > space && this.canGive) this.give();
  }
}

function byHolder(files: PendingFile[]): Map<string, PendingFile[]> {
  const groups = new Map<string, PendingFile[]>();
  for (const file of files) if (!groups.get(file.holder)?.push(file)) groups.set(file.holder, [file]);
  return groups;
}

/** The names of the files that must go for the holder's arriving ones to fit. Throws `NoRoom` if those must go instead. */
export function whatGivesWay(files: PendingFile[], quota: Quota): string[] {
  const groups = byHolder(files);
  const own = new Pile(groups.get(quota.holder) ?? [], quota, isAbandoned);
  groups.delete(quota.holder);
  own.shrinkTo(2 * quota.share);
  if (own.space > 2 * quota.share) throw new NoRoom('share');
  let used = own.space + spaceOf([...groups.values()].flat(), quota);
  if (used <= quota.total) return own.picked;

  const replaced = new Pile(groups.get(REPLACED) ?? [], quota);
  groups.delete(REPLACED);
  while (used > quota.total && replaced.canGive) used -= replaced.give();
  const piles = [own, ...Array.from(groups.values(), (group) => new Pile(group, quota))];
  while (used > quota.total) {
    const isGuaranteed = own.space <= inWholeBlocks(quota.guaranteed, quota);
    const willing = piles.filter((pile) => pile.canGive && (isGuaranteed || pile.space >= own.space));
    if (!willing.length) throw new NoRoom('total');
    used -= willing.reduce((most, pile) => (pile.space > most.space ? pile : most)).give();
  }
  return [replaced, ...piles].flatMap(({ picked }) => picked);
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
    if (!files.some((file) => file.name === name)) throw new NoRoom('total');
    const names = whatGivesWay(files, quota);
    if (!names.length) return;
    await pending.drop(names);
  }
}

/** Passes bytes on once there is room for them. Each upload claims first and looks afterwards, so none overlooks another. */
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

/** Of the holder's files that have just arrived, lets those stay that fit its share. Gives the names of the others. */
export async function keepWithinShare(pending: PendingFiles, names: string[], quota: Quota): Promise<string[]> {
  const own = (await pending.list()).filter(({ holder, isArriving }) => holder === quota.holder && !isArriving);
  const earlier = own.filter(({ name }) => !names.includes(name));
  const stillWanted = earlier.filter((file) => !isAbandoned(file));
  const kept: PendingFile[] = [];
  const refused = names.filter((name) => {
    const file = own.find((each) => each.name === name);
    const fits = file && spaceOf([...stillWanted, ...kept, file], quota) <= quota.share;
    if (fits) kept.push(file);
    return !fits;
  });
  const pile = new Pile(earlier, quota, isAbandoned);
  if (kept.length) pile.shrinkTo(quota.share - spaceOf(kept, quota));
  await pending.drop([...refused, ...pile.picked]);
  return refused;
}

/** Replaced files are kept only in case an open page still posts them. They have one share, and push nothing else out. */
export async function trimReplaced(pending: PendingFiles, quota: Quota): Promise<void> {
  const files = await pending.list();
  const replaced = new Pile(byHolder(files).get(REPLACED) ?? [], quota);
  const others = spaceOf(files, quota) - replaced.space;
  replaced.shrinkTo(Math.min(quota.share, quota.total - others));
  await pending.drop(replaced.picked);
}
