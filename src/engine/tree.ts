import { type Context, Item } from './item.ts';
import type { Clone, Field, Group, Node, Problem, Step } from './model.ts';
import { joinPath, parsePath } from './paths.ts';

/** Where a tree of items gets its answers. Each item is handed a part of the source, which it divides among its children. */
export interface Filler<Part> {
  child(group: Item<Group>, part: Part, child: Node): Part;
  rows(clone: Item<Clone>, part: Part): Part[];
  /** The part for a row that is only there to make up a clone's `min`. */
  spare: Part;
  visit?(item: Item, part: Part): void;
}

export const isField = (item: Item): item is Item<Field> => item.node.kind === 'field';
export const isClone = (item: Item): item is Item<Clone> => item.node.kind === 'clone';
export const isGroup = (item: Item): item is Item<Group> => item.node.kind === 'group';

export function fill<Part>(item: Item, filler: Filler<Part>, part: Part): Item {
  const add = (node: Node, step: Step, share: Part): Item =>
    fill(new Item(node, item.context, item, step), filler, share);
  filler.visit?.(item, part);
  if (isGroup(item)) {
    item.children = item.node.children.map((node) => add(node, node.id, filler.child(item, part, node)));
  } else if (isClone(item)) {
    const rows = filler.rows(item, part);
    while (rows.length < item.node.min) rows.push(filler.spare);
    item.children = rows.map((row, index) => add(item.node.row, index, row));
  }
  return item;
}

export function buildTree<Part>(root: Group, context: Context, filler: Filler<Part>, part: Part): Item {
  return fill(new Item(root, context), filler, part);
}

/** Fills items with the form's defaults. */
export const INITIAL: Filler<null> = {
  child: () => null,
  rows: () => [],
  spare: null,
  visit(item) {
    if (isField(item)) item.change(item.node.initial);
  },
};

export function setRows(clone: Item<Clone>, rows: Item[]): void {
  // Before the old rows go, since what depends on them must hear of it too.
  clone.change();
  clone.children = rows;
  renumber(clone);
}

export function addRow(clone: Item<Clone>): Item {
  const row = fill(new Item(clone.node.row, clone.context, clone, clone.children.length), INITIAL, null);
  setRows(clone, [...clone.children, row]);
  return row;
}

/** Gives the items below `item` the paths of their present places, after rows came or went. */
export function renumber(item: Item): void {
  item.children.forEach((child, index) => {
    child.path = joinPath(item.path, isClone(item) ? index : child.node.id);
    renumber(child);
  });
}

/** The rows of clones that an item is inside, from the outermost to the innermost. */
export function rowsAround({ parent }: Item): Item[] {
  if (!parent?.parent) return [];
  return [...rowsAround(parent), ...(isClone(parent.parent) ? [parent] : [])];
}

/** The item with exactly this path, such as `people[0].name`. */
export function itemAtPath(root: Item, path = ''): Item | undefined {
  return parsePath(path)?.reduce<Item | undefined>((item, step) => item?.child(step), root);
}

export function itemsWithProblems(root: Item): Item[] {
  return root.all().filter((item) => item.problem);
}

export function problemsIn(items: Item[]): Map<Item, Problem> {
  const problems = new Map<Item, Problem>();
  for (const item of items) {
    const { problem } = item;
    if (problem) problems.set(item, problem);
  }
  return problems;
}
