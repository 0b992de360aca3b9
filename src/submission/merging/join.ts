import { isDeepStrictEqual } from 'node:util';
import type { Elements } from '../../elements/registry.ts';
import { defaultOf } from '../../elements/settle.ts';
import { Item } from '../../engine/item.ts';
import type { Clone } from '../../engine/model.ts';
import { fill, isClone, isField, isGroup, itemAtPath, setRows } from '../../engine/tree.ts';
import { isMap } from '../../files/yaml.ts';
import { copyingFiller, copyOf } from '../entries/copy.ts';
import { type Digests, digestsOf } from './fingerprint.ts';

/** Joins what one person posted with what others have stored since that person's page was made. */

/** An answer that was changed on both sides, to different things. The merged tree has the posted one at `path`. */
export interface Conflict {
  path: string;
  theirs: Item;
}

export interface Differences {
  conflicts: Conflict[];
  /** The paths of answers that one side gave, and that a change on the other side hides. */
  displaced: string[];
}

/** A row may stand at another position in the record than in the page, so an answer has a path in each. */
export interface StoredAnswerChoice {
  pagePath: string;
  storedPath: string;
}

function adopt(mine: Item, theirs: Item): Item {
  return fill(mine, copyingFiller(), theirs);
}

export function takeStoredAnswers(posted: Item, stored: Item, choices: StoredAnswerChoice[]): Item {
  if (!choices.length) return posted;
  const root = copyOf(posted);
  for (const { pagePath, storedPath } of choices) {
    const [mine, theirs] = [itemAtPath(root, pagePath), itemAtPath(stored, storedPath)];
    if (mine && mine.node === theirs?.node && !mine.node.readonly) adopt(mine, theirs);
  }
  return root;
}

const same = (a: Digests, b: Digests): boolean => isDeepStrictEqual(a || undefined, b || undefined);

/** Changes `mine` into the joined answers. `original` are the digests that the page began with. */
class Merger {
  readonly conflicts: { mine: Item; theirs: Item }[] = [];
  /** Fields with a new answer, and whether whoever gave it could see the field. */
  readonly answered: [item: Item, wasVisible: boolean][] = [];

  /** `seenByMe` are the items of `mine` that were visible on the posted page. */
  constructor(
    private readonly seenByMe: ReadonlySet<Item>,
    private readonly elements: Elements,
  ) {}

  merge(mine: Item, theirs: Item, original: Digests): void {
    if (isGroup(mine)) {
      mine.children.forEach((child, index) => {
        const id = child.node.id;
        this.merge(
          child,
          theirs.children[index] as Item,
          isMap(original) && Object.hasOwn(original, id) ? original[id] : undefined,
        );
      });
      return;
    }
    const [my, their] = [digestsOf(mine), digestsOf(theirs)];
    if (same(my, their)) {
      if (isClone(mine)) for (const [index, row] of mine.children.entries()) this.relink(row, theirs.children[index]);
    } else if (same(their, original)) this.answered.push([mine, my !== undefined && this.seenByMe.has(mine)]);
    else if (isClone(mine)) this.mergeRows(mine, theirs, Array.isArray(original) ? original : [], same(my, original));
    else if (same(my, original)) this.take(mine, theirs);
    else this.conflicts.push({ mine, theirs });
  }

  /** Points a row at the stored row that it stands for now, for its read-only and retired answers. */
  private relink(mine: Item, theirs: Item | undefined): void {
    mine.stored = theirs?.stored;
    if (mine.parent && isClone(mine.parent)) mine.origin = theirs?.origin;
    if (isField(mine) && mine.node.readonly) mine.change(theirs?.raw ?? defaultOf(mine, this.elements));
    for (const child of mine.children)
      this.relink(child, theirs?.child(isClone(mine) ? (child.origin ?? -1) : child.node.id));
  }

  private take(mine: Item, theirs: Item): void {
    adopt(mine, theirs);
    this.answered.push([mine, digestsOf(theirs) !== undefined && theirs.visible]);
  }

  /** Rows are matched by position, which holds only while neither side has removed one. */
  private mergeRows(mine: Item<Clone>, theirs: Item, original: Digests[], isUntouched: boolean): void {
    if (isUntouched) {
      this.take(mine, theirs);
      return;
    }
    const theirRows = theirs.children.map(digestsOf);
    const positionNow = (origin: number): number =>
      same(theirRows[origin], original[origin])
        ? origin
        : theirRows.findIndex((row) => row && same(row, original[origin]));
    // If none of a row's answers is left, the others have replaced it, and my change does not belong in their new row.
    const isSameRow = (index: number): boolean => {
      const [before, now] = [original[index], theirRows[index]];
      const isReplaced =
        isMap(before) &&
        !Object.entries(before).some(([id, digests]) => isMap(now) && same(digests as Digests, now[id] as Digests));
      const my = digestsOf(mine.children[index] as Item);
      return !isReplaced || same(my, before) || same(my, now);
    };
    const inPlace =
      theirRows.length >= original.length &&
      original.every(
        (_row, index) =>
          mine.children[index]?.origin === index && [index, -1].includes(positionNow(index)) && isSameRow(index),
      );
    if (!inPlace) {
      const guess = (origin: number): number => (theirRows.length === original.length ? origin : -1);
      for (const row of mine.children) {
        const position = row.origin === undefined ? -1 : positionNow(row.origin);
        this.relink(row, theirs.children[position < 0 ? guess(row.origin ?? -1) : position]);
      }
      this.conflicts.push({ mine, theirs });
      return;
    }
    for (const [index, row] of original.entries())
      this.merge(mine.children[index] as Item, theirs.children[index] as Item, row);
    const myNew = mine.children
      .slice(original.length)
      .filter((row) => !theirRows.slice(original.length).some((other) => same(other, digestsOf(row))));
    for (const row of myNew) this.relink(row, undefined);
    const theirNew = theirs.children
      .slice(original.length)
      .map((row) => adopt(new Item(mine.node.row, mine.context, mine), row));
    setRows(mine, [...mine.children.slice(0, original.length), ...theirNew, ...myNew]);
  }
}

export function join(
  posted: Item,
  stored: Item,
  original: Digests,
  elements: Elements,
): { root: Item; differences: Differences } {
  const root = copyOf(posted);
  const merger = new Merger(new Set(root.all().filter((item) => item.visible)), elements);
  merger.merge(root, stored, original);
  const conflicts = merger.conflicts.filter(({ mine }) => mine.visible);
  const displaced = merger.answered.filter(([item, wasVisible]) => wasVisible && !item.visible);
  return {
    root,
    differences: {
      conflicts: conflicts.map(({ mine, theirs }) => ({ path: mine.path, theirs })),
      displaced: displaced.map(([item]) => item.path),
    },
  };
}
