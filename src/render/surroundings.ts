import type { Item } from '../engine/item.ts';
import { nameOf } from '../engine/messages.ts';
import { hasPages } from '../engine/pages.ts';
import { rowsAround } from '../engine/tree.ts';
import { labelOf } from './labels.ts';

/** What an element's name and heading take from the containers around it. */

/** Tells a nested row from its namesakes in other rows: "Event 2". */
export const outerRowsOf = (item: Item): string =>
  rowsAround(item)
    .map((row) => nameOf(row, labelOf))
    .join(', ');

/** What a set of tabs is about: its own label, or else the name of the nearest thing around it that has one. */
export function subjectOfPages(item: Item): string | undefined {
  const { parent, node } = item;
  if (!parent) return undefined;
  return node.display.labelled || hasPages(parent) ? node.display.label : subjectOfPages(parent);
}

export function headingLevel(item: Item): number {
  let level = 2;
  for (let above = item.parent; above; above = above.parent) {
    if (above.node.type === 'fieldset' && above.node.display.labelled) level++;
  }
  return Math.min(level, 6);
}
