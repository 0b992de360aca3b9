import type { Item } from '../engine/item.ts';
import type { Clone } from '../engine/model.ts';
import { NEW_ROW } from '../engine/page-model.ts';
import { isClone, renumber, rowsAround } from '../engine/tree.ts';
import { all, byId, closest, partOf, show } from './dom.ts';
import type { Errors } from './errors.ts';
import type { Page } from './page.ts';

const HOLDS_PATH = /^(id|name|for|popovertarget|aria-(describedby|labelledby|controls))$/;

/** Gives a row's markup another path. Its controls stay the same elements, so they keep their values and files. */
function rename(row: Element, from: string, to: string, number: number): void {
  const inStock = all<HTMLTemplateElement>(row, 'template').flatMap(({ content }) => all(content, '*'));
  for (const element of [row, ...all(row, '*'), ...inStock]) {
    const isAction = element.matches('[name=_action]');
    for (const attribute of element.attributes) {
      if (!HOLDS_PATH.test(attribute.name) && !(isAction && attribute.name === 'value')) continue;
      attribute.value = attribute.value.replace(/\S+/g, (word) => word.replace(from, to));
    }
  }
  row.querySelector('[data-number]')?.replaceChildren(`${number}`);
}

/** Nested rows and their buttons name the rows around them, whose numbers have just changed. */
function nameOuterRows(clone: Item, page: Page): void {
  for (const element of all(partOf(clone), '[data-outer]')) {
    const names = rowsAround(page.around(element) as Item).map((row) => partOf(row, 'row')?.firstChild?.textContent);
    element.textContent = ` (${names.join(', ')})`;
  }
}

function add(clone: Item<Clone>, page: Page): void {
  const { template } = clone.node as Clone & { template: number };
  const { content } = byId(`ff-row-${template}`) as HTMLTemplateElement;
  const element = document.importNode(content.firstElementChild as HTMLElement, true);
  const { length } = clone.children;
  rename(element, NEW_ROW, `${clone.path}[${length}]`, length + 1);
  partOf(clone, 'rows')?.append(element);
  const row = page.adoptRow(clone);
  nameOuterRows(clone, page);
  element.toggleAttribute('data-new');
  page.changed(clone);
  element.toggleAttribute('data-new');
  for (const item of row.all()) for (const listener of page.onAdd) listener(item);
  all(element, 'input,select,textarea,button')
    .find((control) => control.offsetParent && !control.matches(':disabled,.ff-help'))
    ?.focus();
  page.announce(page.say('added', { item: partOf(row, 'row')?.textContent ?? '' }));
}

function remove(row: Item, clone: Item, page: Page, errors: Errors): void {
  const position = clone.children.indexOf(row);
  const name = partOf(row, 'row')?.textContent ?? '';
  // Whatever depended on the row learns of the change through the clone.
  for (const item of row.all()) {
    page.gone.add(item);
    errors.flagged.delete(item);
  }
  partOf(row)?.remove();
  clone.children.splice(position, 1);
  // Upwards, so that no two sets of radio buttons ever share a name.
  for (const [index, later] of clone.children.entries()) {
    if (index >= position) rename(partOf(later) as Element, later.path, `${clone.path}[${index}]`, index + 1);
  }
  renumber(clone);
  nameOuterRows(clone, page);
  page.changed(clone);
  errors.onChange?.();
  partOf(clone, 'field')?.focus();
  page.announce(page.say('removed', { item: name }));
}

/** Until this has loaded, the buttons of a clone work as they do without scripts. */
export default function followRows(page: Page, errors: Errors): void {
  page.watchers.push((item) => {
    if (!isClone(item)) return;
    const { children, node } = item;
    show(partOf(item, 'field'), children.length < node.max);
    for (const row of children) show(partOf(row, 'remove'), children.length > node.min);
  });
  page.on('click', (event) => {
    const [verb, path] = closest(event, '.ff-add,.ff-remove')?.value.split(':') ?? [];
    const item = page.at(path);
    if (!item) return;
    event.preventDefault();
    if (verb === 'add') add(item as Item<Clone>, page);
    // The next row's button has moved under the second click of a double click.
    else if (event.detail < 2) remove(item, item.parent as Item, page, errors);
  });
}
