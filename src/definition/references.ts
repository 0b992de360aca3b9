import type { Group, Node, Step } from '../engine/model.ts';
import { childIndex, formatPath, joinPath } from '../engine/paths.ts';
import { suggest } from '../files/suggest.ts';
import { Suggestions } from './suggestions.ts';

export const ID: RegExp = /^[\p{L}\d][\p{L}\p{M}\d_-]*$/u;

export function childrenOf(node: Node): Node[] {
  if (node.kind === 'group') return node.children;
  return node.kind === 'clone' ? [node.row] : [];
}

/** Every element once, from the outermost to the innermost. */
export function nodesOf(root: Node): Node[] {
  const nodes = new Set([root]);
  for (const node of nodes) for (const child of childrenOf(node)) nodes.add(child);
  return [...nodes];
}

/** The element that a path names, whatever the row or column. */
export function resolveNode(node: Node | undefined, steps: readonly Step[]): Node | undefined {
  const [step, ...rest] = steps;
  if (!node || step === undefined) return node;
  if (node.kind === 'clone') return resolveNode(node.row, typeof step === 'number' ? rest : steps);
  if (node.kind !== 'group') return undefined;
  const child = node.children[childIndex(node, step)];
  if (child || node.type !== 'table') return resolveNode(child, rest);
  for (const column of node.children) {
    const found = resolveNode(column, steps);
    if (found) return found;
  }
  return undefined;
}

/** A path without the rows and columns that it runs through. */
export const barePathOf = (path: string): string => path.replace(/\[\d+\]|\.COL\d+(?=\.)/g, '');

/** Every field and clone by its path, without row numbers and, in a table of like columns, without columns. */
export function listPaths(node: Node, path = '', into: Map<string, Node> = new Map()): Map<string, Node> {
  if (node.kind === 'field' || node.kind === 'clone') into.set(path, node);
  if (node.kind === 'clone') listPaths(node.row, path, into);
  if (node.kind !== 'group') return into;
  const [first] = node.children;
  if (first && node.flags.alike) return listPaths(first, path, into);
  for (const child of node.children) listPaths(child, joinPath(path, child.id), into);
  return into;
}

/** Looks up the paths that a definition names, and says what is wrong with those that lead nowhere. */
export class References {
  private paths?: string[];
  private readonly suggestions: Suggestions = new Suggestions();

  constructor(private readonly root: Group) {}

  resolve(steps: readonly Step[]): Node | undefined {
    return steps.length ? resolveNode(this.root, steps) : undefined;
  }

  /** Gives nothing if the path names an answer. */
  complaint(steps: readonly Step[]): [message: string, hint?: string] | undefined {
    const node = this.resolve(steps);
    if (node?.kind === 'field' || node?.kind === 'clone') return undefined;
    const path = formatPath(steps);
    if (node) return [`\`${path}\` is a ${node.type}, which has no answer of its own.`, 'Name a field.'];
    return [`\`${path}\` names no field.`, this.suggestions.foundBy(() => this.hintFor(path, steps))];
  }

  private hintFor(path: string, steps: readonly Step[]): string | undefined {
    this.paths ??= [...listPaths(this.root).keys()];
    const namesake = this.paths.find((known) => `.${known}`.endsWith(`.${steps.at(-1)}`));
    return namesake ? `Did you mean \`${namesake}\`? A path begins at the top of the form.` : suggest(path, this.paths);
  }
}
