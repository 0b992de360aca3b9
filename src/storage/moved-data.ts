import type { Form } from '../definition/form.ts';
import { nodeBelow, presentPathOf } from '../definition/moves.ts';
import type { Node, Step } from '../engine/model.ts';
import { isMap } from '../files/yaml.ts';
import { isNothing, storedRows } from './stored-data.ts';

/** Carries the answers in nested data to the fields that name their old paths in `was`. */

interface Carried {
  from: Step[];
  to: Step[];
  value: unknown;
}

const entriesOf = (value: object): [Step, unknown][] =>
  Array.isArray(value) ? [...value.entries()] : Object.entries(value);

/** Whether `value` was stored for this element, and not for one of another kind that had its id before. */
function isAtHome(node: Node | undefined, value: unknown): boolean {
  if (node?.kind === 'field' || (node?.kind === 'clone' && node.row.kind === 'field')) return true;
  if (node?.kind === 'clone' && Array.isArray(value)) return value.every((row) => isNothing(row) || isMap(row));
  return typeof value === 'object' && entriesOf(value ?? {}).some(([step]) => nodeBelow(node, step));
}

/** Gives `value` without what has moved, which is added to `carried`. */
function takeMoved(value: unknown, node: Node | undefined, path: Step[], form: Form, carried: Carried[]): unknown {
  if (isNothing(value)) return value;
  const to = isAtHome(node, value) ? undefined : presentPathOf(form, path);
  if (to) {
    carried.push({ from: path, to, value });
    return undefined;
  }
  if (typeof value !== 'object' || (node?.kind === 'field' && !isMap(value))) return value;
  const before = carried.length;
  const left = entriesOf(value as object).map(
    ([step, inner]) => [step, takeMoved(inner, nodeBelow(node, step), [...path, step], form, carried)] as const,
  );
  if (carried.length === before) return value;
  if (left.every(([, inner]) => inner !== '' && isNothing(inner))) return undefined;
  // An emptied row keeps its position, so that the rows after it keep theirs.
  if (Array.isArray(value)) return left.map(([, inner]) => inner ?? {});
  return Object.fromEntries(left.filter(([, inner]) => inner !== undefined));
}

/** Gives a copy of `data` that has `value` at `path`, or nothing if another answer is in the way. */
function withValueAt(data: unknown, [step, ...rest]: Step[], value: unknown): unknown {
  if (step === undefined) return data === undefined || data === null ? value : undefined;
  if (typeof step === 'number') {
    const rows = storedRows(data);
    const row = withValueAt(rows[step], rest, value);
    const length = Math.max(rows.length, step + 1);
    return row === undefined ? row : Array.from({ length }, (_row, at) => (at === step ? row : (rows[at] ?? {})));
  }
  if (!isNothing(data) && !isMap(data)) return undefined;
  const map = isMap(data) ? data : {};
  const inner = withValueAt(Object.hasOwn(map, step) ? map[step] : undefined, rest, value);
  return inner === undefined ? inner : { ...map, [step]: inner };
}

/** An answer whose new place is taken stays where it was, so nothing is ever lost. */
export function withMovesApplied<Data>(data: Data, form: Form): Data {
  if (!form.moves.length) return data;
  const carried: Carried[] = [];
  let result: unknown = takeMoved(data, form.root, [], form, carried);
  const blocked: Carried[] = [];
  for (const entry of carried) {
    const placed = withValueAt(result, entry.to, entry.value);
    if (placed === undefined) blocked.push(entry);
    else result = placed;
  }
  for (const { from, value } of blocked) {
    result = withValueAt(result, from, value);
    if (result === undefined) return data;
  }
  return result as Data;
}

/**
 * For a record that is about to be stored. What could be carried was carried when it was opened, so a place that is free
 * now has been cleared on purpose. An empty text keeps another old answer from turning up there.
 */
export function withClearedPlacesMarked(data: Record<string, unknown>, form: Form): Record<string, unknown> {
  const carried: Carried[] = [];
  if (form.moves.length) takeMoved(data, form.root, [], form, carried);
  return carried.reduce((marked, { to }) => (withValueAt(marked, to, '') as typeof data | undefined) ?? marked, data);
}
