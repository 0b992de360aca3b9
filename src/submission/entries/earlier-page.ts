import { labelFrom } from '../../definition/elements.ts';
import type { Form } from '../../definition/form.ts';
import { presentPathOf } from '../../definition/moves.ts';
import { barePathOf, resolveNode } from '../../definition/references.ts';
import { loadChoice } from '../../elements/choice/choices.ts';
import type { Elements } from '../../elements/registry.ts';
import type { Item } from '../../engine/item.ts';
import { fullLabel } from '../../engine/messages.ts';
import type { Field, Node } from '../../engine/model.ts';
import { FILE, gatherRaw, ORDER, ROW } from '../../engine/names.ts';
import { formatPath, parsePath } from '../../engine/paths.ts';
import { isField, itemAtPath } from '../../engine/tree.ts';
import { joinedApart } from '../../render/summary.ts';
import type { Site } from '../../site/site.ts';
import type { Posted } from './page-reader.ts';

/** The entries of a page that was made from an earlier version of its form. */

/** Far more steps than containers may be nested, and few enough for a recursive search. */
const LONGEST_PATH = 500;

/** The name that the control of this name has today. */
export function presentNameOf(name: string, form: Form): string {
  const steps = parsePath(name);
  const present = steps && steps.length <= LONGEST_PATH && presentPathOf(form, steps);
  return present ? formatPath(present) : name;
}

const prefixOf = (name: string): string => [FILE, ORDER].find((prefix) => name.startsWith(prefix)) ?? '';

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
    const node = name.startsWith(FILE) ? undefined : nodeNamed(name.slice(prefixOf(name).length), form);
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

/** Something that the person entered, and that the present form would not send. */
export interface DroppedEntry {
  label: string;
  answer: string;
}

/** A page posts its hidden fields too, with what they began with. */
function isUntouched({ node, offered }: Item<Field>, texts: string[]): boolean {
  const atFirst =
    node.initial?.values.length || !node.flags.startsOnFirstChoice ? node.initial?.values : offered.slice(0, 1);
  return `${texts}` === `${atFirst}`;
}

function keepsTexts(item: Item<Field>, texts: string[], elements: Elements): boolean {
  const { node, visible, raw, reading } = item;
  if (node.flags.constant || node.formula !== undefined) return true;
  if (node.readonly) return texts.every((text) => raw.values.includes(text.replaceAll('\r\n', '\n')));
  if (!visible) return isUntouched(item, texts);
  const handling = elements.inputOf(node).files;
  return (!handling || handling.pictures === true) && (texts.length < 2 || Array.isArray(reading.value));
}

function labelFor(path: string, item: Item | undefined, retired: Node | undefined): string {
  if (item && !retired) return fullLabel(item, ({ node }) => node.display.label);
  const label = retired?.display.label ?? labelFrom(barePathOf(path).replace(/.*\./, ''));
  const positions = Array.from(path.matchAll(/\[(\d+)\]|\.COL(\d+)/g), ([, row, column]) => column ?? Number(row) + 1);
  return positions.length ? `${label} (${positions.join(', ')})` : label;
}

/** `posted` has its present names, and `root` is what the next page shows. */
export function droppedEntries(posted: Posted, root: Item, form: Form, site: Site): DroppedEntry[] {
  const { values, files, strayFiles } = posted;
  const named = [...values.keys()].map((name) => (name.startsWith(FILE) ? name.slice(FILE.length) : name));
  const paths = new Set([...named.filter((name) => !name.startsWith('_')), ...files.keys(), ...strayFiles.keys()]);
  const retiredFields = site.catalogue.get(form.name)?.retired;
  return [...paths].flatMap((path) => {
    const item = itemAtPath(root, path);
    const field = item && isField(item) ? item : undefined;
    const retired = retiredFields?.get(barePathOf(path));
    const raw = gatherRaw(path, (name) => values.get(name) ?? []);
    const texts = raw.values.filter((text) => text.trim());
    const keepsFiles = field?.visible && site.elements.inputOf(field.node).files;
    const attachments = keepsFiles ? [] : [...(raw.files ?? []), ...(files.get(path) ?? [])];
    const { choices } = (retired ?? field?.node)?.flags ?? {};
    const lines = [
      ...(field && keepsTexts(field, texts, site.elements) ? [] : texts).map(
        (text) => choices?.get(text)?.text ?? text,
      ),
      ...attachments.map(({ file }) => file || `${form.language.messages.signature_drawn}`),
      ...(strayFiles.get(path) ?? []),
    ];
    return lines.length ? [{ label: labelFor(path, item, retired), answer: joinedApart(lines, '\n') }] : [];
  });
}
