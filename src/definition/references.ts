import type { Group, Node, Step } from '../engine/model.ts';
import { childIndex, formatPath, joinPath, parsePath } from '../engine/paths.ts';
import { suggest } from '../files/suggest.ts';
import { Suggestions } from './suggestions.ts';
import { isUnseen } from './unasked-fields.ts';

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

const holdsAnswer = (node: Node | undefined): boolean => node?.kind === 'field' || node?.kind === 'clone';

/** For each id, the paths of the containers that hold an element with it. They run through all rows and like columns. */
function listPlaces(node: Node, path: Step[] = [], into: Map<Step, Step[][]> = new Map()): Map<Step, Step[][]> {
  if (node.kind === 'clone') return listPlaces(node.row, path, into);
  if (node.kind !== 'group') return into;
  for (const child of node.children) {
    if (!into.get(child.id)?.push(path)) into.set(child.id, [path]);
    if (!node.flags.alike) listPlaces(child, [...path, child.id], into);
  }
  return node.flags.alike ? listPlaces(node.children[0] as Node, path, into) : into;
}

const MOST_CANDIDATES_NAMED = 8;

/** Looks up the paths that a definition names, and says what is wrong with those that lead nowhere. */
export class References {
  private paths?: string[];
  private places?: Map<Step, Step[][]>;
  private readonly suggestions: Suggestions = new Suggestions();

  constructor(private readonly root: Group) {}

  resolve(steps: readonly Step[]): Node | undefined {
    return steps.length ? resolveNode(this.root, steps) : undefined;
  }

  /** Whether a whole path names a field of the type `hidden`. */
  isUnseen(steps: readonly Step[]): boolean {
    const node = this.resolve(steps);
    return node !== undefined && isUnseen(node);
  }

  /** The whole paths that `steps` may mean: itself if it is one, and otherwise those that end in it. */
  candidates(steps: readonly Step[]): Step[][] {
    return this.wholePaths(steps, holdsAnswer);
  }

  /** The whole paths of a matrix's rows, where `steps` means one matrix and no field. */
  rowsOfMatrix(steps: readonly Step[]): Step[][] | undefined {
    const isMatrix = (node: Node | undefined): boolean => node?.flags.isOneQuestion === true;
    const [only, other] = this.wholePaths(steps, (node) => holdsAnswer(node) || isMatrix(node));
    const node = only && !other ? this.resolve(only) : undefined;
    return only && node && isMatrix(node) ? childrenOf(node).map(({ id }) => [...only, id]) : undefined;
  }

  private wholePaths(steps: readonly Step[], isWanted: (node: Node | undefined) => boolean): Step[][] {
    if (isWanted(this.resolve(steps))) return [[...steps]];
    this.places ??= listPlaces(this.root);
    const wholes = (this.places.get(steps[0] ?? '') ?? []).map((place) => [...place, ...steps]);
    return wholes.filter((whole) => isWanted(this.resolve(whole)));
  }

  /** The whole path, where `steps` is the end of exactly one. */
  complete(steps: Step[]): Step[] {
    const [only, other] = this.candidates(steps);
    return only && !other ? only : steps;
  }

  /** The path that an author wrote, made whole. Text that is no path becomes one step, which names no field. */
  read(written: string): Step[] {
    return this.complete(parsePath(written.trim()) ?? [written]);
  }

  /** Gives nothing if the whole path names an answer. */
  complaint(steps: readonly Step[]): [message: string, hint?: string] | undefined {
    const node = this.resolve(steps);
    if (holdsAnswer(node)) return undefined;
    const path = formatPath(steps);
    const candidates = this.candidates(steps).map((whole) => `\`${formatPath(whole)}\``);
    if (candidates.length > 1) {
      const named = candidates.slice(0, MOST_CANDIDATES_NAMED).join(' or ');
      const more = candidates.length > MOST_CANDIDATES_NAMED ? ` It fits ${candidates.length} fields in all.` : '';
      return [`\`${path}\` could be ${named}.${more}`, 'Write enough of the path to tell them apart.'];
    }
    if (node) {
      const [first] = listPaths(node, path).keys();
      const hint = first ? `Name a field, such as \`${first}\`.` : 'Name a field.';
      return [`\`${path}\` is a ${node.type}, which has no answer of its own.`, hint];
    }
    return [`\`${path}\` names no field.`, this.suggestions.foundBy(() => this.hintFor(path, steps))];
  }

  private hintFor(path: string, steps: readonly Step[]): string | undefined {
    const outer = steps.slice(0, -1);
    const field = this.resolve(this.complete(outer));
    if (field?.kind === 'field' && field.offers) {
      const name = formatPath(outer);
      return `Ask for one of its choices with \`'…' in ${name}\`, or for the one that comes first with \`first(${name})\`.`;
    }
    this.paths ??= [...listPaths(this.root).keys()];
    const namesake = this.paths.find((known) => `.${known}`.endsWith(`.${steps.at(-1)}`));
    if (namesake) return `Did you mean \`${namesake}\`?`;
    const ends = this.paths.map((known) => known.split('.').slice(-steps.length).join('.'));
    return suggest(path, [...this.paths, ...ends]);
  }
}
