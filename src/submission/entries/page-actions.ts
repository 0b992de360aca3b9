import type { Elements } from '../../elements/registry.ts';
import type { Item } from '../../engine/item.ts';
import { parsePath } from '../../engine/paths.ts';
import { addRow, isClone, isField, itemAt, renumber } from '../../engine/tree.ts';
import type { Focus } from '../../render/items.ts';

/** The buttons that a script would otherwise handle in the page, as `verb:path` or `verb:path:position`. */
export const PAGE_ACTION: RegExp = /^(refresh|restore|(add|remove|drop|up|down):[^:]+(:\d+)?)$/;

const firstField = (row: Item): Item | undefined =>
  row.all().find((item) => isField(item) && item.visible && !item.node.readonly);

export function applyAction(root: Item, action: string, elements: Elements): Focus | undefined {
  const [verb = '', path = '', position] = action.split(':');
  const item = itemAt(root, parsePath(path));
  if (!item || item.node.readonly) return undefined;
  const clone = verb === 'add' ? item : item.parent;
  if (verb !== 'add' && verb !== 'remove') {
    return isField(item)
      ? { item, control: elements.inputOf(item.node).act?.(item, verb, Number(position)) }
      : undefined;
  }
  if (!clone || !isClone(clone)) return undefined;
  const rows = clone.children;
  if (verb === 'add' && rows.length < clone.node.max) {
    const field = firstField(addRow(clone));
    if (field) return { item: field };
  } else if (verb === 'remove' && rows.length > clone.node.min) {
    rows.splice(rows.indexOf(item), 1);
    renumber(clone);
  }
  return { item: clone, control: 'add' };
}
