import type { Item } from '../../engine/item.ts';
import { errorLine, say } from '../../engine/messages.ts';
import { containersAround, hasPages, neighbourPage, obstaclesOn } from '../../engine/pages.ts';
import { rowsAround } from '../../engine/tree.ts';
import { all, byId, closest, partOf, show } from '../dom.ts';
import type { Errors } from '../errors.ts';
import type { Page } from '../page.ts';
import followPages, { turn } from './main.ts';
import { activeOf, onSelect, PAGING, pagesOf, select } from './tabs.ts';

/** Turns a wizard's steps in the browser. Until this has loaded, Back and Next have the server do the same. */

/** A `hidden` field has no place for an error, and nobody could mend it here. */
const problemsOn = (step: Item | undefined): Item[] =>
  step ? obstaclesOn(step).filter((item) => partOf(item, 'error')) : [];

function showProgress(wizard: Item, element: HTMLElement, hasSeenAll: boolean): void {
  const steps = pagesOf(wizard);
  for (const [index, step] of steps.entries()) {
    const line = partOf(step, 'step');
    line?.style.setProperty('--ff-share', `${(index + 1) / steps.length}`);
    line?.firstElementChild?.replaceChildren(
      say({}, `${element.dataset.progress}`, { number: index + 1, count: steps.length }),
    );
  }
  element.querySelector('[name=_page]')?.setAttribute('value', activeOf(wizard)?.path ?? '');
  element.toggleAttribute(
    'data-withholds-send',
    !hasSeenAll && wizard.visible && Boolean(neighbourPage(wizard, 1, PAGING)),
  );
}

function entryFor(item: Item): HTMLElement {
  const label = partOf(item, 'label')?.textContent?.trim() ?? '';
  const rows = rowsAround(item).map((row) => partOf(row, 'row')?.firstChild?.textContent);
  const name = rows.length ? `${label} (${rows.join(', ')})` : label;
  const message = partOf(item, 'error')?.textContent ?? '';
  const text = name ? errorLine(name, message) : message;
  const entry = document.createElement('li');
  entry.append(Object.assign(document.createElement('a'), { href: `#field-${item.path}`, textContent: text }));
  return entry;
}

function listProblems(items: Item[], page: Page, errors: Errors): void {
  const notice = byId('ff-step-notice') as HTMLElement;
  for (const item of items) errors.check(item);
  // The list says all that would otherwise be announced one by one.
  byId('ff-status')?.replaceChildren();
  document.querySelector('#ff-notice.is-danger')?.remove();
  notice.lastElementChild?.replaceChildren(...items.map(entryFor));
  show(notice, true);
  notice.focus({ preventScroll: true });
  page.view.bringIntoView(notice, 'nearest');
}

function followSteps(wizard: Item, element: HTMLElement, hasSeenAll: boolean, page: Page): void {
  let open = activeOf(wizard);
  // A restored draft starts the script anew, on another page.
  onSelect.length = 0;
  onSelect.push(() => {
    showProgress(wizard, element, hasSeenAll);
    if (open === activeOf(wizard)) return;
    open = activeOf(wizard);
    show(byId('ff-step-notice'), false);
    for (const stale of all(page.main, '.ff-of-step, #ff-step-notice li')) stale.remove();
    // The count of the questions that were left at the last Save is out of date by now. Its private link is not.
    const saved = document.querySelector('#ff-notice.is-success');
    saved?.replaceWith(...all(saved, '.ff-own'));
  });
  // Any condition may empty a step, or give it something to show.
  page.onEdit.push(() => page.guard(() => select(wizard, activeOf(wizard) ?? pagesOf(wizard)[0])));
}

export default function followWizard(page: Page, errors: Errors, savedTabs?: string[]): void {
  const wizard = page.root.all().find((item) => hasPages(item) && item.children.some((step) => partOf(step, 'step')));
  const element = byId('ff-wizard');
  const openedByServer = wizard && activeOf(wizard);
  const hasSeenAll = Boolean(element?.querySelector('[name=_seen_all]'));
  if (wizard && element) followSteps(wizard, element, hasSeenAll, page);
  const address = followPages(page, errors, savedTabs);
  if (!wizard) return;

  // An address may name any step, but leads no further than Next would.
  const steps = pagesOf(wizard);
  const unfinished = steps.slice(0, steps.indexOf(activeOf(wizard) as Item)).find((step) => problemsOn(step).length);
  if (unfinished && !hasSeenAll && activeOf(wizard) !== openedByServer) select(wizard, unfinished);

  const go = (step: number): boolean => {
    const target = neighbourPage(wizard, step, PAGING);
    const problems = step > 0 && target?.parent === wizard ? problemsOn(activeOf(wizard)) : [];
    if (problems.length) listProblems(problems, page, errors);
    else if (target) address.pin();
    return problems.length > 0 || turn(wizard, step, page, address);
  };
  const { turnFrom } = page;
  page.turnFrom = (item) => {
    if (containersAround(item).at(-1) !== wizard) return turnFrom?.(item) ?? false;
    // Once the person has been to the end, Enter leads back there.
    return !hasSeenAll && go(1);
  };
  page.on('click', (event) => {
    const button = closest(event, '.ff-turns button');
    // The main script holds a press back until the uploads are in, and then presses again.
    if (!button || page.pending.size) return;
    event.preventDefault();
    // The next step's button may have come under the second click of a double click.
    if (event.detail < 2) go(button.value === 'next' ? 1 : -1);
  });
}
