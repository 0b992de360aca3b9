import type { Item } from '../engine/item.ts';
import { all, closest, partOf, show } from './dom.ts';
import type { Errors } from './errors.ts';
import type { Page } from './page.ts';

const isPage = (item: Item): boolean => item.parent?.node.type === 'pages';
const pagesOf = (parent: Item): Item[] => parent.children.filter((page) => page.shown && partOf(page, 'tab'));
const activeOf = (parent: Item): Item | undefined =>
  pagesOf(parent).find((page) => partOf(page)?.matches('.is-active'));

function select(parent: Item, active: Item | undefined): void {
  const pages = pagesOf(parent);
  for (const page of parent.children) {
    const [tab, panel] = [partOf(page, 'tab'), partOf(page)];
    if (!tab || !panel) continue;
    show(tab, page.shown);
    tab.ariaSelected = `${page === active}`;
    tab.tabIndex = page === active ? 0 : -1;
    panel.classList.toggle('is-active', page === active);
    panel.role = 'tabpanel';
    panel.tabIndex = -1;
    panel.setAttribute('aria-labelledby', tab.id);
  }
  show(partOf(parent, 'back'), active !== pages[0]);
  show(partOf(parent, 'next'), active !== pages.at(-1));
}

/** Opens every tab that lies between the form and `item`. */
export function reveal(item: Item | undefined): void {
  for (let place = item; place?.parent; place = place.parent) {
    if (isPage(place) && place.shown) select(place.parent, place);
  }
}

/** Goes on or back a page, and says whether there was one. */
export function turn(parent: Item, step: number): boolean {
  const pages = pagesOf(parent);
  const target = pages[pages.indexOf(activeOf(parent) as Item) + step];
  if (!target) return false;
  select(parent, target);
  partOf(target)?.focus({ preventScroll: true });
  partOf(target, 'tab')?.scrollIntoView({ block: 'nearest' });
  return true;
}

export function followTabs(page: Page, errors: Errors): void {
  page.watchers.push((item) => {
    const parent = item.node.visible !== undefined && isPage(item) ? item.parent : item;
    if (parent?.node.type === 'pages') select(parent, activeOf(parent) ?? pagesOf(parent)[0]);
  });
  errors.onChange = () => {
    for (const flag of all(page.main, '.ff-flag')) {
      const panel = document.getElementById(flag.parentElement?.getAttribute('aria-controls') ?? '');
      show(flag, panel?.querySelector('.ff-error:not([hidden])'));
    }
  };

  page.on('click', (event) => {
    const button = closest(event, '[role=tab],[data-step]');
    const parent = page.around(button);
    if (button?.dataset.step && parent) turn(parent, Number(button.dataset.step));
    else if (button) reveal(page.at(button.id.slice('tab-'.length)));
  });
  page.on('keydown', (event) => {
    const parent = page.around(closest(event, '[role=tab]'));
    const pages = parent ? pagesOf(parent) : [];
    const position = parent ? pages.indexOf(activeOf(parent) as Item) : 0;
    const wanted = { ArrowRight: position + 1, ArrowLeft: position - 1, Home: 0, End: -1 }[event.key];
    const target = wanted !== undefined && pages.at(wanted % pages.length);
    if (!target) return;
    event.preventDefault();
    reveal(target);
    partOf(target, 'tab')?.focus();
  });
}
