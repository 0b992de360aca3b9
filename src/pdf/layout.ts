import { MOUNT_PATH } from '../definition/form.ts';
import type { Messages } from '../engine/messages.ts';
import { type Markup, plainMarkupOf } from '../render/plain-markup.ts';
import type { Answer, Section, Summary, Table } from '../render/summary.ts';
import type { PdfContent } from './content.ts';
import type { PdfFiles } from './files.ts';

/** Turns a summary into the `parts` of the template. Files are read one after another, so that few are in memory. */

interface LayoutContext {
  files: PdfFiles;
  messages: Messages;
  baseUrl?: string;
}

const TWELFTHS: Record<string, number> = {
  'one-quarter': 3,
  'one-fifth': 2,
  'one-third': 4,
  'two-fifths': 5,
  half: 6,
  'three-fifths': 7,
  'two-thirds': 8,
  'three-quarters': 9,
  'four-fifths': 10,
};
/** On paper, one twelfth would not hold a word. */
const NARROWEST = 2;
/** A longer answer gets the whole width, and keeps its clone out of a table. */
const LONGEST_SHORT_ANSWER = 200;
const MOST_COLUMNS_ON_A_PAGE = 5;
/** Typst refuses a longer one. */
const LONGEST_LINK = 8000;

function twelfthsOf(column = ''): number {
  const names = Array.from(column.matchAll(/\bis-([\w-]+?)(?:-tablet|-desktop)?(?=\s|$)/g), ([, name = '']) => name);
  const widths = names.map((name) => (/^\d+$/.test(name) ? Number(name) : Number(TWELFTHS[name])));
  return Math.min(12, Math.max(NARROWEST, widths.find(Boolean) ?? 12));
}

const isShort = (part: Summary): part is Answer =>
  part.kind === 'answer' && !part.files.length && part.lines.join().length <= LONGEST_SHORT_ANSWER;

const idOf = ({ path }: Answer): string => path.replace(/.*\]\./, '');

/** A clone whose rows hold a few short answers is easiest to read as a table, with the rows' numbers. */
function asOneTable(rows: Section[]): Table | undefined {
  const answers = rows.flatMap(({ children }) => children);
  if (rows.length < 2 || !answers.length || !answers.every(isShort)) return undefined;
  const labels = new Map(answers.map((answer) => [idOf(answer), answer.label]));
  // One heading could not stand for labels that differ from row to row, and has no room for a hint.
  const fitsHeading = (answer: Answer): boolean => !answer.hint && answer.label === labels.get(idOf(answer));
  const isNumberedOnly = rows.every(({ label, row }) => label === `${row?.cloneLabel} ${row?.number}`);
  if (labels.size > MOST_COLUMNS_ON_A_PAGE || !answers.every(fitsHeading) || !isNumberedOnly) return undefined;
  return {
    kind: 'table',
    label: rows[0]?.row?.cloneLabel ?? '',
    headers: [...labels.values()],
    rows: rows.map(({ row, children }) => ({
      label: `${row?.number}`,
      cells: [...labels.keys()].map((id) => children.filter((answer) => idOf(answer as Answer) === id)),
    })),
  };
}

function withClonesAsTables(parts: Summary[]): Summary[] {
  const runs: Summary[][] = [];
  for (const part of parts) {
    if (part.kind === 'section' && (part.row?.number ?? 1) > 1) runs.at(-1)?.push(part);
    else runs.push([part]);
  }
  return runs.flatMap((run) => (run.length > 1 && asOneTable(run as Section[])) || run);
}

/** A cell is too narrow for a group or a table of its own, so the columns go below each other. */
function columnsAsSections({ label, headers, rows }: Table): Section {
  const column = (index: number): Summary[] => rows.flatMap(({ cells }) => cells[index] ?? []);
  const children = headers.map(
    (header, index): Section => ({ kind: 'section', label: header, children: column(index) }),
  );
  return { kind: 'section', label, children };
}

/** A table that is too wide for the page goes on below, with the heads of its rows again. */
function inPageWidths(part: Summary): Summary[] {
  if (part.kind !== 'table') return [part];
  const isContainer = ({ kind }: Summary): boolean => kind === 'section' || kind === 'table';
  if (part.rows.some(({ cells }) => cells.flat().some(isContainer))) return [columnsAsSections(part)];
  const count = Math.ceil(part.headers.length / MOST_COLUMNS_ON_A_PAGE);
  const size = Math.ceil(part.headers.length / count);
  return Array.from({ length: count }, (_table, index) => {
    const cut = <T>(list: T[]): T[] => list.slice(index * size, (index + 1) * size);
    const rows = part.rows.map((row) => ({ ...row, cells: cut(row.cells) }));
    return { ...part, label: index ? '' : part.label, headers: cut(part.headers), rows };
  });
}

async function inTurn<From, To>(list: From[], convert: (entry: From) => Promise<To>): Promise<To[]> {
  const converted: To[] = [];
  for (const entry of list) converted.push(await convert(entry));
  return converted;
}

/** A link within the site leads somewhere only if the site's address is known. */
function linkOnPaper(href: string, baseUrl: string | undefined): string | null {
  const whole = href.startsWith(MOUNT_PATH) ? baseUrl && baseUrl + href.slice(MOUNT_PATH.length) : href;
  const address = whole && URL.canParse(whole) ? new URL(whole).href : null;
  return address && address.length <= LONGEST_LINK ? address : null;
}

async function layOutMarkup(markup: Markup, context: LayoutContext): Promise<unknown> {
  if (typeof markup === 'string') return markup;
  const { src, href, children, ...rest } = markup;
  return {
    ...rest,
    href: href && linkOnPaper(href, context.baseUrl),
    picture: src && (await context.files.authorsPicture(src)),
    children: await inTurn(children, (child) => layOutMarkup(child, context)),
  };
}

async function layOutPart(part: Summary, context: LayoutContext): Promise<object> {
  if (part.kind === 'passage') {
    const markup = await inTurn(plainMarkupOf(part.html), (each) => layOutMarkup(each, context));
    return { kind: part.kind, width: 12, markup };
  }
  const { kind, label } = part;
  if (part.kind === 'section') return { kind, label, width: 12, parts: await layOutParts(part.children, context) };
  if (part.kind === 'table') {
    const rows = await inTurn(part.rows, async (row) => ({
      label: row.label,
      hint: row.hint ?? '',
      cells: await inTurn(row.cells, (cell) => layOutParts(cell, context)),
    }));
    return { kind, label, width: 12, headers: part.headers, rows };
  }
  const { path, lines, drawn, column, hint = '' } = part;
  const files = await inTurn(part.files, (file) => context.files.upload(file));
  return { kind, label, hint, width: isShort(part) ? twelfthsOf(column) : 12, path, lines, drawn, files };
}

const layOutParts = (parts: Summary[], context: LayoutContext): Promise<object[]> =>
  inTurn(withClonesAsTables(parts).flatMap(inPageWidths), (part) => layOutPart(part, context));

export function layOut({ contents, leftovers = [] }: PdfContent, context: LayoutContext): Promise<object[]> {
  const children = leftovers.map(({ path, text, key }): Answer => {
    const files = key ? [{ file: text, key, size: 0 }] : [];
    return { kind: 'answer', label: path, path, lines: [text], files, drawn: false };
  });
  const others: Section = { kind: 'section', label: `${context.messages.other_answers}`, children };
  return layOutParts(children.length ? [...contents, others] : contents, context);
}
