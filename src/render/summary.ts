import { cellPositionsIn } from '../definition/containers.ts';
import type { Language } from '../definition/form.ts';
import { isUnseen } from '../definition/unasked-fields.ts';
import type { Elements } from '../elements/registry.ts';
import type { Item } from '../engine/item.ts';
import type { Attachment, Clone, Field, Group } from '../engine/model.ts';
import { isClone, isField, isGroup } from '../engine/tree.ts';
import { hintHtmlOf, hintTextOf, labelOf } from './labels.ts';
import { passageHtmlOf } from './passages.ts';

/** The labelled answers that every output is made from. Hidden branches are left out. */
export type Summary = Answer | Section | Table | Passage;

export interface Answer {
  kind: 'answer';
  label: string;
  /** Only in a summary with passages. */
  hint?: string;
  path: string;
  /** One line for each thing chosen; none if it is unanswered. */
  lines: string[];
  files: Attachment[];
  /** Its files are drawings, to be shown and not only named. */
  drawn: boolean;
  /** Its width in the form, as Bulma classes. */
  column?: string;
}

export interface Section {
  kind: 'section';
  label: string;
  children: Summary[];
  /** Set for a row of a clone. */
  row?: { cloneLabel: string; number: number };
}

/** A text, picture or link that stood among the questions. */
export interface Passage {
  kind: 'passage';
  /** The author's own, which may hold anything. */
  html: string;
  column?: string;
}

export interface Table {
  kind: 'table';
  label: string;
  headers: string[];
  rows: { label: string; hint?: string; cells: Summary[][] }[];
}

export interface SummaryOptions {
  elements: Elements;
  language: Language;
  /** For a stored record: its answers count, although the definition may hide them by now. */
  archived?: boolean;
  withPassages?: boolean;
  /** Lists a clone that has no rows, as a summary with passages always does. */
  withEmptyClones?: boolean;
  /** For the respondent, who has never seen the fields of the type `hidden`. */
  withoutUnseen?: boolean;
}

/** A table's items by row and column, and for each row the item whose label heads it. */
export function gridOf(table: Item<Group>): { head?: Item; cells: (Item | undefined)[] }[] {
  const columns = table.children.map((column) =>
    isGroup(column) ? cellPositionsIn(column.node).map((index) => column.children[index]) : [column],
  );
  return Array.from({ length: Math.max(0, ...columns.map((column) => column.length)) }, (_row, index) => {
    const cells = columns.map((column) => column[index]);
    return {
      cells,
      head: cells.find((cell) => cell?.node.display.labelled) ?? cells.find((cell) => cell?.node.kind !== 'content'),
    };
  });
}

const isWantedBy = ({ archived }: SummaryOptions, item: Item): boolean =>
  item.visible || (archived === true && item.stored !== undefined);

/** An answer's lines as they stand in a list of answers, where a sorter's items have numbers, say. */
export function listedLines(item: Item<Field>, elements: Elements, language: Language): string[] {
  if (item.reading.value === undefined) return [];
  return elements.inputOf(item.node).annotate?.(item.lines, item, language) ?? item.lines;
}

