import type { Item } from '../../engine/item.ts';
import {
  containersAround,
  containersAt,
  hasContent,
  hasPages,
  neighbourPage,
  type Paging,
} from '../../engine/pages.ts';
import { partOf, show } from '../dom.ts';

/** Which page of each container is open. That is kept only in the markup. */

/** A wizard's pages have no tabs, and it skips those that are empty. */
const canOpen = (page: Item): unknown =>
  partOf(page, 'tab') ? page.shown : hasContent(page, (item) => partOf(item)?.matches('.is-hidden'));

export const pagesOf = (container: Item): Item[] => container.children.filter(canOpen);

/** Called whenever a page may have been opened. */
export const onSelect: (() => void)[] = [];

export const activeOf = (container: Item): Item | undefined =>
  pagesOf(container).find((page) => partOf(page)?.matches('.is-active'));

export const PAGING: Paging = { pagesOf, activeOf };

/** Shows Back and Next where they lead somewhere. Only the outermost container has them. */
export function updateSteps(item: Item): void {
  const outermost = containersAround(item).at(-1) ?? item;
  if (!hasPages(outermost)) return;
  show(partOf(outermost, 'back'), neighbourPage(outermost, -1, PAGING));
  show(partOf(outermost, 'next'), neighbourPage(outermost, 1, PAGING));
}

export function select(container: Item, active: Item | undefined): void {
  for (const page of container.children) {
    const [tab, panel] = [partOf(page, 'tab'), partOf(page)];
    panel?.classList.toggle('is-active', page === active);
    if (!tab || !panel) continue;
    show(tab, page.shown);
    tab.setAttribute('aria-selected', `${page === active}`);
    tab.tabIndex = page === active ? 0 : -1;
    panel.setAttribute('role', 'tabpanel');
    panel.tabIndex = -1;
    panel.setAttribute('aria-labelledby', tab.id);
  }
  updateSteps(container);
  for (const listener of onSelect) listener();
}

/** Opens every page that lies between the form and `item`. */
export function reveal(item: Item | undefined): void {
  for (let around = item; around?.parent; around = around.parent) {
    if (hasPages(around.parent) && around.shown) select(around.parent, around);
  }
}

/** Opens a page, and the pages inside it at their start (`step` 1) or their end (-1). */
export function enter(page: Item, step: number): void {
  reveal(page);
  for (const container of containersAt(page)) {
    const inner = pagesOf(container).at(step > 0 ? 0 : -1);
    if (inner) enter(inner, step);
  }
}

/** The innermost pages that are open, at or inside an item. */
export function openPages(item: Item): Item[] {
  return containersAt(item).flatMap((container) => {
    const active = activeOf(container);
    const inner = active ? openPages(active) : [];
    return inner.length ? inner : (active ?? []);
  });
}
