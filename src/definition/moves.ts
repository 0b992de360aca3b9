import type { Group, Node, Step } from '../engine/model.ts';
import { childIndex, formatPath, parsePath } from '../engine/paths.ts';
import { ID, resolveNode } from './references.ts';

/** What `was` means: the answers that were stored or typed at one path belong at another now. */

export interface Move {
  from: Step[];
  /** Through the first row of each clone, and the first column of each table. */
  to: Step[];
  node: Node;
}

/** One entry of a `was`, until the whole form is known. */
export interface PendingMove {
  node: Node;
  written: string;
  /** For a row of a matrix, `written` is the key that it had there, and may be any text. */
  isRow?: boolean;
  warn(message: string, hint?: string): void;
}

/** The position of the row or column that a step names. */
function positionOf(step: Step | undefined): number | undefined {
  if (typeof step === 'number') return step;
  return /^COL[1-9]\d*$/.test(step ?? '') ? Number(step?.slice('COL'.length)) - 1 : undefined;
}

function firstPaths(node: Node, path: Step[] = [], into: Map<Node, Step[]> = new Map()): Map<Node, Step[]> {
  if (into.has(node)) return into;
  into.set(node, path);
  if (node.kind === 'clone') firstPaths(node.row, [...path, 0], into);
  if (node.kind === 'group') for (const child of node.children) firstPaths(child, [...path, child.id], into);
  return into;
}

function complaintAbout({ node }: PendingMove, from: Step[], root: Group, earlier: Move[]): string[] | undefined {
  const path = formatPath(from);
  const rival = earlier.find((move) => formatPath(move.from) === path);
  if (rival) return [`\`${rival.node.id}\` has \`was: ${path}\` already, so this one is ignored.`];
  // A container that is still there may have handed some of its fields on, or have been a field itself.
  const present = resolveNode(root, from);
  if (present?.kind !== 'field' || node.kind !== 'field' || from.some((step) => positionOf(step) !== undefined))
    return undefined;
  const hint = '`was` names a path that the form no longer has.';
  return [`\`${path}\` is still a field, so its answers stay there.`, hint];
}

/** The key may have the matrix's path before it, as in any other `was`. */
function formerPathOfRow(path: Step[], written: string): Step[] {
  const matrix = path.slice(0, -1).filter((step) => positionOf(step) === undefined);
  const lead = `${formatPath(matrix)}.`;
  return [...matrix, written.startsWith(lead) ? written.slice(lead.length) : written];
}

/** The longest paths come first, so that a field's own `was` wins over its container's. */
export function compileMoves(pending: PendingMove[], root: Group): Move[] {
  const paths = pending.length ? firstPaths(root) : undefined;
  const moves: Move[] = [];
  for (const entry of pending) {
    const { node, written, warn } = entry;
    const to = paths?.get(node) ?? [];
    if (entry.isRow) {
      moves.push({ from: formerPathOfRow(to, written), node, to });
      continue;
    }
    const from = parsePath(written.trim());
    if (!from?.every((step) => ID.test(`${step}`))) {
      warn(`“${written}” is not a path, so this \`was\` is ignored.`, 'Write the old ids with dots: contact.name.');
      continue;
    }
    const [message, hint] = complaintAbout(entry, from, root, moves) ?? [];
    if (message) warn(message, hint);
    else moves.push({ from, node, to });
  }
  return moves.sort((a, b) => b.from.length - a.from.length);
}

/** The position of the child that a record holds under this key, or -1. */
export function indexOfKey(group: Group, key: Step): number {
  const index = childIndex(group, key);
  return index < 0 && group.flags.isOneQuestion
    ? group.children.findIndex(({ flags }) => flags.storedAs === key)
    : index;
}

/** The element that one step leads to. formserver keyed a table's columns 1, 2, … */
export function nodeBelow(node: Node | undefined, step: Step): Node | undefined {
  if (node?.kind === 'clone') return typeof step === 'number' ? node.row : nodeBelow(node.row, step);
  if (node?.kind !== 'group') return undefined;
  const column = node.type === 'table' ? `COL${typeof step === 'number' ? step + 1 : step}` : '';
  return node.children[indexOfKey(node, step)] ?? node.children[childIndex(node, column)];
}

/** `path` as the form spells it, if it ends at a field. What has no row or column yet goes into the first. */
function fieldPathOf(node: Node | undefined, path: readonly Step[]): Step[] | undefined {
  const [step, ...rest] = path;
  const via = (first: Step, inner: Node | undefined, steps: readonly Step[]): Step[] | undefined => {
    const below = fieldPathOf(inner, steps);
    return below && [first, ...below];
  };
  const position = positionOf(step);
  if (node?.kind === 'clone') return position === undefined ? via(0, node.row, path) : via(position, node.row, rest);
  if (node?.kind !== 'group' || step === undefined) return node?.kind === 'field' && !path.length ? [] : undefined;
  const child = nodeBelow(node, step);
  if (child) return via(child.id, child, rest);
  if (position === 0 && node.type !== 'table') return fieldPathOf(node, rest);
  return node.flags.alike && position === undefined ? via('COL1', node.children[0], path) : undefined;
}

/** Rows and columns keep their positions. Out of a clone or table, only the first has a place to go to. */
function applyMove({ from, to }: Move, path: readonly Step[]): Step[] | undefined {
  const positions: number[] = [];
  let at = 0;
  for (const step of from) {
    while (path[at] !== step && positionOf(path[at]) !== undefined) positions.push(positionOf(path[at++]) as number);
    if (path[at++] !== step) return undefined;
  }
  const start = to.map((step) => {
    if (step === 0) return positions.shift() ?? 0;
    return step === 'COL1' ? `COL${(positions.shift() ?? 0) + 1}` : step;
  });
  return positions.some(Boolean) ? undefined : [...start, ...path.slice(at)];
}

/** A field may have been renamed inside a container that has moved, inside another that has. */
const MOST_MOVES_IN_A_ROW = 3;

/** The path of the field that shows the answer at `path` today. A field that is still there always keeps its answer. */
export function presentPathOf(
  form: { root: Group; moves: readonly Move[] },
  path: readonly Step[],
  movesLeft: number = MOST_MOVES_IN_A_ROW,
): Step[] | undefined {
  const present = fieldPathOf(form.root, path);
  if (present || !movesLeft) return present;
  for (const move of form.moves) {
    const moved = applyMove(move, path);
    const found = moved && presentPathOf(form, moved, movesLeft - 1);
    if (found) return found;
  }
  return undefined;
}
