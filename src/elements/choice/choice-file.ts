import type { Step } from '../../engine/model.ts';
import { onOneRow, readTable, TableError, withoutQuoted } from '../../files/table.ts';
import type { Compiler } from '../element.ts';
import { FileColumns, type FormLanguages, LABEL_HEADING } from './file-columns.ts';
import type { WrittenChoice } from './written.ts';

/** Reads choices from a table. */

const MOST_CHOICES = 50_000;
const MOST_WARNINGS = 5;

/** A sheet may have a title above its headings. */
const HEADINGS = /^(?:.*[,;\t])? *"?(?:value|label(?:[-_ .(]+[\w-]+\)?)?)"? *(?:[,;\t].*)?$/im;

const separatorInHeadings = (text: string): string | undefined =>
  /[,;\t]/.exec(withoutQuoted(HEADINGS.exec(text)?.[0] ?? ''))?.[0];

function readChoices(
  bytes: Buffer,
  languages: FormLanguages,
  warn: (line: number, message: string) => void,
): WrittenChoice[] {
  const all = readTable(bytes, separatorInHeadings, warn).map(({ line, cells }) => ({
    line,
    cells: cells.map(onOneRow),
  }));
  const start = all.findIndex(({ cells }) => cells.some((cell) => /^value$/i.test(cell) || LABEL_HEADING.test(cell)));
  const [head, ...rows] = all.slice(Math.max(start, 0));
  const headings = head?.cells.map((cell) => cell.toLowerCase()) ?? [];
  const columns = new FileColumns(headings, languages);
  if (head && !columns.namesChoices)
    throw new TableError(
      `has no column \`value\` or \`label\`. Its first line is “${head.cells.join(' ').slice(0, 80)}”`,
      'Put a line with those headings above the choices. One of the two is enough.',
    );
  if (rows.length > MOST_CHOICES) throw new TableError(`has more than ${MOST_CHOICES} choices`);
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
    throw new TableError('has no choices', 'Put one on each line, below the headings `value` and `label`.');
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
    if (!(error instanceof TableError)) throw error;
    compiler.error(option, `The file “${name}” ${error.message}.`, error.hint);
    return undefined;
  }
}
