import type { Item } from './item.ts';

/** The way through `pages`, also where they nest: one Back and one Next lead through all of them. */

/** What the server and the browser each know of a container. */
export interface Paging {
  /** The pages that have a tab at present. */
  pagesOf(container: Item): Item[];
  activeOf(container: Item): Item | undefined;
}

export const hasPages = (item: Item | undefined): boolean => item?.node.type === 'pages';

/** The containers of pages around an item, from the innermost to the outermost. */
export const containersAround = ({ parent }: Item): Item[] =>
  parent ? [...(hasPages(parent) ? [parent] : []), ...containersAround(parent)] : [];

/** The outermost containers of pages that are shown, at or inside an item. */
export function containersAt(item: Item): Item[] {
  if (!item.shown) return [];
  return hasPages(item) ? [item] : item.children.flatMap(containersAt);
}

/** The page that Next (`step` 1) or Back (-1) leads to. Pages inside the open page come first. */
export function neighbourPage(container: Item, step: number, paging: Paging): Item | undefined {
  const active = paging.activeOf(container);
  if (!active) return undefined;
  const inner = containersAt(active).flatMap((each) => neighbourPage(each, step, paging) ?? []);
  const pages = paging.pagesOf(container);
  return inner.at(step > 0 ? 0 : -1) ?? pages[pages.indexOf(active) + step];
}

/** Whether anything of it is on the page. A wizard skips a step whose conditions have hidden all of that. */
export function hasContent(item: Item, isUnseen: (item: Item) => unknown): boolean {
  const isHolder = item.node.kind === 'group' && item.children.length > 0;
  return item.shown && (isHolder ? item.children.some((child) => hasContent(child, isUnseen)) : !isUnseen(item));
}