/** As in £5 or example.org/page, and unlike CHF 5. */
const JOINS_ITS_ANSWER = /[\p{Sc}/@#]$/u;

export function answerLines(item: Item<Field>, { elements, language, archived }: SummaryOptions): string[] {
  if (archived && item.stored === undefined) return [];
  const { prefix, suffix } = item.node.display;
  const before = prefix ? prefix + (JOINS_ITS_ANSWER.test(prefix) ? '' : ' ') : '';
  return listedLines(item, elements, language).map((line) => before + line + (suffix ? ` ${suffix}` : ''));
}

/** A container's hint stands above its answers, as any other text does. */
function hintPassage(item: Item, { withPassages }: SummaryOptions): Passage[] {
  const html = withPassages && hintHtmlOf(item);
  return html ? [{ kind: 'passage', html: `<p>${html}</p>` }] : [];
}

function summariseTable(item: Item<Group>, options: SummaryOptions): Summary[] {
  const isShown = (_cell: unknown, column: number): boolean => isWantedBy(options, item.children[column] as Item);
  const rows = gridOf(item)
    .map(({ head, cells }) => ({
      label: head ? labelOf(head, item) : '',
      hint: options.withPassages && head ? hintTextOf(head, item) : undefined,
      cells: cells.filter(isShown).map((cell) => (cell ? summarise(cell, options) : [])),
    }))
    .filter(({ cells }) => cells.some((cell) => cell.length));
  const headers = item.children.filter(isShown).map((column) => labelOf(column, item));
  return rows.length ? [{ kind: 'table', label: labelOf(item), headers, rows }, ...hintPassage(item, options)] : [];
}

const summariseChildren = (parent: Item, options: SummaryOptions): Summary[] =>
  parent.children.flatMap((child) => summarise(child, options));

function summariseRows(item: Item<Clone>, options: SummaryOptions): Summary[] {
  const { display, row } = item.node;
  const rows = item.children.map(
    (each, index): Section => ({
      kind: 'section',
      label: `${labelOf(each)} ${index + 1}`,
      children: summariseChildren(each, options),
      row: { cloneLabel: row.display.label, number: index + 1 },
    }),
  );
  const children = [...hintPassage(item, options), ...rows];
  // Rows with a name of their own no longer say what the question was.
  const needsHeading =
    display.labelled && rows.length > 0 && (row.display.label !== display.label || children.length > rows.length);
  return needsHeading ? [{ kind: 'section', label: labelOf(item), children }] : children;
}

/** Whether a group's answers stand under its label. */
export const hasHeading = ({ node, parent }: Item): boolean =>
  node.display.labelled ||
  node.type === 'table' ||
  node.flags.isOneQuestion ||
  /^(pages|table)$/.test(parent?.node.type ?? '');

export function summarise(
  item: Item,
  options: SummaryOptions,
  isWanted: boolean = isWantedBy(options, item),
): Summary[] {
  if (!isWanted || (options.withoutUnseen && isUnseen(item.node))) return [];
  const { column } = item.node.display;
  const { path } = item;
  const label = labelOf(item);
  const hint = options.withPassages ? hintTextOf(item) : undefined;
  if (isField(item)) {
    const drawn = options.elements.inputOf(item.node).files?.pictures ?? false;
    return [
      {
        kind: 'answer',
        label,
        hint,
        path,
        lines: answerLines(item, options),
        files: item.raw.files ?? [],
        drawn,
        column,
      },
    ];
  }
  if (item.node.kind === 'content') {
    const html = options.withPassages && passageHtmlOf(item);
    return html ? [{ kind: 'passage', html, column }] : [];
  }
  if (isGroup(item) && item.node.type === 'table') return summariseTable(item, options);
  // A record that is filed must show that the question was asked.
  const isEmptyClone = (options.withPassages || options.withEmptyClones) && !item.children.length;
  if (isClone(item) && (item.node.row.kind === 'field' || isEmptyClone)) {
    const lines = item.children.filter(isField).flatMap((row) => answerLines(row, options));
    return [{ kind: 'answer', label, hint, path, lines, files: [], drawn: false, column }];
  }
  if (isClone(item)) return summariseRows(item, options);
  const answers = summariseChildren(item, options);
  const children = answers.length ? [...hintPassage(item, options), ...answers] : [];
  return hasHeading(item) && children.length ? [{ kind: 'section', label, children }] : children;
}

/** A list with commas, or with `separator` if a line has a comma itself and so could not be told from its neighbours. */
export const joinedApart = (lines: string[], separator: string): string =>
  lines.join(lines.some((line) => line.includes(',')) ? separator : ', ');

/** A summary on one line, for where there is no room for its structure. */
export function onOneLine(
  summary: Summary[],
  withLabels = summary.length > 1 || summary[0]?.kind !== 'answer',
): string {
  const parts = summary.map((part) => {
    if (part.kind === 'passage') return '';
    if (part.kind === 'section') return `${part.label} (${onOneLine(part.children, true)})`;
    if (part.kind === 'table') {
      return part.rows.map((row) => `${row.label}: ${row.cells.map((cell) => onOneLine(cell)).join(' / ')}`).join('; ');
    }
    const answer = joinedApart(part.lines, ' · ');
    return withLabels && answer ? `${part.label}: ${answer}` : answer;
  });
  return parts.filter(Boolean).join('; ');
}

/** A label as it stands before an answer. */
export const asLeadIn = (label: string): string => (/[?؟:]$/.test(label) ? label : `${label}:`);
