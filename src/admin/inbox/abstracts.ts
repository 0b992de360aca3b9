import { hash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import type { Form } from '../../definition/form.ts';
import { versionOf } from '../../definition/version.ts';
import type { Cell } from '../../elements/element.ts';
import type { Item } from '../../engine/item.ts';
import type { Field, Scalar } from '../../engine/model.ts';
import { isClone } from '../../engine/tree.ts';
import { packagePath } from '../../files/package.ts';
import { answerLines } from '../../render/summary.ts';
import type { Site } from '../../site/site.ts';
import {
  type Abstract,
  type Abstracter,
  type Filter,
  type Outline,
  packAnswers,
  type Selection,
} from '../../storage/inbox.ts';
import { searchable, searchableWords } from '../../storage/searchable.ts';
import type { Submission } from '../../storage/store.ts';
import { type Archived, openArchived } from '../../submission/records/archive.ts';
import { earlierValuesOf, isWithdrawn } from '../../submission/records/edits.ts';
import { strayChoicesIn } from '../../submission/records/orphans.ts';
import { countedValuesOf, exportedAnswerOf } from '../export/cells.ts';
import { withoutRows } from '../questions.ts';
import { type Read, readSubmission } from '../records.ts';
import { columnsOf, type ListColumn, OWN_COLUMNS } from './columns.ts';
import { type Facet, facetsOf } from './facets.ts';

/** Works out all that lists, searches, summaries and tables need of a record, for the store's index to keep. */

const LONGEST_SORT_KEY = 100;

function textsIn(value: unknown): string[] {
  if (typeof value !== 'object') return [`${value}`];
  // A sorter also stores the items that were turned off.
  if (typeof Object(value).enabled === 'boolean' && 'value' in Object(value))
    return Object(value).enabled ? textsIn({ ...value, enabled: '' }) : [];
  // Generated names and the points of a drawing would match almost any number.
  const isFile = `${Object(value).path}`.startsWith('uploads/');
  return isFile ? textsIn(Object(value).file ?? '') : Object.values(value ?? {}).flatMap(textsIn);
}

/** A record that cannot be parsed may still be about the person who is looked for. */
function unparsedTextOf({ submission }: Read): string {
  try {
    return submission?.bytes().toString() ?? '';
  } catch {
    return '';
  }
}

/** Answers are found as they are stored and as they are shown, so a choice by its value and by its label. */
function wordsOf(read: Read, answers: Item<Field>[], { language }: Form, { elements }: Site): string {
  const { reference = '', record } = read;
  const shown = answers.flatMap((item) => [
    ...answerLines(item, { elements, language }),
    ...(elements.inputOf(item.node).spellings?.(item) ?? []),
  ]);
  const earlier = earlierValuesOf(read.submission).map(({ data }) => data);
  const texts = [
    reference,
    reference.replace('-', ''),
    ...textsIn([record?.data ?? unparsedTextOf(read), ...earlier]),
    ...shown,
    record?.sender?.name ?? '',
    record?.sender?.email ?? '',
  ];
  // A search looks for each of its words alone, and is quicker the less it has to read.
  return searchableWords(texts.join(' ')).join(' ');
}

/** The bytes of a positive double are in its order, and those of a negative one in the opposite order. */
function sortKeyOfNumber(number: number): string {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(Math.abs(number));
  return number < 0 ? ` -${Buffer.from(bytes.map((byte) => ~byte)).toString('hex')}` : ` ${bytes.toString('hex')}`;
}

/** Numbers come first, by their space. In a text, digits are padded, so that room 9 comes before room 10. */
export function sortKeyOf(cell: Cell): string {
  if (typeof cell !== 'string') return typeof cell === 'number' ? sortKeyOfNumber(cell) : cell.moment;
  const start = searchable(cell.trim().slice(0, LONGEST_SORT_KEY));
  return start.replace(/\d+/g, (digits) => digits.padStart(12, '0'));
}

function outlineOf({ fault, submission, record }: Read, { root, answered, leftovers }: Archived): Outline {
  const unlessEmpty = <Entry>(list: Entry[]): Entry[] | undefined => (list.length ? list : undefined);
  const [clones, withOther] = [root.all().filter(isClone), answered.filter(({ raw }) => raw.other)];
  if (fault) return { fault };
  if (isWithdrawn(submission)) return { isWithdrawn: true };
  return {
    language: record?.language,
    sender: record?.sender && { name: record.sender.name, email: record.sender.email },
    rowCounts: unlessEmpty(clones.map(({ path, children }) => [path, children.length])),
    leftovers: unlessEmpty(leftovers.map(({ path }) => path)),
    strayChoices: unlessEmpty(strayChoicesIn(answered).map(({ path, choice }) => [withoutRows(path), choice])),
    otherTexts: unlessEmpty(withOther.map(({ path, raw }) => [withoutRows(path), raw.other ?? ''])),
  };
}

const BUILT_FROM: string = packagePath('dist/built-from');

/** Another release may read the same record differently. A build for development has no digest, and trusts no other. */
const PROGRAM: string = existsSync(BUILT_FROM) ? readFileSync(BUILT_FROM, 'utf8') : `${performance.timeOrigin}`;

export class FormAbstracter implements Abstracter {
  readonly key: string;
  readonly facets: Map<string, Facet>;
  readonly columns: ListColumn[];

  constructor(
    private readonly form: Form,
    private readonly site: Site,
  ) {
    this.facets = facetsOf(form, site.elements);
    this.columns = columnsOf(form);
    const { moves, nodes, language } = form;
    const basis = [
      PROGRAM,
      versionOf(form).id,
      // A version has none of these.
      moves.map(({ from, to }) => [from, to]),
      nodes.map(({ flags }) => Array.from(flags.choices?.values() ?? [], ({ was }) => was)),
      nodes.map((node) => node.kind === 'field' && site.elements.families.get(node.family)?.module),
      this.columns.map(({ path }) => path),
      language,
    ];
    this.key = hash('sha256', JSON.stringify(basis)).slice(0, 16);
  }

  abstractOf(submission: Submission): Abstract {
    return this.abstractOfRead(readSubmission(submission));
  }

  abstractOfRead(read: Read): Abstract {
    const { form, site } = this;
    const opened = openArchived(form, read, site);
    const answers = opened.answered.filter(({ reading }) => reading.value !== undefined);
    const exported = new Map(opened.leftovers.map(({ path, text }) => [path, { cell: text as Cell }]));
    const facets = new Map<string, Scalar[][]>();
    for (const item of answers) {
      exported.set(item.path, exportedAnswerOf(item, site.elements, form.language));
      const path = withoutRows(item.path);
      if (this.facets.has(path)) facets.set(path, [...(facets.get(path) ?? []), countedValuesOf(item, site.elements)]);
    }
    const sortKeys: Abstract['sortKeys'] = { [OWN_COLUMNS.reference]: read.reference ?? '' };
    for (const { path, pick } of this.columns) {
      const cell = exported.get(pick(answers)[0]?.path ?? '')?.cell;
      if (cell !== undefined && cell !== '') sortKeys[path] = sortKeyOf(cell);
    }
    const outline = outlineOf(read, opened);
    return {
      words: wordsOf(read, answers, form, site),
      facets: Object.fromEntries(Array.from(facets, ([path, values]) => [path, packAnswers(values)])),
      sortKeys,
      outline,
      exported: [...exported],
    };
  }
}

const abstracters: WeakMap<Form, FormAbstracter> = new WeakMap();

export function abstracterOf(form: Form, site: Site): FormAbstracter {
  const abstracter = abstracters.get(form) ?? new FormAbstracter(form, site);
  abstracters.set(form, abstracter);
  return abstracter;
}

export const selectionOf = (form: Form, filter: Filter, site: Site): Selection => ({
  form,
  filter,
  abstracter: abstracterOf(form, site),
});
