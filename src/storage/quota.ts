import { DAY } from './store.ts';

/** The rules by which uploads that belong to no record share a limited space. Sizes are in bytes. */

export interface PendingFile {
  name: string;
  /** Stands for the address that it came from. Empty for a file from before holders were noted. */
  holder: string;
  size: number;
  /** When its last bytes came. */
  since: number;
  /** The request that brought it is still under way, and may yet turn out to be a Send. */
  isArriving: boolean;
}

export interface Room {
  forHolder: number;
  forAll: number;
  /** While the holder has no more than this, even those who hold less give way to it. */
  guaranteed: number;
}

export interface Quota {
  holder: string;
  total: number;
  /** For files that wait for a later request. */
  waiting: Room;
  /** For those and the files of requests under way. It is larger, so that waiting files cannot keep a Send out. */
  arriving: Room;
  /** Told how many files were deleted to make room. */
  onGivenWay?(count: number): void;
}

export class NoRoom extends Error {
  constructor(readonly limit: 'forHolder' | 'forAll') {
    super('there is no room for an upload');
  }
}

/** The holder of all files that a Save took out of a record. */
export const REPLACED = 'replaced';

/** An office has one address, and what its people abandoned must not block it for days. */
const ABANDONED_AFTER_MS: number = 60 * 60 * 1000;
/** Space is counted in whole blocks, so that tiny files cannot pile up without end either. */
const BLOCKS = 8192;

/** `need` is the most that one person can attach to the form. Twice that lets them change their mind. */
export function quotaOf(holder: string, total: number, need: number): Quota {
  const allWaiting = total * 0.75;
  const share = Math.min(Math.max(total / 8, 2 * need), allWaiting);
  return {
    holder,
    total,
    waiting: { forHolder: share, forAll: allWaiting, guaranteed: Math.min(need, total / 8) },
    arriving: { forHolder: 2 * share, forAll: total, guaranteed: Math.min(need, total / 2) },
  };
}

export function inWholeBlocks(size: number, { total }: Quota): number {
  const block = Math.floor(total / BLOCKS) || 1;
  return Math.max(1, Math.ceil(size / block)) * block;
}

const spaceOf = (files: PendingFile[], quota: Quota): number =>
  files.reduce((sum, { size }) => sum + inWholeBlocks(size, quota), 0);

const isAbandoned = ({ since }: PendingFile): boolean => Date.now() - since >= ABANDONED_AFTER_MS;

/** Hardly anyone comes back for these, so they go before any file of a person who is at work on a form. */
const isSpare = ({ holder, since }: PendingFile): boolean => holder === REPLACED || Date.now() - since >= DAY;

/** Some files, from which the oldest are picked to give way. */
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

  shrinkTo(space: number): this {
    while (this.space > space && this.canGive) this.give();
    return this;
  }
}

function ownPile(files: PendingFile[], quota: Quota): Pile {
  const own = files.filter(({ holder }) => holder === quota.holder);
  return new Pile(own, quota, isAbandoned);
}

function othersPiles(files: PendingFile[], quota: Quota): Pile[] {
  const groups = new Map<string, PendingFile[]>();
  for (const file of files) if (!groups.get(file.holder)?.push(file)) groups.set(file.holder, [file]);
  groups.delete(quota.holder);
  return Array.from(groups.values(), (group) => new Pile(group, quota));
}

/** Whoever holds most gives way, so that nobody can lock the others out by coming first. */
function takeFromLargest(files: PendingFile[], quota: Quota, room: Room): string[] {
  let excess = spaceOf(files, quota) - room.forAll;
  if (excess <= 0) return [];
  const own = ownPile(files, quota);
  const piles = [own, ...othersPiles(files, quota)];
  while (excess > 0) {
    const isGuaranteed = own.space <= inWholeBlocks(room.guaranteed, quota);
    const willing = piles.filter((pile) => pile.canGive && (isGuaranteed || pile.space >= own.space));
    if (!willing.length) throw new NoRoom('forAll');
    excess -= willing.reduce((most, pile) => (pile.space > most.space ? pile : most)).give();
  }
  return piles.flatMap(({ picked }) => picked);
}

/** The names of the files that must go for the holder's new ones to fit. Throws `NoRoom` if those must go instead. */
export function whatGivesWay(files: PendingFile[], quota: Quota, room: Room): string[] {
  const own = ownPile(files, quota).shrinkTo(room.forHolder);
  if (own.space > room.forHolder) throw new NoRoom('forHolder');
  const rest = files.filter(({ name }) => !own.picked.includes(name));
  const wanted = rest.filter((file) => !isSpare(file));
  const spare = new Pile(rest.filter(isSpare), quota).shrinkTo(room.forAll - spaceOf(wanted, quota));
  return [...own.picked, ...spare.picked, ...takeFromLargest(wanted, quota, room)];
}

/** Replaced files are kept only in case an open page still posts them. They have one share, and push nothing else out. */
export function surplusOfReplaced(files: PendingFile[], quota: Quota): string[] {
  const replaced = files.filter(({ holder }) => holder === REPLACED);
  const others = spaceOf(files, quota) - spaceOf(replaced, quota);
  const { forHolder, forAll } = quota.waiting;
  return new Pile(replaced, quota).shrinkTo(Math.min(forHolder, forAll - others)).picked;
}
