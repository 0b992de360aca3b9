import type { Item } from '../../engine/item.ts';
import { byId, partOf, quietly } from '../dom.ts';
import type { Page } from '../page.ts';
import { openPages, reveal } from './tabs.ts';

/**
 * The address names the open pages, as in `#page=steps.two`, so that Back, Forward and a reload follow them.
 * `pushState` would not do: it makes a browser forget that a page was posted, and a reload then loses the entries.
 */

const NAME = 'page';

export class Address {
  /** What the server opened, and so what an address with no fragment stands for. */
  private readonly firstPages: Item[];

  constructor(private readonly page: Page) {
    this.firstPages = openPages(page.root);
  }

  private get fragment(): string {
    return `#${new URLSearchParams(openPages(this.page.root).map(({ path }) => [NAME, path]))}`;
  }

  /** Makes a step in the browser's history, if `turn` opens other pages. */
  record(turn: () => void, how: 'assign' | 'replace' = 'assign'): void {
    const before = this.fragment;
    turn();
    if (this.fragment !== before) location[how](this.fragment);
  }

  /** Makes the present step of the history name the open pages, where the server or a check has opened others. */
  pin(): void {
    if (location.hash !== this.fragment) location.replace(this.fragment);
  }

  /** Opens the pages that the address names, and gives the element to look at if that changed anything. */
  follow(): HTMLElement | null | undefined {
    const { page } = this;
    const before = openPages(page.root);
    const written = location.hash.slice(1);
    // A link in the author's text may lead to a heading or footnote on another page.
    const linked = byId(quietly(() => decodeURIComponent(written)) ?? written);
    const named = new URLSearchParams(written).getAll(NAME).map((path) => page.at(path));
    for (const item of written ? [...named, page.around(linked)] : this.firstPages) reveal(item);
    const opened = openPages(page.root).find((item) => !before.includes(item));
    return opened && (linked ?? partOf(opened));
  }
}
