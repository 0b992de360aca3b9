import type { Item } from '../../engine/item.ts';
import { containersAround, hasPages, neighbourPage } from '../../engine/pages.ts';
import { all, byId, closest, partOf, show } from '../dom.ts';
import type { Errors } from '../errors.ts';
import type { Page } from '../page.ts';
import { Address } from './address.ts';
import { activeOf, enter, PAGING, pagesOf, reveal, select, updateSteps } from './tabs.ts';

/** Turns the sections of a form with `pages` into tabs. */

const pageOfTab = (page: Page, id: string): Item | undefined => page.at(id.slice('tab-'.length));

function followVisibility(page: Page): void {
  const update = (item: Item): void => {
    const container = item.node.visible !== undefined && hasPages(item.parent) ? (item.parent as Item) : item;
    if (hasPages(container)) select(container, activeOf(container) ?? pagesOf(container)[0]);
    // Its rows may have had pages of their own.
    else if (item.node.kind === 'clone') updateSteps(item);
  };
  page.watchers.push(update);
  for (const item of page.root.all()) if (hasPages(item)) update(item);
}

function markErrors(page: Page): void {
  for (const flag of all(page.main, '.ff-flag')) {
    const panel = byId(flag.parentElement?.getAttribute('aria-controls') ?? '');
    show(flag, panel?.querySelector('.ff-error:not([hidden])'));
  }
}

/** Puts the person at the start of a page that has just been opened. */
function arriveAt(panel: HTMLElement, page: Page): void {
  panel.focus({ preventScroll: true });
  page.view.bringIntoView(byId(panel.getAttribute('aria-labelledby') ?? '') ?? panel, 'nearest');
}

/** Says whether there was a page to go to. */
export function turn(container: Item, step: number, page: Page, address: Address): boolean {
  const target = neighbourPage(container, step, PAGING);
  if (!target) return false;
  address.record(() => enter(target, step));
  arriveAt(partOf(target) as HTMLElement, page);
  return true;
}

function followButtons(page: Page, address: Address): void {
  page.reveal = (item) => address.record(() => reveal(item));
  page.turnFrom = (item) => containersAround(item).some((container) => turn(container, 1, page, address));

  page.on('click', (event) => {
    const button = closest(event, '[role=tab],[data-step]');
    const container = page.around(button);
    if (button?.dataset.step && container) turn(container, Number(button.dataset.step), page, address);
    else if (button) page.reveal?.(pageOfTab(page, button.id));
    // The page in another language opens where this one is.
    const toLanguage = closest(event, '[formaction]');
    if (toLanguage) toLanguage.formAction = toLanguage.formAction.replace(/(#.*)?$/, () => location.hash);
  });
  page.on('keydown', (event) => {
    const container = page.around(closest(event, '[role=tab]'));
    // With Alt or Command, the arrows are the browser's Back and Forward.
    if (!container || event.altKey || event.metaKey) return;
    const pages = pagesOf(container);
    const position = pages.indexOf(activeOf(container) as Item);
    const rightwards = document.dir === 'rtl' ? -1 : 1;
    const wanted = { ArrowRight: position + rightwards, ArrowLeft: position - rightwards, Home: 0, End: -1 }[event.key];
    const target = wanted !== undefined && pages.at(wanted % pages.length);
    if (!target) return;
    event.preventDefault();
    page.reveal?.(target);
    partOf(target, 'tab')?.focus();
  });
}

/** `savedTabs` are the ids of the tabs that were open when Save was pressed. */
export default function followPages(page: Page, errors: Errors, savedTabs: string[] = []): Address {
  followVisibility(page);
  errors.onChange = () => markErrors(page);
  markErrors(page);

  const address = new Address(page);
  address.record(() => {
    // They are used only on the first start, and not again when a draft is restored.
    for (const id of savedTabs.splice(0)) reveal(pageOfTab(page, id));
  }, 'replace');
  address.follow();
  // On a slow line, the person may already be typing in one of the plain sections.
  address.record(() => reveal(page.around(document.activeElement)), 'replace');
  followButtons(page, address);
  addEventListener('popstate', () => {
    // A restored draft has taken the place of this page.
    const opened = page.main.isConnected && address.follow();
    // The browser first scrolls to where the person was on that page.
    if (opened) setTimeout(arriveAt, 0, opened, page);
  });
  return address;
}
