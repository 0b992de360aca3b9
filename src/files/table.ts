import { createRequire } from 'node:module';
import { cleanText } from '../engine/text.ts';
import { decodeText } from './decode.ts';
import { warnIfGarbled } from './garbled.ts';
import { Report } from './report.ts';

/** Reads a table as a spreadsheet saves it: with commas, semicolons or tabs, and in any usual encoding. */

const SAVE_AS = 'In Excel, choose Save As and then “CSV UTF-8”.';

const loadModule: NodeJS.Require = createRequire(import.meta.url);

export interface FileRow {
  line: number;
  cells: string[];
}

/** Is given the start of the file. */
type SeparatorFinder = (text: string) => string | undefined;

export const withoutQuoted = (text: string): string => text.replace(/"[^"]*"/g, '');

/** Its message continues the sentence "The file …". */
export class TableError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** A table that was copied from a chat or a web page may bring these lines along. */
const CODE_FENCE = /^```\w*$/;

/** Some programs pad their cells with these. A browser would not send such a value back as it is. */
const CONTROL_CHARACTERS = /(?![\t\n])\p{Cc}/gu;

/** Excel takes the separator from a first line such as `sep=;`. */
function readRows(text: string, separatorIn: SeparatorFinder): FileRow[] {
  const [declaration, declared] = /^"?sep=(.)"?[,;\t]*\n/i.exec(text) ?? [];
  // With one column there is no separator, and a comma is then part of a cell.
  const delimiter = declared ?? separatorIn(text.slice(0, 10_000)) ?? '\t';
  const { parse }: typeof import('csv-parse/sync') = loadModule('csv-parse/sync');
  const rows: FileRow[] = [];
  const take = (written: string[], { lines }: { lines: number }): null => {
    const cells = written.map(cleanText);
    if (cells.some(Boolean) && !CODE_FENCE.test(cells.join(''))) rows.push({ line: lines, cells });
    return null;
  };
  try {
    const options = { delimiter, relax_column_count: true, relax_quotes: true, ltrim: delimiter !== '\t' };
    parse(declaration ? `\n${text.slice(declaration.length)}` : text, { ...options, on_record: take });
  } catch {
    throw new TableError(`has a quote that is never closed, after line ${rows.at(-1)?.line ?? 1}`, SAVE_AS);
  }
  return rows;
}

/** Empty rows are left out. Throws `TableError`. */
export function readTable(
  bytes: Buffer,
  separatorIn: SeparatorFinder,
  warn: (line: number, message: string) => void,
): FileRow[] {
  if (/^(504b0304|d0cf11e0)/.test(bytes.toString('hex', 0, 4))) throw new TableError('is a workbook', SAVE_AS);
  const report = new Report('');
  report.text = decodeText(bytes);
  warnIfGarbled(bytes, report);
  for (const { line, message } of report.diagnostics) warn(line, `${message} ${SAVE_AS}`);
  return readRows(report.text.replace(CONTROL_CHARACTERS, ' '), separatorIn);
}

export const onOneRow = (cell: string): string => cell.replace(/\s*\n\s*/g, ' ');
