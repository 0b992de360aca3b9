import type { Item } from '../engine/item.ts';
import type { Field, Raw } from '../engine/model.ts';
import { isField } from '../engine/tree.ts';
import type { Elements } from './registry.ts';

/** What a field holds before anyone answers. A compiled default may still be a formula, such as `today + 14d`. */
export function defaultOf(item: Item<Field>, elements: Elements): Raw | undefined {
  return elements.inputOf(item.node).datedDefault?.(item) ?? item.node.initial;
}

/** Completes the answers as a fresh page's controls would: a dropdown starts on its first choice. */
export function settle(root: Item, elements: Elements): void {
  const fields = root.all().filter(isField);
  for (const item of fields) if (item.raw === item.node.initial) item.change(defaultOf(item, elements));
  // A choice made here can put others on offer, in fields before this one too.
  for (let round = 0, changed = true; changed && round < 10; round++) {
    changed = false;
    for (const item of fields) {
      const raw = elements.inputOf(item.node).settle?.(item);
      if (!raw?.values.length) continue;
      item.change(raw);
      changed = true;
    }
  }
}
