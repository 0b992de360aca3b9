import type { Form } from '../../definition/form.ts';
import type { Elements } from '../../elements/registry.ts';
import { Item } from '../../engine/item.ts';
import { fill, isField } from '../../engine/tree.ts';
import { retyped } from '../records/stored.ts';
import { copyingFiller } from './copy.ts';

/** The same answers, as the items of the form in another of its languages. */
export function asItemsOf({ root: node, language: { locale } }: Form, source: Item, elements: Elements): Item {
  const root = fill(new Item(node, { ...source.context, locale }), copyingFiller(), source);
  for (const item of root.all().filter(isField)) item.change(retyped(item.raw, item, source.context.locale, elements));
  return root;
}
