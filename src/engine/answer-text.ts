import type { Item } from './item.ts';
import type { Step } from './model.ts';

/** The items that a path names when seen from `from`, without those that are hidden. */
export const visibleAt = (from: Item, steps: readonly Step[]): Item[] =>
  [from.find(steps) ?? []].flat().filter((item) => item.visible);

/** What `{{path}}` stands for. */
export const textAt = (from: Item, steps: readonly Step[]): string =>
  visibleAt(from, steps)
    .map((item) => item.text)
    .filter(Boolean)
    .join(', ');
