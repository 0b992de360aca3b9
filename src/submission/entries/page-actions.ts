import type { Elements } from '../../elements/registry.ts';
import { settle } from '../../elements/settle.ts';
import type { Item } from '../../engine/item.ts';
import type { Clone, Field } from '../../engine/model.ts';
import { addRow, isClone, isField, itemAtPath, setRows } from '../../engine/tree.ts';
import type { Focus } from '../../render/item-view.ts';
import { copyOf } from './copy.ts';

/** The buttons that a script would otherwise handle in the page, as `verb:path` or `verb:path:position`. */
export const PAGE_ACTION: RegExp =
  /^(refresh|restore|back|next|language(:errors)?|(add|remove|drop|up|down|change):[^:]+(:\d+)?)$/;

const addButtonOf = ({ path }: Item): Focus => ({ path, control: 'add' });

function add(clone: Item<Clone>): Focus {
  const row = clone.children.length < clone.node.max ? addRow(clone) : undefined;
  const field = row?.all().find((item) => isField(item) && item.visible && !item.node.readonly);
  return field ? { path: field.path } : addButtonOf(clone);
}

function remove(row: Item, clone: Item<Clone>): Focus {
  const others = clone.children.filter((other) => other !== row);
  if (others.length >= clone.node.min) setRows(clone, others);
  return addButtonOf(clone);
}

function pressOwnButton(item: Item<Field>, verb: string, position: number, elements: Elements): Focus {
  const { raw = item.raw, control } = elements.inputOf(item.node).act?.(item, verb, position) ?? {};
  item.change(raw);
  return { path: item.path, control };
}

/** For a Change button of the review. A list has no control of its own, but its first entry has. */
function startOf(item: Item): Focus {
  const field = item.all().find((inside) => isField(inside) && inside.visible);
  return field ? { path: field.path } : addButtonOf(item);
}

function press(root: Item, action: string, elements: Elements): Focus | undefined {
  const [verb = '', path, position] = action.split(':');
  if (verb === 'language') return undefined;
  const item = itemAtPath(root, path);
  if (!item || item.node.readonly) return undefined;
  if (verb === 'change') return startOf(item);
  if (verb === 'add') return isClone(item) ? add(item) : undefined;
  if (verb === 'remove') return item.parent && isClone(item.parent) ? remove(item, item.parent) : undefined;
  return isField(item) ? pressOwnButton(item, verb, Number(position), elements) : undefined;
}

/** Gives the entries as they are after the press, and what is to have the focus. */
export function applyPageAction(before: Item, action: string, elements: Elements): { root: Item; focus?: Focus } {
  const root = copyOf(before);
  const focus = press(root, action, elements);
  settle(root, elements);
  return { root, focus };
}
