import type { Form } from '../../definition/form.ts';
import { mainOf } from '../../definition/languages/translations.ts';
import { choicesOf, valuesNamed } from '../../elements/choice/choices.ts';
import { settle } from '../../elements/settle.ts';
import type { Item } from '../../engine/item.ts';
import type { Field, Raw } from '../../engine/model.ts';
import { isField } from '../../engine/tree.ts';
import { isNothing } from '../../storage/stored-data.ts';
import type { OpenedRecord } from '../records/open.ts';
import { loadRaw } from '../records/stored.ts';
import { copyOf } from './copy.ts';
import { keepsGiven } from './given.ts';

/** First answers from the address, as in `?course=Pottery`, for the fields with `prefill`. */

/** The parameters that may name such a field, by its id or by its whole path. Others, such as a tracker's, are left out. */
export function prefillIn(query: URLSearchParams, { nodes }: Form): URLSearchParams {
  const isOurs = (name: string): boolean =>
    nodes.some(({ id, flags }) => flags.prefill && `.${name}`.endsWith(`.${id}`));
  return new URLSearchParams([...query].filter(([name, value]) => value.trim() && isOurs(name)));
}

/** `success_url` writes several choices as `Mo,Fr,other: Any day`, and a form that it leads to must understand that. */
function choicesIn(text: string, { node }: Item<Field>): unknown[] {
  if (valuesNamed(text, choicesOf(node)).length) return [text];
  const [listed = '', other] = text.split(/(?:^|,)other: (.*)/s);
  return [...listed.split(',').filter(Boolean), ...(other ? [{ other }] : [])];
}

export function takeTexts(item: Item<Field>, texts: string[], { loading }: OpenedRecord): void {
  const { choices } = item.node.flags;
  // A link that has been put together from two may name a field twice.
  const answer = choices ? texts.flatMap((text) => choicesIn(text, item)) : texts.at(-1);
  // One link serves all languages.
  const typedIn = mainOf(loading.form).language.locale;
  const raw = loadRaw(item, answer, { ...loading, foreign: false, typedIn, given: undefined }) ?? { values: texts };
  const values = raw.values.filter((value) => choices?.has(value) ?? true);
  // A link must not be able to put a choice of its own on the page.
  if (values.length < raw.values.length) item.refusal = { code: 'error_choice' };
  item.change({ ...raw, values });
}

/** Gives the opened record's items with these answers, wherever nobody has saved one. */
export function withPrefill(opened: OpenedRecord, query: URLSearchParams): Item {
  if (!query.size) return opened.root;
  const root = copyOf(opened.root);
  const named = new Set<string>();
  const rawsBefore = new Map<Item, Raw>();
  for (const item of root.all().filter(isField)) {
    const { node, path, stored, raw } = item;
    // What is on offer may change now, and with it the choice that a dropdown starts on.
    if (node.flags.startsOnFirstChoice && isNothing(stored) && !node.initial?.values.length) item.change();
    // An id alone means the first field that has it, and so the first row of a clone.
    const name = query.has(path) || named.has(node.id) ? path : node.id;
    if (!node.flags.prefill || !query.has(name) || (keepsGiven(node) && opened.loading.given?.(item))) continue;
    named.add(name);
    if (!opened.loading.defaults && !isNothing(stored)) continue;
    takeTexts(item, query.getAll(name), opened);
    rawsBefore.set(item, raw);
  }
  // Nobody could mend a hidden field, so a wrong value gives way to the one that it had.
  for (const [item, raw] of rawsBefore) if (item.node.flags.unseen && item.reading.problem) item.change(raw);
  const refused = [...rawsBefore.keys()].filter(({ refusal, raw }) => refusal && !raw.values.length);
  settle(root, opened.loading.elements);
  // A dropdown's first choice must not stand in for the one that the link got wrong.
  for (const item of refused) item.change();
  return root;
}
