import type { Form } from '../../definition/form.ts';
import type { Item } from '../../engine/item.ts';
import { isClone, isField } from '../../engine/tree.ts';
import { fullLabelOf } from '../../render/notice.ts';
import { answerLines, joinedApart } from '../../render/summary.ts';
import type { Site } from '../../site/site.ts';
import { isNothing } from '../../storage/stored-data.ts';
import type { Values } from '../../storage/values-file.ts';
import { keyInPath } from '../uploads/attachments.ts';
import { contentPartOf } from '../uploads/file-names.ts';
import { openArchived } from './archive.ts';

/** How two states of one record differ. */

export interface ChangedAnswer {
  label: string;
  /** Each is empty where there is no answer. */
  before: string;
  after: string;
}

/** One place in both states. A row that was added or removed has nothing on one side. */
type Pair = [before: Item | undefined, after: Item | undefined];

/** A file that has been uploaded again has a new key, and is the same answer. */
function comparable(item: Item | undefined): string {
  return JSON.stringify(isNothing(item?.stored) ? '' : item?.stored, (name, value) => {
    const key = name === 'path' && keyInPath(`${value}`);
    return key ? contentPartOf(key) : value;
  });
}

function withoutTwins(rows: Item[], others: Item[]): Item[] {
  const unmatched = others.map(comparable);
  return rows.filter((row) => {
    const twin = unmatched.indexOf(comparable(row));
    if (twin >= 0) unmatched.splice(twin, 1);
    return twin < 0;
  });
}

function differingFields([before, after]: Pair): Pair[] {
  const some = after ?? before;
  if (!some || comparable(before) === comparable(after)) return [];
  if (isField(some)) return [[before, after]];
  const all = [before?.children ?? [], after?.children ?? []] as const;
  // When the first row is removed, the others move up, and must not seem to have changed.
  const rest = isClone(some) ? ([withoutTwins(all[0], all[1]), withoutTwins(all[1], all[0])] as const) : all;
  const [earlier, later] = rest.flat().length ? rest : all;
  const length = Math.max(earlier.length, later.length);
  return Array.from({ length }, (_pair, index) => differingFields([earlier[index], later[index]])).flat();
}

/**
 * Both are read by the present form, so that a field which has only been renamed is no change. Nor is it one if only
 * results and other read-only answers differ, since those are not the sender's doing.
 */
export function changesBetween(
  before: Values | undefined,
  after: Values | undefined,
  form: Form,
  site: Site,
): ChangedAnswer[] {
  const options = { elements: site.elements, language: form.language, archived: true };
  const textOf = (item: Item | undefined): string =>
    item && isField(item) ? joinedApart(answerLines(item, options), ' · ') : '';
  const roots = [before, after].map((record) => openArchived(form, { record }, site).root) as Pair;
  const pairs = differingFields(roots);
  if (pairs.every(([earlier, later]) => (later ?? earlier)?.node.readonly)) return [];
  return pairs.map(([earlier, later]) => ({
    label: fullLabelOf((later ?? earlier) as Item),
    before: textOf(earlier),
    after: textOf(later),
  }));
}
