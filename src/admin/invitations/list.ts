import type { Form } from '../../definition/form.ts';
import { inAllLanguages } from '../../definition/languages/translations.ts';
import { choicesOf, valuesNamed } from '../../elements/choice/choices.ts';
import { isEmailAddress } from '../../elements/text/value.ts';
import type { Item } from '../../engine/item.ts';
import { closestCode, nameOfLanguage } from '../../engine/language-codes.ts';
import { describeProblem } from '../../engine/messages.ts';
import type { Field, Problem } from '../../engine/model.ts';
import { isField, itemAtPath } from '../../engine/tree.ts';
import { pacer } from '../../files/pace.ts';
import { type FileRow, readTable, TableError, withoutQuoted } from '../../files/table.ts';
import type { Site } from '../../site/site.ts';
import { searchable } from '../../storage/searchable.ts';
import { copyOf } from '../../submission/entries/copy.ts';
import { takeTexts } from '../../submission/entries/prefill.ts';
import type { Invitee } from '../../submission/guests/invitations.ts';
import { type OpenedRecord, openRecord } from '../../submission/records/open.ts';
import { holdsAddress, ListColumns, splitAddress } from './columns.ts';

/** Reads a list of people. Each cell is checked by its field now, since a person could not mend a read-only one. */

const MOST_PEOPLE = 10_000;
const MOST_TOLD = 20;

/** The one that most lines have, since a title or a cell may hold another. */
function separatorIn(text: string): string | undefined {
  const lines = withoutQuoted(text).split('\n');
  const uses = (sign: string): number => lines.filter((line) => line.includes(sign)).length;
  return ['\t', ';', ','].filter(uses).sort((a, b) => uses(b) - uses(a))[0];
}

export interface ListRow extends FileRow {
  invitee: Invitee;
}

export interface PeopleList {
  headings: string[];
  rows: ListRow[];
  /** With any of these, nobody is invited. */
  mistakes: string[];
  notes: string[];
}

/** Two rows with the same address and name are one person. Children may share their parent's address. */
export const identityOf = ({ email = '', name = '', answers }: Invitee): string =>
  email || name ? JSON.stringify([email.toLowerCase(), searchable(name)]) : JSON.stringify(answers);

const fewOf = (sentences: string[]): string[] =>
  sentences.length > MOST_TOLD
    ? [...sentences.slice(0, MOST_TOLD), `There are ${sentences.length - MOST_TOLD} more like these.`]
    : sentences;

/** A list that was typed by hand may have `sales` for the choice `Sales`. */
function asChoice(cell: string, field: Field): string {
  const choices = choicesOf(field);
  if (valuesNamed(cell, choices).length) return cell;
  const [only, other] = [...choices.values()].filter(({ value, text }) =>
    [value, text].some((name) => name.toLowerCase() === cell.toLowerCase()),
  );
  return only && !other ? only.value : cell;
}

/** Whoever mends a list does not have the form's choices before them. */
function adviceOn(problem: Problem, item: Item<Field>, { language }: Form): string {
  const names = [...choicesOf(item.node).values()].map(({ text }) => text);
  const isUnknownChoice = problem === item.refusal && problem.code === 'error_choice' && names.length <= MOST_TOLD;
  return isUnknownChoice ? `Its choices are ${names.join(', ')}.` : describeProblem(language.messages, problem, item);
}

/** Such a line may well be no person, but a total or a remark. */
function notesOnMissingAddresses(rows: ListRow[]): string[] {
  if (!rows.some(({ invitee }) => invitee.email)) return [];
  return rows
    .filter(({ invitee }) => !invitee.email)
    .map(({ line, invitee: { name } }) => {
      const who = name ? ` (“${name.slice(0, 80)}”)` : '';
      return `Line ${line}${who} has no address, so it gets a link but no mail. If it is no person, withdraw that link.`;
    });
}

class ListReader {
  readonly mistakes: string[] = [];
  readonly notes: string[] = [];
  private readonly byIdentity: Map<string, ListRow> = new Map();
  private readonly lineOfAddress: Map<string, number> = new Map();

  constructor(
    private readonly columns: ListColumns,
    private readonly empty: OpenedRecord,
  ) {}

  get rows(): ListRow[] {
    return [...this.byIdentity.values()];
  }

  take({ line, cells }: FileRow): void {
    const complain = (sentence: string): void => void this.mistakes.push(`Line ${line}: ${sentence}`);
    const { email, name: besideAddress } = splitAddress(this.columns.cell('email', cells));
    if (email && !isEmailAddress(email)) complain(`“${email}” is not one email address.`);
    if (cells.slice(this.columns.headings.length).some(Boolean))
      complain('It has more cells than there are headings. Put a text that holds the separator in double quotes.');
    const invitee: Invitee = {
      name: this.columns.nameIn(cells) || besideAddress,
      email: email || undefined,
      language: this.languageIn(this.columns.cell('language', cells), complain),
      answers: this.answersIn(
        cells.map((cell) => (holdsAddress(cell) && splitAddress(cell).email === email ? email : cell)),
        complain,
      ),
    };
    if (invitee.name || email || Object.values(invitee.answers).some((answer) => answer !== ''))
      this.add({ line, cells, invitee }, complain);
    else this.notes.push(`Line ${line} names nobody, so it is left out.`);
  }

