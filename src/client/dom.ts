import type { Item } from '../engine/item.ts';
import { unfold } from './folds.ts';

/** A field may be named `action` or `submit` and so hide that property of its form: never use a form's properties. */

export const byId = (id: string): HTMLElement | null => document.getElementById(id);

/** The server gives each part of an item the id `<part>-<path>`. */
export function partOf(item: Item, part = 'item'): HTMLElement | null {
  const id = `${part}-${item.path}`;
  for (let above: Item | undefined = item; above && !byId(id); above = above.parent) unfold(byId(`item-${above.path}`));
  return byId(id);
}

export const all = <Found extends Element = HTMLElement>(within: ParentNode | null, selector: string): Found[] => [
  ...(within?.querySelectorAll<Found>(selector) ?? []),
];

export function show(element: HTMLElement | null | undefined, isShown: unknown): void {
  element?.toggleAttribute('hidden', !isShown);
}

export type Control = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'selectedOptions'>>;

export const controlsOf = (item: Item, name: string = item.path): Control[] =>
  all<Control>(partOf(item), '[name]').filter((control) => control.name === name);

/** What a control would post, if it is disabled too. */
export function valuesOf(control: Control): string[] {
  if (control.selectedOptions) return [...control.selectedOptions].map((option) => option.value);
  const isOff = control.type === 'file' || (/radio|checkbox/.test(control.type) && !control.checked);
  return isOff ? [] : [control.value];
}

export const closest = (event: Event, selector: string): HTMLButtonElement | null =>
  (event.target as Element).closest(selector);

/** For work that the form can do without, such as storage, which may be forbidden or full. */
export function quietly<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
