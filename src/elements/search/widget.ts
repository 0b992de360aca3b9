import { OTHER, type SpecialChoices } from '../special/other.ts';
import followSpecialChoices from '../special/widget.ts';
import { part, type Widget } from '../widget.ts';
import { Chooser, type Offered } from './browser/chooser.ts';
import { MOST_SHOWN, SuggestionList } from './browser/suggestions.ts';
import { findMatches } from './matching.ts';

/** ARIA's combobox with a list, which takes the place of the dropdown once this code is there. */

/** A screen reader hears how many match only when the typing pauses. */
const PAUSE_MS = 700;

function takePlaceOf(select: HTMLSelectElement, input: HTMLInputElement, chooser: Chooser): void {
  const hadFocus = document.activeElement === select;
  const copyState = (): void => {
    for (const name of ['aria-invalid', 'aria-required'])
      input.setAttribute(name, select.getAttribute(name) ?? 'false');
  };
  // The label and the error summary lead to whatever has this id.
  [input.id, select.id] = [select.id, `list-${select.name}`];
  input.value = chooser.text;
  copyState();
  (select.closest('.ff-plain-list') as HTMLElement).hidden = true;
  (input.parentElement as HTMLElement).hidden = false;
  if (hadFocus) input.focus();
  new MutationObserver((changes) => {
    copyState();
    if (!changes.some((change) => change.type === 'childList' && !chooser.isOwn(change))) return;
    chooser.forget();
    input.value = chooser.text;
  }).observe(select, { childList: true, attributeFilter: ['aria-invalid', 'aria-required'] });
}

const widget: Widget<SpecialChoices> = (element, host) => {
  const { item, say, announce } = host;
  const select = part<HTMLSelectElement>(element, 'select');
  const input = part<HTMLInputElement>(element, '[role=combobox]');
  const popup = part(element, '.ff-suggestions');
  const chooser = new Chooser(select, item.node.rules, () => item.offered);
  const list = new SuggestionList(input, popup, part(popup, 'ul'));
  let timer: number | undefined;

  const suggest = (typed: string): Offered[] => {
    const matches = findMatches(chooser.entries, typed);
    const shown = matches.slice(0, MOST_SHOWN);
    const count = matches.length;
    const remark =
      count > MOST_SHOWN ? say('search_more', { shown: MOST_SHOWN, count }) : count ? '' : say('search_none');
    // Whatever is not found can be given as “Other”.
    const other = item.node.rules.other && chooser.entries.find(({ option }) => option.value === OTHER);
    if (other && !shown.includes(other)) shown.push(other);
    list.open(shown, remark);
    clearTimeout(timer);
    timer = window.setTimeout(() => list.isOpen && announce(remark || say('search_found', { count })), PAUSE_MS);
    return shown;
  };

  const showAll = (): void => {
    const isChosen = !input.value || item.offered.includes(select.value);
    list.mark(suggest(isChosen ? '' : input.value).findIndex(({ option }) => option.selected));
  };

  const pick = (entry: Offered | undefined): void => {
    if (entry) chooser.hold(entry.option);
    list.close();
    input.value = chooser.text;
    if (entry) select.dispatchEvent(new Event('input', { bubbles: true }));
  };

  input.addEventListener('input', () => {
    chooser.hold(chooser.named(input.value) ?? input.value.trim());
    suggest(input.value);
  });
  input.addEventListener('click', () => {
    if (list.isOpen) return;
    showAll();
    // Typing then replaces the choice, and does not go into the middle of it.
    if (item.offered.includes(select.value)) input.select();
  });
  input.addEventListener('blur', () => pick(undefined));
  input.addEventListener('keydown', (event) => {
    const { key, isComposing } = event;
    const isArrow = key === 'ArrowDown' || key === 'ArrowUp';
    if (isComposing) return;
    if (isArrow || (list.isOpen && (key === 'Enter' || key === 'Escape'))) event.preventDefault();
    if (isArrow && !list.isOpen) showAll();
    else if (isArrow) list.move(key === 'ArrowDown' ? 1 : -1);
    else if (key === 'Escape') list.close();
    else if (key === 'Tab' || key === 'Enter') pick(list.marked ?? onlyMatch());
  });
  const onlyMatch = (): Offered | undefined => {
    const [only, other] = list.isOpen && input.value.trim() ? findMatches(chooser.entries, input.value) : [];
    return other ? undefined : only;
  };
  // The box keeps the focus, and so the list stays open until the click.
  popup.addEventListener('mousedown', (event) => event.preventDefault());
  popup.addEventListener('click', ({ target }) => {
    const entry = list.entryAt(target as Element);
    if (entry) pick(entry);
  });

  takePlaceOf(select, input, chooser);
  if (item.node.rules.other) followSpecialChoices(element, host);
};

export default widget;
