import { nodesOf } from '../../definition/references.ts';
import type { Item } from '../../engine/item.ts';
import type { Field, Problem, Raw } from '../../engine/model.ts';
import { buildTree, type Filler, isClone, isField } from '../../engine/tree.ts';
import type { Limits } from '../../site/settings.ts';
import type { Site } from '../../site/site.ts';
import { isNothing, storedChild, storedRows } from '../../storage/stored-data.ts';
import type { OpenedRecord } from '../records/open.ts';
import { type Loading, loadRaw } from '../records/stored.ts';
import { contextFor } from './context.ts';
import { dataReader } from './data-reader.ts';
import { type Posted, pageReader } from './page-reader.ts';
import type { Reader } from './reader.ts';

/** A post's answers: the controls of a page, or data that nests like `values.yaml`. */
export type Entries = Posted | { data: Record<string, unknown> };

export class LimitError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.code);
  }
}

/** These refusals stop a Save as well: taking the rest would cut the answer short. */
export const stopsSave = ({ code }: Problem): boolean => code.startsWith('limit_') || code === 'error_shape';

interface Part<Source> {
  source?: Source;
  stored?: unknown;
  origin?: number;
  isUnbuilt?: boolean;
}

/** `leftOut` has the paths of clones that are to have their stored rows. */
function fillerOf<Source>(
  reader: Reader<Source>,
  loading: Loading,
  limits: Limits,
  leftOut: ReadonlySet<string>,
): Filler<Part<Source>> {
  let rowsLeft = limits.cloneRows * 10;
  // Containers and text are items too, and a row that is posted with one value has all of its elements.
  let itemsLeft = limits.fields * 3;
  return {
    spare: {},
    child(group, parent, child) {
      const source = parent.source === undefined ? undefined : reader.child(parent.source, group, child);
      const isUnbuilt = parent.isUnbuilt || (source !== undefined && reader.isUnbuilt?.(source));
      return { source, isUnbuilt, stored: storedChild(parent.stored, child) };
    },
    rows(clone, { source, stored, isUnbuilt }) {
      const kept = storedRows(stored);
      if (isUnbuilt || leftOut.has(clone.path)) {
        const length = Math.max(kept.length, clone.node.min);
        return Array.from({ length }, (_row, origin) => ({ stored: kept[origin], origin, isUnbuilt: true }));
      }
      const posted = source === undefined ? [] : reader.rows(source, clone, kept);
      if (clone.node.readonly) return kept.map((row, origin) => ({ stored: row, origin }));
      const taken = posted.filter(({ index }) => index < limits.cloneRows);
      if (taken.length < posted.length) clone.refusal = { code: 'limit_rows', limit: limits.cloneRows };
      else if (taken.length > rowsLeft) clone.refusal = { code: 'limit_all_rows', limit: limits.cloneRows * 10 };
      taken.length = Math.min(taken.length, rowsLeft);
      rowsLeft -= taken.length;
      return taken.map(({ origin, source: row }) => ({
        source: row,
        origin,
        stored: origin === undefined ? undefined : kept[origin],
      }));
    },
    visit(item, { source, stored, origin, isUnbuilt }) {
      if (--itemsLeft < 0) throw new LimitError({ code: 'limit_fields', limit: limits.fields });
      item.stored = stored;
      item.origin = origin;
      if (!isClone(item) && reader.fits?.(source as Source, item) === false) item.refusal = { code: 'error_shape' };
      if (!isField(item)) return;
      const isFixed = item.node.readonly || (item.node.flags.unseen && loading.given?.(item));
      if (isFixed || isUnbuilt) item.change(loadRaw(item, stored, loading));
      else if (source !== undefined) takeAnswer(item, reader.raw(source, item), loading, limits);
      // Nobody can empty a hidden field, so a post that lacks it has only left it out.
      if (item.node.flags.unseen && !item.raw.values.some(Boolean))
        item.change(loadRaw(item, stored, { ...loading, defaults: true }));
    },
  };
}

function isTooLong(text: string, limit: number): boolean {
  return (
    text.length > limit &&
    [
      ...text
        .replaceAll('\r\n', '\n')
        .trim()
        .slice(0, 2 * limit + 2),
    ].length > limit
  );
}

function takeAnswer(item: Item<Field>, given: Raw | undefined, { elements }: Loading, limits: Limits): void {
  if (!given) {
    item.refusal = { code: 'error_shape' };
    return;
  }
  const handling = elements.inputOf(item.node).files;
  const raw = handling ? (handling.normalise?.(given) ?? { values: [], files: given.files }) : given;
  if (!handling && raw.files) raw.files = undefined;
  if ([...raw.values, raw.other ?? ''].some((text) => isTooLong(text, limits.textLength)))
    item.refusal = { code: 'limit_text', limit: limits.textLength };
  if (raw.files && raw.files.length > limits.uploadCount) {
    raw.files.length = limits.uploadCount;
    item.refusal = { code: 'limit_files', limit: limits.uploadCount };
  }
  item.change(raw);
}

/** A program need not post a hidden clone, and must not erase the read-only answers in its rows by that. */
function isLeftOutWhileHidden(item: Item): boolean {
  if (!isClone(item) || isNothing(item.stored) || item.children.some(({ origin }) => origin !== undefined))
    return false;
  return nodesOf(item.node).some(({ readonly }) => readonly) && !item.visible;
}

/** The items of a post. Read-only fields take their answers from the stored record, whatever was posted. */
export function readEntries(
  entries: Entries,
  { record, loading }: Pick<OpenedRecord, 'record' | 'loading'>,
  site: Site,
): Item {
  const { root } = loading.form;
  const { limits } = site.settings;
  const [stored, context] = [record?.data, contextFor(loading.form, site)];
  const build = (leftOut: ReadonlySet<string>): Item =>
    'data' in entries
      ? buildTree(root, context, fillerOf(dataReader(loading), loading, limits, leftOut), {
          source: entries.data,
          stored,
        })
      : buildTree(root, context, fillerOf(pageReader(entries, loading.elements), loading, limits, leftOut), {
          source: '',
          stored,
        });
  const asPosted = build(new Set());
  const leftOut = stored ? asPosted.all().filter(isLeftOutWhileHidden) : [];
  return leftOut.length ? build(new Set(leftOut.map(({ path }) => path))) : asPosted;
}
