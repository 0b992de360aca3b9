import { Item } from '../../engine/item.ts';
import type { Problem, Raw } from '../../engine/model.ts';
import { type Filler, fill } from '../../engine/tree.ts';

/** A step never changes the tree that it was given. Where answers must change, it gives a copy. */

export interface Replacement {
  raw?: Raw;
  refusal?: Problem;
}

/** Fills items like those of another tree. */
export function copyingFiller(replacements?: ReadonlyMap<Item, Replacement>): Filler<Item | undefined> {
  return {
    child: (_group, source, child) => source?.child(child.id),
    rows: (_clone, source) => [...(source?.children ?? [])],
    spare: undefined,
    visit(item, source) {
      const replacement = source && replacements?.get(source);
      item.change(replacement?.raw ?? source?.raw);
      // An item that takes over another's answer still has to tell why the person's own was not taken.
      item.refusal ??= replacement?.refusal ?? source?.refusal;
      item.stored = source?.stored;
      item.origin = source?.origin;
    },
  };
}

export const copyOf = (root: Item, replacements?: ReadonlyMap<Item, Replacement>): Item =>
  fill(new Item(root.node, root.context), copyingFiller(replacements), root);

export const withReplacements = (root: Item, replacements: ReadonlyMap<Item, Replacement>): Item =>
  replacements.size ? copyOf(root, replacements) : root;
