import type { Item } from '../../engine/item.ts';
import type { Attachment, Clone, Field, Problem, Raw } from '../../engine/model.ts';
import { FILE, FOLDED_GROUP, gatherRaw, NO_SCRIPT, ORDER, ROW } from '../../engine/names.ts';
import { joinPath } from '../../engine/paths.ts';
import { buildTree, type Filler, isClone, isField, isGroup } from '../../engine/tree.ts';
import { isMap } from '../../files/yaml.ts';
import type { Limits } from '../../site/settings.ts';
import { isNothing, type Loading, loadRaw, storedChild, storedRows } from '../records/stored.ts';
import type { ServerContext } from '../services.ts';

/** What a page or `curl -F` posted. */
export interface Posted {
  values: Map<string, string[]>;
  files: Map<string, Attachment[]>;
  /** Why a file for the field of this name was not taken. */
  refusals: Map<string, Problem>;
}

/** A request's answers: the controls of a page, or data that nests like `values.yaml`. */
export type Entries = Posted | { data: Record<string, unknown> };

export class LimitError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.code);
  }
}

/** These refusals stop a Save as well: taking the rest would cut the answer short. */
export const stopsSave = ({ code }: Problem): boolean => code.startsWith('limit_') || code === 'error_shape';

/** One way of reading a request, in which `Place` is where an item's answers are to be found. */
interface Reader<Place> {
  child(place: Place, group: Item, child: Item['node']): Place;
  rows(place: Place, clone: Item<Clone>, stored: unknown[]): { index: number; origin?: number; place: Place }[];
  raw(place: Place, item: Item<Field>): Raw | undefined;
  fits?(place: Place, item: Item): boolean;
  /** Whether the browser never built this group, since our script failed to load. It keeps the answers it began with. */
  isUnbuilt?(place: Place): boolean;
}

const MOST_NESTED_ROWS = 32;

function indexRows(names: Iterable<string>): Map<string, Set<number>> {
  const rows = new Map<string, Set<number>>();
  for (const name of names) {
    const path = name.includes('[') ? name.replace(/^_\w+\./, '') : '';
    let depth = 0;
    for (const match of path.matchAll(/\[(0|[1-9]\d*)\]/g)) {
      if (++depth > MOST_NESTED_ROWS) break;
      const clone = path.slice(0, match.index);
      rows.set(clone, (rows.get(clone) ?? new Set<number>()).add(Number(match[1])));
    }
  }
  return rows;
}

function pageReader({ values, files, refusals }: Posted): Reader<string> {
  let indexed: Map<string, Set<number>> | undefined;
  const rows = (): Map<string, Set<number>> => {
    indexed ??= indexRows([...values.keys(), ...files.keys(), ...refusals.keys()]);
    return indexed;
  };
  const hasFurtherParts = [...values.keys()].some((name) => name.startsWith(FILE) || name.startsWith(ORDER));
  const unbuilt = new Set(values.has(NO_SCRIPT) ? [] : values.get(FOLDED_GROUP));
  return {
    isUnbuilt: (path) => unbuilt.has(path),
    child: (path, _group, child) => joinPath(path, child.id),
    rows: (path) =>
      [...(rows().get(path) ?? [])]
        .sort((a, b) => a - b)
        .map((index) => {
          const place = joinPath(path, index);
          const marker = values.get(ROW + place)?.[0] ?? `${index}`;
          return { index, place, origin: /^\d+$/.test(marker) ? Number(marker) : undefined };
        }),
    raw(path, item) {
      const raw = hasFurtherParts
        ? gatherRaw(path, (name) => values.get(name) ?? [])
        : { values: values.get(path) ?? [] };
      const added = files.get(path);
      item.refusal = refusals.get(path);
      return added ? { ...raw, files: [...(raw.files ?? []), ...added] } : raw;
    },
  };
}

/** A program's row is the stored one with the same read-only answers, or else the one at its position. */
function originsOf(rows: unknown[], stored: unknown[], { row }: Clone): (number | undefined)[] {
  const fixed =
    row.kind === 'group'
      ? row.children.filter((node) => node.kind === 'field' && node.readonly && node.formula === undefined)
      : [];
  const markOf = (data: unknown): string =>
    JSON.stringify(fixed.map((node) => `${JSON.stringify(storedChild(data, node))}`));
  const free = new Map<string, number[]>();
  for (const [index, mark] of (fixed.length ? stored.map(markOf) : []).entries()) {
    if (!free.has(mark)) free.set(mark, []);
    free.get(mark)?.push(index);
  }
  const matched = rows.map((data) => free.get(markOf(data))?.shift());
  const taken = new Set(matched);
  return matched.map((origin, index) => origin ?? (taken.has(index) ? undefined : index));
}

