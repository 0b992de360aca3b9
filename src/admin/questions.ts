import type { Clone, Field, Node } from '../engine/model.ts';
import { joinPath } from '../engine/paths.ts';

/** A form's fields in their order, named by the words that people saw. */

interface Heading {
  text: string;
  /** Without it, a label does not say what was asked, as in a row of a matrix. */
  isNeeded: boolean;
}

export interface Question {
  path: string;
  field: Field;
  /** From the outermost to its own label. */
  headings: Heading[];
}

/** How many rows of a clone are listed. With nothing, its fields are listed once, and their paths have no row. */
export type RowsOf = (clone: Clone, path: string) => number | undefined;

export const withoutRows = (path: string): string => path.replace(/\[\d+\]/g, '');

function below(node: Node, path: string, above: Heading[], rowsOf: RowsOf, own: Heading): Question[] {
  const headings = [...above, own];
  if (node.kind === 'field') return [{ path, field: node, headings: [...above, { ...own, isNeeded: true }] }];
  if (node.kind === 'group') return inside(node, path, headings, rowsOf);
  if (node.kind !== 'clone') return [];
  const rows = rowsOf(node, path);
  if (rows === undefined) return below(node.row, path, above, rowsOf, { ...own, isNeeded: true });
  const label = node.row.kind === 'field' ? own.text : node.row.display.label;
  return Array.from({ length: rows }, (_row, index) =>
    below(node.row, joinPath(path, index), above, rowsOf, { text: `${label} ${index + 1}`, isNeeded: true }),
  ).flat();
}

function inside(node: Node, path: string, headings: Heading[], rowsOf: RowsOf): Question[] {
  return (node.kind === 'group' ? node.children : []).flatMap((child) => {
    const isNeeded = node.type === 'table' || child.flags.isOneQuestion === true;
    return below(child, joinPath(path, child.id), headings, rowsOf, { text: child.display.label, isNeeded });
  });
}

/** `root` is the form's, or a clone's row. */
export function questionsIn(root: Node, rowsOf: RowsOf = () => undefined): Question[] {
  if (root.kind === 'field') return below(root, '', [], rowsOf, { text: root.display.label, isNeeded: true });
  return inside(root, '', [], rowsOf);
}

const joined = (headings: Heading[]): string =>
  headings
    .map(({ text }) => text.replace(/\s+/g, ' ').replace(/:$/, '').trim())
    .filter(Boolean)
    .join(' › ');

/** Each question's label, with as much before it as tells it from the others and from `taken`. */
export function labelsOf(questions: Question[], taken: string[] = []): string[] {
  const ways: ((question: Question) => string)[] = [
    ({ headings }) => joined(headings),
    ({ headings, path }) => `${joined(headings)} (${path})`.trim(),
  ];
  let labels = questions.map(({ headings }) => joined(headings.filter(({ isNeeded }) => isNeeded)));
  for (const longer of ways) {
    const uses = new Map<string, number>();
    for (const label of ['', ...taken, ...labels]) uses.set(label, (uses.get(label) ?? 0) + 1);
    labels = labels.map((label, index) => (uses.get(label) === 1 ? label : longer(questions[index] as Question)));
  }
  return labels;
}
