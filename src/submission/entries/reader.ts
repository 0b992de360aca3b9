import type { Item } from '../../engine/item.ts';
import type { Clone, Field, Raw } from '../../engine/model.ts';

/** One way of reading a post, in which `Source` tells where an item's answers are to be found. */
export interface Reader<Source> {
  child(source: Source, group: Item, child: Item['node']): Source;
  rows(source: Source, clone: Item<Clone>, stored: unknown[]): { index: number; origin?: number; source: Source }[];
  raw(source: Source, item: Item<Field>): Raw | undefined;
  fits?(source: Source, item: Item): boolean;
  /** Whether the browser never built this group, since our script failed to load. It keeps the answers it began with. */
  isUnbuilt?(source: Source): boolean;
}
