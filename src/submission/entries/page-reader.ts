import type { Elements } from '../../elements/registry.ts';
import type { Attachment, Locale, Problem } from '../../engine/model.ts';
import { FOLDED_GROUP, gatherRaw, NO_SCRIPT, ROW } from '../../engine/names.ts';
import { joinPath } from '../../engine/paths.ts';
import { retyped } from '../records/stored.ts';
import type { Reader } from './reader.ts';

/** What a page or `curl -F` posted. */
export interface Posted {
  values: Map<string, string[]>;
  files: Map<string, Attachment[]>;
  /** Why a file for the field of this name was not taken. */
  refusals: Map<string, Problem>;
  /** The names of the files that came for no field that takes any. */
  strayFiles: Map<string, string[]>;
  /** Set where the page was in another language than the reply will be, as after a switch. */
  typedIn?: Locale;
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

/** Finds answers by the names of their controls, which are their paths. */
export function pageReader({ values, files, refusals, typedIn }: Posted, elements: Elements): Reader<string> {
  const rows = indexRows([...values.keys(), ...files.keys(), ...refusals.keys()]);
  const unbuilt = new Set(values.has(NO_SCRIPT) ? [] : values.get(FOLDED_GROUP));
  return {
    isUnbuilt: (path) => unbuilt.has(path),
    child: (path, _group, child) => joinPath(path, child.id),
    rows: (path) =>
      [...(rows.get(path) ?? [])]
        .sort((a, b) => a - b)
        .map((index) => {
          const source = joinPath(path, index);
          const marker = values.get(ROW + source)?.[0] ?? `${index}`;
          return { index, source, origin: /^\d+$/.test(marker) ? Number(marker) : undefined };
        }),
    raw(path, item) {
      const typed = gatherRaw(path, (name) => values.get(name) ?? []);
      const raw = typedIn ? retyped(typed, item, typedIn, elements) : typed;
      const added = files.get(path);
      item.refusal = refusals.get(path);
      return added ? { ...raw, files: [...(raw.files ?? []), ...added] } : raw;
    },
  };
}