function dataReader(loading: Loading): Reader<unknown> {
  return {
    child: (data, _group, child) => storedChild(data, child),
    rows(data, clone, stored) {
      const rows = storedRows(data);
      const origins = originsOf(rows, stored, clone.node);
      return rows.map((place, index) => ({ index, place, origin: origins[index] }));
    },
    raw: (data, item) => loadRaw(item, data, { ...loading, defaults: false, foreign: false }),
    fits: (data, item) =>
      isNothing(data) || (isGroup(item) ? isMap(data) || (item.node.type === 'table' && Array.isArray(data)) : true),
  };
}

interface Part<Place> {
  place?: Place;
  stored?: unknown;
  origin?: number;
  isUnbuilt?: boolean;
}

function fillerOf<Place>(reader: Reader<Place>, loading: Loading, limits: Limits): Filler<Part<Place>> {
  let rowsLeft = limits.cloneRows * 10;
  // Containers and text are items too, and a row that is posted with one value has all of its elements.
  let itemsLeft = limits.fields * 3;
  return {
    spare: {},
    child(group, parent, child) {
      const place = parent.place === undefined ? undefined : reader.child(parent.place, group, child);
      const isUnbuilt = parent.isUnbuilt || (place !== undefined && reader.isUnbuilt?.(place));
      return { place, isUnbuilt, stored: storedChild(parent.stored, child) };
    },
    rows(clone, { place, stored, isUnbuilt }) {
      const kept = storedRows(stored);
      if (isUnbuilt) {
        const length = Math.max(kept.length, clone.node.min);
        return Array.from({ length }, (_row, origin) => ({ stored: kept[origin], origin, isUnbuilt }));
      }
      const posted = place === undefined ? [] : reader.rows(place, clone, kept);
      if (clone.node.readonly) return kept.map((row, origin) => ({ stored: row, origin }));
      const taken = posted.filter(({ index }) => index < limits.cloneRows);
      if (taken.length < posted.length) clone.refusal = { code: 'limit_rows', limit: limits.cloneRows };
      else if (taken.length > rowsLeft) clone.refusal = { code: 'limit_all_rows', limit: limits.cloneRows * 10 };
      taken.length = Math.min(taken.length, rowsLeft);
      rowsLeft -= taken.length;
      return taken.map(({ origin, place: row }) => ({
        place: row,
        origin,
        stored: origin === undefined ? undefined : kept[origin],
      }));
    },
    visit(item, { place, stored, origin, isUnbuilt }) {
      if (--itemsLeft < 0) throw new LimitError({ code: 'limit_fields', limit: limits.fields });
      item.stored = stored;
      item.origin = origin;
      if (!isClone(item) && reader.fits?.(place as Place, item) === false) item.refusal = { code: 'error_shape' };
      if (!isField(item)) return;
      if (item.node.readonly || isUnbuilt) item.raw = loadRaw(item, stored, loading);
      else if (place !== undefined) takeAnswer(item, reader.raw(place, item), loading, limits);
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
  item.raw = raw;
  if (raw.values.some((text) => isTooLong(text, limits.textLength)))
    item.refusal = { code: 'limit_text', limit: limits.textLength };
  if (raw.files && raw.files.length > limits.uploadCount) {
    raw.files.length = limits.uploadCount;
    item.refusal = { code: 'limit_files', limit: limits.uploadCount };
  }
}

/** The items of a request. Read-only fields take their answers from `stored`, whatever was posted. */
export function readEntries(
  entries: Entries,
  stored: unknown,
  loading: Loading,
  context: ServerContext,
  limits: Limits,
): Item {
  const { root } = loading.form;
  return 'data' in entries
    ? buildTree(root, context, fillerOf(dataReader(loading), loading, limits), { place: entries.data, stored })
    : buildTree(root, context, fillerOf(pageReader(entries), loading, limits), { place: '', stored });
}
