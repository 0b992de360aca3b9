import { createRequire } from 'node:module';
import type { Step } from '../../engine/model.ts';
import { cleanText } from '../../engine/text.ts';
import { decodeText } from '../../files/decode.ts';
import { warnIfGarbled } from '../../files/garbled.ts';
import { Report } from '../../files/report.ts';
import type { Compiler } from '../element.ts';
import { FileColumns, type FormLanguages, LABEL_HEADING } from './file-columns.ts';
import type { WrittenChoice } from './written.ts';

/** Reads choices from a table as a spreadsheet saves it: with commas, semicolons or tabs, and in any usual encoding. */

const MOST_CHOICES = 50_000;
const MOST_WARNINGS = 5;
const SAVE_AS = 'In Excel, choose Save As and then “CSV UTF-8”.';

const loadModule: NodeJS.Require = createRequire(import.meta.url);

interface FileRow {
  line: number;
  cells: string[];
}

class ChoiceFileError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** A sheet may have a title above its headings. */
const HEADINGS = /^(?:.*[,;\t])? *"?(?:value|label(?:[-_ .(]+[\w-]+\)?)?)"? *(?:[,;\t].*)?$/im;

/** A table that was copied from a chat or a web page may bring these lines along. */
const CODE_FENCE = /^```\w*$/;

/** Some programs pad their cells with these. A browser would not send such a value back as it is. */
const CONTROL_CHARACTERS = /(?![\t\n])\p{Cc}/gu;

/** Excel takes the separator from a first line such as `sep=;`. Otherwise the headings show it. */
function readRows(text: string): FileRow[] {
  const [declaration, declared] = /^"?sep=(.)"?[,;\t]*\n/i.exec(text) ?? [];
  const [headings = ''] = HEADINGS.exec(text.slice(0, 10_000)) ?? [];
  // With one column there is no separator, and a comma is then part of a choice.
  const delimiter = declared ?? /[,;\t]/.exec(headings.replace(/"[^"]*"/g, ''))?.[0] ?? '\t';
  const { parse }: typeof import('csv-parse/sync') = loadModule('csv-parse/sync');
  const rows: FileRow[] = [];
  const take = (cells: string[], { lines }: { lines: number }): null => {
    const cleaned = cells.map((cell) => cleanText(cell).replace(/\s*\n\s*/g, ' '));
    if (cleaned.some(Boolean) && !CODE_FENCE.test(cleaned.join(''))) rows.push({ line: lines, cells: cleaned });
    return null;
  };
  try {
    const options = { delimiter, relax_column_count: true, relax_quotes: true, ltrim: delimiter !== '\t' };
    parse(declaration ? `\n${text.slice(declaration.length)}` : text, { ...options, on_record: take });
  } catch {
    throw new ChoiceFileError(`has a quote that is never closed, after line ${rows.at(-1)?.line ?? 1}`, SAVE_AS);
  }
  return rows;
}

function readChoices(
  bytes: Buffer,
  languages: FormLanguages,
  warn: (line: number, message: string) => void,
): WrittenChoice[] {
  if (/^(504b0304|d0cf11e0)/.test(bytes.toString('hex', 0, 4))) throw new ChoiceFileError('is a workbook', SAVE_AS);
  const report = new Report('');
  report.text = decodeText(bytes);
  warnIfGarbled(bytes, report);
  for (const { line, message } of report.diagnostics) warn(line, `${message} ${SAVE_AS}`);
  const all = readRows(report.text.replace(CONTROL_CHARACTERS, ' '));
  const start = all.findIndex(({ cells }) => cells.some((cell) => /^value$/i.test(cell) || LABEL_HEADING.test(cell)));
  const [head, ...rows] = all.slice(Math.max(start, 0));
  const headings = head?.cells.map((cell) => cell.toLowerCase()) ?? [];
  const columns = new FileColumns(headings, languages);
  if (head && !columns.namesChoices)
    throw new ChoiceFileError(
      `has no column \`value\` or \`label\`. Its first line is “${head.cells.join(' ').slice(0, 80)}”`,
      'Put a line with those headings above the choices. One of the two is enough.',
    );
  if (rows.length > MOST_CHOICES) throw new ChoiceFileError(`has more than ${MOST_CHOICES} choices`);
  for (const complaint of columns.complaintsAboutHeadings()) warn(head?.line ?? 1, complaint);
  const choices = new Map<string, WrittenChoice>();
  const looks = new Set<string>();
  for (const { line, cells } of rows) {
    const choice = columns.choiceIn(cells);
    const { value } = choice;
    if (cells.slice(headings.length).some(Boolean))
      warn(line, 'It has more cells than there are headings. Put a text that holds the separator in double quotes.');
    if (!value) warn(line, 'It has no value and no label, so it is left out.');
    else if (choices.has(value)) warn(line, `The value “${value}” is there already, so this line is left out.`);
    else {
      for (const gap of columns.gapsIn(cells)) warn(line, gap);
      const look = `${choice.label}\n${choice.hint}`;
      if (looks.has(look))
        warn(line, `An earlier choice is also called “${choice.label}”. A column \`hint\` can tell them apart.`);
      looks.add(look);
      choices.set(value, choice);
    }
  }
  if (!choices.size)
    throw new ChoiceFileError('has no choices', 'Put one on each line, below the headings `value` and `label`.');
  return [...choices.values()];
}

/** Gives nothing where the file cannot be used, and tells the author why. */
export function choicesInFile(option: Step[], name: string, compiler: Compiler): WrittenChoice[] | undefined {
  const bytes = compiler.readFile(option, name);
  let warnings = 0;
  const warn = (line: number, message: string): void => {
    if (warnings++ < MOST_WARNINGS) compiler.warn(option, `${name}, line ${line}: ${message}`);
  };
  try {
    return bytes && readChoices(bytes, compiler, warn);
  } catch (error) {
    if (!(error instanceof ChoiceFileError)) throw error;
    compiler.error(option, `The file “${name}” ${error.message}.`, error.hint);
    return undefined;
  }
}
