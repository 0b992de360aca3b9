import type { Cell } from '../elements/element.ts';
import type { Scalar } from '../engine/model.ts';
import type { Sender } from './sender.ts';
import type { FormFolder, Submission } from './store.ts';

/**
 * Finds and orders a form's sent records through an index, so that no page has to parse them all. The index holds an
 * abstract of each record. It is derived: a store makes what is missing, out of date or damaged when it is asked.
 */

export interface ExportedAnswer {
  cell: Cell;
  /** By its stored values, where that is another cell. */
  stored?: Cell;
  /** For a field that takes several choices, the cell of each one that was chosen. */
  choices?: [value: string, cell: Cell][];
}

/** What is unusual about a record. For most records it is empty. */
export interface Outline {
  /** Why it cannot be read. */
  fault?: string;
  isWithdrawn?: boolean;
  language?: string;
  sender?: Pick<Sender, 'name' | 'email'>;
  rowCounts?: [clone: string, rows: number][];
  leftovers?: string[];
  /** Answers that are no longer among their fields' choices. */
  strayChoices?: [path: string, value: string][];
  otherTexts?: [facet: string, text: string][];
}

/**
 * The values of each answer to one field, which in a clone has an answer in each row. A lone value stands for itself:
 * most are, and a summary would spend half of its time on the lists around them.
 */
export type FacetAnswers = Scalar | Scalar[][];

export const packAnswers = (answers: Scalar[][]): FacetAnswers =>
  answers.length === 1 && answers[0]?.length === 1 ? (answers[0][0] as Scalar) : answers;

export function unpackAnswers(packed: FacetAnswers | undefined): Scalar[][] {
  if (packed === undefined || packed === null) return [];
  return Array.isArray(packed) ? packed : [[packed]];
}

/** A record as the present form reads it. */
export interface Abstract {
  /** Its reference and answers, for a search. */
  words: string;
  facets: Record<string, FacetAnswers>;
  /** By the columns of the list. They are compared by their characters' codes. */
  sortKeys: Record<string, string>;
  outline: Outline;
  exported: [path: string, answer: ExportedAnswer][];
}

export interface Abstracter {
  /** Changes with all that an abstract depends on, apart from its record. */
  key: string;
  abstractOf(submission: Submission): Abstract;
}

/** One value of one answer must be among `anyOf`, or else from `min` to `max`. */
export interface FacetFilter {
  facet: string;
  anyOf?: Scalar[];
  min?: string | number;
  max?: string | number;
}

/** A record must meet all of these. */
export interface Filter {
  /** Each is in its abstract's words or in its remarks. */
  words?: string[];
  since?: number;
  before?: number;
  /** `null` stands for a record whose status was never set. */
  statuses?: (string | null)[];
  facets?: FacetFilter[];
  hashes?: string[];
}

export interface Selection {
  form: FormFolder;
  abstracter: Abstracter;
  filter: Filter;
  /** Looks at every record for changes that were made by hand, however many there are. */
  isThorough?: boolean;
}

/** By the time of sending, unless `sortKey` or `statuses` is given. Equal records are then newest first. */
export interface Order {
  isDescending: boolean;
  /** Records that lack it come last. */
  sortKey?: string;
  /** A status that is not among these comes after them. */
  statuses?: string[];
}

/** What can be read of many records, each at a cost of its own. */
export type Parts = Pick<Abstract, 'facets' | 'outline' | 'exported'> & { status: string | null };

export type Indexed<Part extends keyof Parts> = Pick<Parts, Part> & { hash: string; sentAt: number };

export type StatusCounts = ReadonlyMap<string | null, number>;

export interface Inbox {
  statusCounts(form: FormFolder): Promise<StatusCounts>;
  page(selection: Selection, order: Order, skip: number, limit: number): Promise<{ total: number; hashes: string[] }>;
  /** The records on both sides of one, which need not meet the filter itself. */
  around(selection: Selection, order: Order, hash: string): Promise<{ previous?: string; next?: string }>;
  /** Oldest first, a few hundred at a time. */
  read<Part extends keyof Parts>(selection: Selection, parts: Part[]): AsyncIterable<Indexed<Part>[]>;
}

export const isEverything = ({ words, facets, ...others }: Filter): boolean =>
  !words?.length && !facets?.length && Object.values(others).every((value) => value === undefined);

export const needsAbstracts = ({ words, facets }: Filter, order?: Order): boolean =>
  Boolean(words?.length || facets?.length || order?.sortKey);
