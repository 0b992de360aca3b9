import { checkOrder } from '../elements/common.ts';
import type { Compiler, Parsed } from '../elements/element.ts';
import type { Choice, Clone, Display, Field, Group, Node } from '../engine/model.ts';
import type { Report } from '../files/report.ts';
import type { YamlMap } from '../files/yaml.ts';
import type { CommonPart } from './common-part.ts';
import { ID } from './references.ts';
import type { CONTAINERS } from './schemas.ts';
import { holdsElements, isElement } from './type-names.ts';

/** Gives each kind of container its shape, once its children are compiled. */

const named = (label: string): Display => ({ label, labelled: true, options: {} });

/** A fieldset may be a heading alone. But if its elements only stand in the wrong place, the form must not go without them. */
export function reportMissingChildren(id: string, { at, value }: { at: number; value: YamlMap }, report: Report): void {
  const [key, stray] =
    [...value.entries].find(([, entry]) => isElement(entry.value) || holdsElements(entry.value)) ?? [];
  const hint = 'Write `children:`, and indent its elements further than that.';
  if (stray) report.error(stray.at, `The fieldset \`${id}\` has \`${key}\` in place of \`children\`.`, hint);
  else report.warn(at, `The fieldset \`${id}\` has no \`children\`, so it is empty.`, hint);
}

export function buildTable(
  common: CommonPart,
  children: Node[],
  options: Partial<Parsed<typeof CONTAINERS.table>>,
  compiler: Compiler,
): Group {
  const { headers = [], repeat = 0 } = options;
  const isWrittenWrongly = ('repeat' in options && !repeat) || ('headers' in options && !options.headers);
  if (!headers.length && !repeat && !isWrittenWrongly) {
    compiler.error([], 'A table needs `repeat`, the number of its columns, or `headers`, their headings.');
  }
  // The columns share their elements; each gets answers of its own as items.
  const columns = Array.from({ length: Math.max(repeat, headers.length, 1) }, (_column, index): Group => {
    const display = named(headers[index] || `${common.display.label} ${index + 1}`);
    return { kind: 'group', type: 'column', id: `COL${index + 1}`, display, flags: {}, children };
  });
  return { ...common, flags: { alike: true }, kind: 'group', children: columns };
}

export function buildClone(
  common: CommonPart,
  children: Node[],
  options: Partial<Parsed<typeof CONTAINERS.clone>>,
  mostRows: number,
  compiler: Compiler,
): Clone {
  const min = options.min ?? 1;
  const max = Math.min(options.max ?? mostRows, mostRows);
  if (min > mostRows)
    compiler.error(['min'], `\`min\` is above the site's limit of ${mostRows} rows (limits.cloneRows).`);
  else checkOrder({ min, max }, compiler, []);
  if (options.item_label) compiler.noteLabel(['item_label'], options.item_label.trim());
  const row: Group = {
    kind: 'group',
    type: 'row',
    id: common.id,
    display: named(options.item_label?.trim() || common.display.label),
    flags: {},
    children,
  };
  return { ...common, kind: 'clone', row, min, max };
}

export function buildPages(
  common: CommonPart,
  children: Node[],
  options: Partial<Parsed<typeof CONTAINERS.pages>>,
  isWizard: boolean | undefined,
): Group {
  const tabs = children.map((child, index) => options.headers?.[index] || child.display.label);
  children.forEach((child, index) => {
    // The mail and the error summary call a page what its tab does.
    if (!child.display.labelled && child.kind === 'group') child.display.label = tabs[index] as string;
  });
  return { ...common, flags: { tabs, isWizard: isWizard || undefined }, kind: 'group', children };
}

/** A row's value is its key in a record. Where that cannot be part of a path, its letters and digits are. */
function idsOfRows(rows: Choice[]): string[] {
  const taken = new Set(rows.map(({ value }) => value));
  return rows.map(({ value }, index) => {
    if (ID.test(value)) return value;
    let id = value.match(/[\p{L}\d][\p{L}\p{M}\d]*/gu)?.join('_') ?? `row${index + 1}`;
    while (taken.has(id)) id += `_${index + 1}`;
    taken.add(id);
    return id;
  });
}

/** One question with several rows, each of which is a field like `field`. */
export function buildRows(field: Field, rows: Choice[]): Group & { children: Field[] } {
  const { id, type, readonly, display } = field;
  const ids = idsOfRows(rows);
  const children = rows.map(({ value, text }, index): Field => {
    const rowId = ids[index] as string;
    const flags = { ...field.flags, storedAs: rowId === value ? undefined : value };
    return { ...field, id: rowId, flags, display: named(text) };
  });
  return { kind: 'group', id, type, readonly, display, flags: { isOneQuestion: true }, children };
}

/** The cells of a table's column from top to bottom, as positions among its children; -1 is an empty cell. */
export function cellPositionsIn(column: Group): number[] {
  return column.children.flatMap((child, index) => (child.flags.double ? [index, -1] : [index]));
}
