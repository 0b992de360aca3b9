import type { Clone } from '../../engine/model.ts';
import { isGroup } from '../../engine/tree.ts';
import { isMap } from '../../files/yaml.ts';
import { isNothing, storedChild, storedRows } from '../../storage/stored-data.ts';
import { type Loading, loadRaw } from '../records/stored.ts';
import type { Reader } from './reader.ts';

/** Finds the stored row that each posted row stands for: the one with the same read-only answers, or else by position. */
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

/** Finds answers in JSON that nests like `values.yaml`. */
export function dataReader(loading: Loading): Reader<unknown> {
  return {
    child: (data, _group, child) => storedChild(data, child),
    rows(data, clone, stored) {
      const rows = storedRows(data);
      const origins = originsOf(rows, stored, clone.node);
      return rows.map((source, index) => ({ index, source, origin: origins[index] }));
    },
    raw: (data, item) => loadRaw(item, data, { ...loading, defaults: false, foreign: false, typedIn: undefined }),
    fits: (data, item) =>
      isNothing(data) || (isGroup(item) ? isMap(data) || (item.node.type === 'table' && Array.isArray(data)) : true),
  };
}