  private add(row: ListRow, complain: (sentence: string) => void): void {
    const { line, invitee } = row;
    const [earlier, address] = [this.byIdentity.get(identityOf(invitee)), invitee.email?.toLowerCase() ?? ''];
    const differs = (other: Invitee): boolean =>
      searchable(JSON.stringify(other.answers)) !== searchable(JSON.stringify(invitee.answers));
    if (earlier && differs(earlier.invitee))
      complain(
        `Line ${earlier.line} has the same person with other answers. Remove one, or give them different names.`,
      );
    else if (earlier) this.notes.push(`Line ${line} repeats line ${earlier.line}, so it is left out.`);
    else {
      if (this.lineOfAddress.has(address))
        this.notes.push(
          `Line ${line} has the address of line ${this.lineOfAddress.get(address)} with another name, so each gets a link.`,
        );
      else if (address) this.lineOfAddress.set(address, line);
      this.byIdentity.set(identityOf(invitee), row);
    }
  }

  private languageIn(cell: string, complain: (sentence: string) => void): string | undefined {
    if (!cell) return undefined;
    const codes = inAllLanguages(this.empty.loading.form).map(({ language }) => language.code);
    const isNamed = (code: string): boolean =>
      codes.some((words) => searchable(nameOfLanguage(code, words)) === searchable(cell));
    const code = closestCode(cell, codes) ?? codes.find(isNamed);
    if (!code) complain(`“${cell}” is none of the form's languages, which are ${codes.join(', ')}.`);
    return code;
  }

  private answersIn(cells: string[], complain: (sentence: string) => void): Invitee['answers'] {
    const { fields, headings } = this.columns;
    if (!fields.size) return {};
    const { elements, form } = this.empty.loading;
    const root = copyOf(this.empty.root);
    const columns = Array.from(fields, ([at, path]) => ({
      at,
      cell: cells[at],
      item: itemAtPath(root, path) as Item<Field>,
    }));
    const opened = { ...this.empty, loading: { ...this.empty.loading, keepsConstants: true } };
    // All are filled first, since one answer may put another on offer.
    for (const { cell, item } of columns) if (cell) takeTexts(item, [asChoice(cell, item.node)], opened);
    const answers = columns.flatMap(({ at, cell, item }): [string, unknown][] => {
      // An empty cell must not leave a hidden field for the address to fill.
      if (!cell) return item.node.flags.unseen ? [[item.path, item.raw.values[0] ?? '']] : [];
      const problem = item.refusal ?? item.reading.problem;
      if (problem) complain(`“${cell.slice(0, 80)}” does not fit “${headings[at]}”. ${adviceOn(problem, item, form)}`);
      return [[item.path, elements.inputOf(item.node).store?.(item) ?? item.reading.value ?? '']];
    });
    return Object.fromEntries(answers);
  }
}

/** A title may stand above the headings, and a bare list of addresses has none. */
function splitAtHeadings(
  all: FileRow[],
  columnsBy: (headings: string[], rows: FileRow[]) => ListColumns,
): [ListColumns, FileRow[]] {
  const firstPerson = all.findIndex(({ cells }) => cells.some(holdsAddress));
  const candidates = all.slice(0, firstPerson < 0 ? 10 : Math.min(firstPerson, 10));
  const at = candidates.findIndex(({ cells }) => columnsBy(cells, []).isOfUse);
  const start = at >= 0 ? at + 1 : Math.max(firstPerson, 0);
  const rows = all.slice(start);
  const unnamed = Array.from({ length: Math.max(0, ...rows.map(({ cells }) => cells.length)) }, () => '');
  return [columnsBy(all[start - 1]?.cells ?? unnamed, rows), rows];
}

async function readPeople(bytes: Buffer, form: Form, site: Site): Promise<PeopleList> {
  if (bytes.length > site.settings.limits.definitionSize)
    throw new TableError('is too large (limits.definitionSize)', 'Split it in two.');
  const garbled: string[] = [];
  const all = readTable(bytes, separatorIn, (line, message) => garbled.push(`Line ${line}: ${message}`));
  if (all.length > MOST_PEOPLE + 1)
    throw new TableError(`has more than ${MOST_PEOPLE.toLocaleString('en')} people`, 'Split it in two.');
  const empty = await openRecord(form, undefined, site);
  const fillable = empty.root
    .all()
    .filter(isField)
    .filter(({ node }) => node.formula === undefined && !site.elements.inputOf(node).files);
  const [columns, rows] = splitAtHeadings(all, (headings, below) => new ListColumns(headings, below, form, fillable));
  if (!rows.length)
    throw new TableError('has no people', 'Put one on each line, below headings such as “name” and “email”.');
  if (!columns.isOfUse)
    throw new TableError(
      'has no column that can be used',
      'Put headings in its first line: “name”, “email”, or the labels of fields.',
    );
  const [reader, pace] = [new ListReader(columns, empty), pacer()];
  for (const row of rows) {
    reader.take(row);
    await pace();
  }
  const { headings } = columns;
  return {
    headings,
    rows: reader.rows,
    mistakes: fewOf(reader.mistakes),
    notes: [...garbled, ...columns.notes, ...fewOf([...reader.notes, ...notesOnMissingAddresses(reader.rows)])],
  };
}

export const readList = (bytes: Buffer, form: Form, site: Site): Promise<PeopleList> =>
  readPeople(bytes, form, site).catch((error: unknown) => {
    if (!(error instanceof TableError)) throw error;
    return { headings: [], rows: [], notes: [], mistakes: [`The list ${error.message}. ${error.hint}`] };
  });
