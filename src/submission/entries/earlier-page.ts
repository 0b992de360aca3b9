import type { Form } from '../../definition/form.ts';
import { presentPathOf } from '../../definition/moves.ts';
import { resolveNode } from '../../definition/references.ts';
import { loadChoice } from '../../elements/choice/choices.ts';
import type { Node } from '../../engine/model.ts';
import { FILE, ORDER, OTHER_TEXT, ROW } from '../../engine/names.ts';
import { formatPath, parsePath } from '../../engine/paths.ts';
import type { Posted } from './page-reader.ts';

/** Carries the entries of a page that was made from an earlier version of its form over to the present one. */

/** Far more steps than containers may be nested, and few enough for a recursive search. */
const LONGEST_PATH = 500;

/** The name that the control of this name has today. */
export function presentNameOf(name: string, form: Form): string {
  const steps = parsePath(name);
  const present = steps && steps.length <= LONGEST_PATH && presentPathOf(form, steps);
  return present ? formatPath(present) : name;
}

const prefixOf = (name: string): string => [FILE, ORDER, OTHER_TEXT].find((prefix) => name.startsWith(prefix)) ?? '';

const rowsIn = (path: string): string[] => Array.from(path.matchAll(/\]/g), ({ index }) => path.slice(0, index + 1));

/** Gives the entries the names and the choices that `was` leads to. One whose new name is taken keeps its old one. */
export function withPresentNames(posted: Posted, form: Form): Posted {
  const renamed = <Value>(entries: Map<string, Value>): Map<string, Value> => {
    const result = new Map<string, Value>();
    for (const [name, value] of entries) {
      const present = prefixOf(name) + presentNameOf(name.slice(prefixOf(name).length), form);
      result.set(entries.has(present) || result.has(present) ? name : present, value);
    }
    return result;
  };
  const values = renamed(posted.values);
  for (const [name, texts] of values) {
    const node =
      name.startsWith(FILE) || name.startsWith(OTHER_TEXT)
        ? undefined
        : nodeNamed(name.slice(prefixOf(name).length), form);
    if (node?.kind === 'field' && node.flags.choices)
      values.set(
        name,
        texts.map((text) => loadChoice(text, node, false)),
      );
  }
  // A row's mark says which stored row it began as, and so goes where its fields go.
  for (const name of posted.values.keys()) {
    const [before, after] = [rowsIn(name), rowsIn(presentNameOf(name, form))];
    for (const [index, row] of before.length === after.length ? before.entries() : []) {
      const mark = posted.values.get(ROW + row);
      if (mark) values.set(ROW + after[index], mark);
    }
  }
  return { values, files: renamed(posted.files), refusals: renamed(posted.refusals), strayFiles: posted.strayFiles };
}

function nodeNamed(name: string, form: Form): Node | undefined {
  const steps = parsePath(name);
  return steps && steps.length <= LONGEST_PATH ? resolveNode(form.root, steps) : undefined;
}
