import { isDeepStrictEqual } from 'node:util';
import { Item } from '../../engine/item.ts';
import type { Clone } from '../../engine/model.ts';
import { type Filler, fill, isClone, isField, isGroup, renumber } from '../../engine/tree.ts';
import { isMap } from '../../files/yaml.ts';
import { fingerprint, type Print } from './fingerprint.ts';

/** Joins what one person posted with what others have stored since that person's page was made. */

export interface Conflict {
  mine: Item;
  theirs: Item;
}

export interface Merged {
  /** Changed on both sides, to different answers. `mine` still has the posted one. */
  conflicts: Conflict[];
  /** Answered on one side, and hidden by a change on the other. */
  displaced: Item[];
}

const COPY: Filler<Item | undefined> = {
  child: (_group, source, child) => source?.child(child.id),
  rows: (_clone, source) => [...(source?.children ?? [])],
  spare: undefined,
  visit(item, source) {
    Object.assign(item, { raw: source?.raw, stored: source?.stored, origin: source?.origin });
  },
};

export function adopt(mine: Item, theirs: Item): void {
  fill(mine, COPY, theirs);
}

const same = (a: Print, b: Print): boolean => isDeepStrictEqual(a || undefined, b || undefined);

/** Points a row at the stored row that it stands for now, for its read-only and retired answers. */
function relink(mine: Item, theirs: Item | undefined): void {
  mine.stored = theirs?.stored;
  if (mine.parent && isClone(mine.parent)) mine.origin = theirs?.origin;
  if (isField(mine) && mine.node.readonly) mine.raw = theirs?.raw ?? mine.node.initial;
  for (const child of mine.children) relink(child, theirs?.child(isClone(mine) ? (child.origin ?? -1) : child.node.id));
}

class Merger {
  readonly conflicts: Conflict[] = [];
  /** Fields with a new answer, and whether whoever gave it could see the field. */
  readonly answered: [item: Item, wasVisible: boolean][] = [];

  merge(mine: Item, theirs: Item, base: Print): void {
    if (isGroup(mine)) {
      mine.children.forEach((child, index) => {
        const id = child.node.id;
        this.merge(
          child,
          theirs.children[index] as Item,
          isMap(base) && Object.hasOwn(base, id) ? base[id] : undefined,
        );
      });
      return;
    }
    const [my, their] = [fingerprint(mine), fingerprint(theirs)];
    if (same(my, their)) {
      if (isClone(mine)) for (const [index, row] of mine.children.entries()) relink(row, theirs.children[index]);
    } else if (same(their, base)) this.answered.push([mine, my !== undefined && mine.visible]);
    else if (isClone(mine)) this.mergeRows(mine, theirs, Array.isArray(base) ? base : [], same(my, base));
    else if (same(my, base)) this.take(mine, theirs);
    else this.conflicts.push({ mine, theirs });
  }

  private take(mine: Item, theirs: Item): void {
    adopt(mine, theirs);
    this.answered.push([mine, fingerprint(theirs) !== undefined && theirs.visible]);
  }

  /** Rows are matched by position, which holds only while neither side has removed one. */
  private mergeRows(mine: Item<Clone>, theirs: Item, base: Print[], isUntouched: boolean): void {
    if (isUntouched) {
      this.take(mine, theirs);
      return;
    }
    const theirRows = theirs.children.map(fingerprint);
    const positionNow = (origin: number): number =>
      same(theirRows[origin], base[origin]) ? origin : theirRows.findIndex((row) => row && same(row, base[origin]));
    // A row of which nothing is left has been removed and another added, so my change to it does not belong in the new one.
    const isSameRow = (index: number): boolean => {
      const [before, now] = [base[index], theirRows[index]];
      const isReplaced =
        isMap(before) &&
        !Object.entries(before).some(([id, print]) => isMap(now) && same(print as Print, now[id] as Print));
      const my = fingerprint(mine.children[index] as Item);
      return !isReplaced || same(my, before) || same(my, now);
    };
    const inPlace =
      theirRows.length >= base.length &&
      base.every(
        (_row, index) =>
          mine.children[index]?.origin === index && [index, -1].includes(positionNow(index)) && isSameRow(index),
      );
    if (!inPlace) {
      const guess = (origin: number): number => (theirRows.length === base.length ? origin : -1);
      for (const row of mine.children) {
        const position = row.origin === undefined ? -1 : positionNow(row.origin);
        relink(row, theirs.children[position < 0 ? guess(row.origin ?? -1) : position]);
      }
      this.conflicts.push({ mine, theirs });
      return;
    }
    for (const [index, row] of base.entries())
      this.merge(mine.children[index] as Item, theirs.children[index] as Item, row);
    const myNew = mine.children.splice(base.length).filter((row) => {
      const print = fingerprint(row);
      return !theirRows.slice(base.length).some((other) => same(other, print));
    });
    for (const row of theirs.children.slice(base.length)) {
      const copy = new Item(mine.node.row, mine.context, mine, mine.children.length);
      mine.children.push(fill(copy, COPY, row));
    }
    for (const row of myNew) relink(row, undefined);
    mine.children.push(...myNew);
    renumber(mine);
  }
}

/** Changes `mine` into the joined answers. */
export function merge(mine: Item, theirs: Item, base: Print): Merged {
  // Who could see what is settled before anything is taken over.
  for (const item of mine.all()) item.visible;
  const merger = new Merger();
  merger.merge(mine, theirs, base);
  mine.forget();
  const displaced = merger.answered.filter(([item, wasVisible]) => wasVisible && !item.visible).map(([item]) => item);
  return { conflicts: merger.conflicts.filter((conflict) => conflict.mine.visible), displaced };
}
