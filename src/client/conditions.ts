import type { Item } from '../engine/item.ts';
import type { Field } from '../engine/model.ts';
import { isField } from '../engine/tree.ts';
import { all, type Control, controlsOf, partOf, show, valuesOf } from './dom.ts';
import { unfold } from './folds.ts';
import type { Page } from './page.ts';

/** Hides a column whose condition fails, and a row that has no cell left. */
function updateTable(table: Item): void {
  const [head, ...rows] = (partOf(table, 'table') as HTMLTableElement).rows;
  for (const row of [head, ...rows] as HTMLTableRowElement[]) {
    const cells = [...row.cells].slice(1);
    for (const [index, cell] of cells.entries()) show(cell, table.children[index]?.shown);
    if (row !== head)
      show(
        row,
        cells.some((cell) => !cell.hidden && cell.firstElementChild?.matches(':not([hidden],.is-hidden)')),
      );
  }
}

interface Offering {
  offered: string;
  /** Choices that were made and then went off offer. They come back with the offer. */
  withdrawn: string[];
}

export const hasConditionalChoices = ({ offers }: Field): boolean | undefined =>
  offers?.some(({ when }) => when !== true);

const choiceOf = (choice: Element): string => ((choice.querySelector('input') ?? choice) as HTMLInputElement).value;

/** Swaps the choices on the page for those now on offer. */
function offer(item: Item, chosen: string[]): void {
  const [holder, stock] = all(partOf(item), '[data-choices],template') as [HTMLElement, HTMLTemplateElement];
  const choices = new Map([...stock.content.children].map((choice) => [choiceOf(choice), choice]));
  for (const choice of [...holder.children]) if (choiceOf(choice)) choice.remove();
  for (const [index, value] of item.offered.entries()) {
    const choice = holder.appendChild(choices.get(value)?.cloneNode(true) as HTMLOptionElement);
    const input = choice.querySelector('input');
    if (input)
      Object.assign(input, { name: item.path, checked: chosen.includes(value) }, index || { id: `field-${item.path}` });
    else if (chosen.includes(value)) choice.selected = true;
  }
}

export function followConditions(page: Page): void {
  const offerings = new WeakMap<Item, Offering>();
  page.on('input', ({ target }) => offerings.get(page.around(target) as Item)?.withdrawn.splice(0));

  page.watchers.push((item) => {
    const { node, parent } = item;
    if (node.visible !== undefined) {
      if (item.shown) unfold(partOf(item));
      show(partOf(item), item.shown);
      const table = [parent, parent?.parent].find((above) => above?.node.type === 'table');
      if (table) updateTable(table);
    }
    if (!isField(item) || item.node.readonly || !hasConditionalChoices(item.node)) return;
    const offered = JSON.stringify(item.offered);
    const before = offerings.get(item);
    if (before?.offered === offered) return;
    const present = controlsOf(item).flatMap((control: Control) => valuesOf(control));
    const chosen = [...present, ...(before?.withdrawn ?? [])];
    offerings.set(item, { offered, withdrawn: chosen.filter((value) => value && !item.offered.includes(value)) });
    // What the server rendered stays as it is, with any stored choice that is no longer on offer.
    if (!before && !partOf(item)?.closest('[data-new]')) return;
    offer(item, chosen);
    page.refresh(item);
  });
}
