import type { z } from 'zod';
import type { Item } from '../engine/item.ts';
import type { Messages } from '../engine/messages.ts';
import type {
  Choice,
  Expression,
  Field,
  Flags,
  Locale,
  Offer,
  Raw,
  Scalar,
  Step,
  TextWithAnswers,
  ValueType,
} from '../engine/model.ts';
import type { Shape } from '../files/options.ts';
import type { SourcePosition } from '../files/report.ts';

export type { Shape };
export type Parsed<S extends Shape> = z.output<z.ZodObject<S>>;

/** What an element may ask of the compiler. An option is named by its steps, such as `['choices', 2]`. */
export interface Compiler {
  /** These three are of the language that the form is being compiled in. */
  code: string;
  locale: Locale;
  messages: Messages;
  /** The form's first language, in whose way the author writes dates. */
  main: { code: string; locale: Locale };
  /** Of all its languages, the main one first. */
  languageCodes: readonly string[];
  limits: { uploadSize: number; uploadCount: number };
  /** The page's address for a file that the option names. */
  link(option: Step[], address: string): string;
  /** A file of the form's folder, which visitors do not get. Where there is none, the author has been told. */
  readFile(option: Step[], name: string): Buffer | undefined;
  markdown(option: Step[], source: string): string;
  /** The label of a choice in the language that is being compiled. Its option has the main language's. */
  translationOf(choice: Step[]): string | undefined;
  /** Says where a label was written, for the warning about a `{{path}}` that names no field. */
  noteLabel(option: Step[], label: string): void;
  /** HTML split at each `{{path}}`. The list is filled once the whole form is known. */
  withAnswers(option: Step[], html: string): TextWithAnswers;
  /** One line of Markdown, as HTML and as plain text. */
  inline(option: Step[], source: string): Pick<Choice, 'html' | 'text' | 'writtenText'>;
  /** Expressions may name later fields, so `use` is called once the whole form is known. */
  expression(option: Step[], source: string, use: (expression: Expression) => void): void;
  locate(option: Step[]): SourcePosition;
  error(option: Step[], message: string, hint?: string): void;
  warn(option: Step[], message: string, hint?: string): void;
}

export interface Compiled<Rules> {
  /** Goes to the value type, on both sides. */
  rules?: Rules;
  /** For the template, which finds it in `field.options`. */
  derived?: Record<string, unknown>;
  flags?: Flags;
  offers?: Offer[];
  initial?: Raw;
  /** The option that holds the expression which works the answer out, and that expression. */
  formula?: [option: Step[], source: string];
  /** One of its type's `otherFamilies`, where this field needs more than the type's own family has. */
  family?: Family;
  /** Makes it a group that has one such field for each of these. */
  rows?: Choice[];
}

export interface LoadContext {
  locale: Locale;
  path: string;
  /** The file was not written by us, and may have formserver's shapes. */
  foreign: boolean;
}

export interface Formatting {
  locale: Locale;
  messages: Messages;
}

/** A `moment` is a date, time or datetime in its stored form. */
export type Cell = string | number | { moment: string };

/** What conditions get of an answer, as far as `check` can know. `words` is text that is no number. */
export type OperandType = 'number' | 'date' | 'time' | 'words' | 'switch' | 'list';

/** The server's half of an element that takes an answer. */
export interface Input<Rules> {
  /** Turns a stored or JSON value into what the page would hold; `undefined` if it has the wrong shape. */
  load(stored: unknown, field: Field<Rules>, context: LoadContext): Raw | undefined;
  /** Writes a typed text as another language does. One that `from` refuses is not mended on the way. */
  retype?(typed: string, field: Field<Rules>, from: Locale, to: Locale): string;
  /** What `values.yaml` holds; the reading's value if this is left out. */
  store?(item: Item<Field<Rules>>): unknown;
  /** Adds to the answer's lines where they stand as a list, in mail, copies and exports. Asked only if there is an answer. */
  annotate?(lines: string[], item: Item<Field<Rules>>, formatting: Formatting): string[];
  /** The answer in a spreadsheet, where that is not its text. */
  cell?(item: Item<Field<Rules>>): Cell | undefined;
  /** The answer by its stored values, where people read labels in their place. */
  values?(item: Item<Field<Rules>>): string[];
  /** Further ways in which someone may write the answer into the admin's search. */
  spellings?(item: Item<Field<Rules>>): string[];
  /** How the admin's summary counts its answers. A scale has an average, and a bar for each of its `possibleAnswers`. */
  chart?: 'choices' | 'numbers' | 'scale' | 'order';
  /** Each operand that it can have, with its words, for the admin's summary. */
  possibleAnswers?(field: Field<Rules>): [operand: Scalar, text: string][];
  /** More variables for the template. */
  view?(item: Item<Field<Rules>>, formatting: Formatting): Record<string, unknown>;
  /** Carries out a button of the element's own, where no script does. Gives the new answer, and what takes focus. */
  act?(item: Item<Field<Rules>>, verb: string, position: number): { raw?: Raw; control?: string };
  /** The default, where it depends on the day. */
  datedDefault?(item: Item<Field<Rules>>): Raw | undefined;
  /** Completes the answer as the control itself would on a fresh page. */
  settle?(item: Item<Field<Rules>>): Raw | undefined;
  /** Brings text that a condition compares with this field into the form that its answers have. It may mean several. */
  comparable?(text: string, field: Field<Rules>, locale: Locale): string[];
  /** Nothing where an answer may be anything, as a text may be a number. */
  operandType?(field: Field<Rules>): OperandType | undefined;
  /** Set where the element holds files. */
  files?: FileHandling<Rules>;
}

export interface FileHandling<Rules> {
  /** Moves files that were posted as text among the attachments. */
  normalise?(raw: Raw): Raw;
  /** The bytes that the field takes at most. */
  capacity(field: Field<Rules>): number;
  /** Only pictures are taken, and they are named after the field. */
  pictures?: boolean;
}

export interface ElementType<Options extends Shape = Shape, Validation extends Shape = Shape, Rules = unknown> {
  name: string;
  description: string;
  /** A file in `views/elements/`, without its ending. A new built-in type leaves this out, and has `built-in/<name>`. */
  template?: string;
  /** Takes any option, for its template to use. */
  open?: boolean;
  /** The options that a plugin has declared. They stay its own if a later version has common ones of those names. */
  ownOptions?: readonly string[];
  /** Its label may hold links and other inline Markdown. */
  hasMarkdownLabel?: boolean;
  /** It is a group of fields, so it takes no `rule` about one answer. */
  hasRows?: boolean;
  /** The families beside its own that may read its fields. */
  otherFamilies?: readonly Family[];
  /** The key of the message that says what to do where it is required and unanswered. */
  whenMissing?: string;
  options: Options;
  validation?: Validation;
  compile?(options: Parsed<Options> & { validation: Parsed<Validation> }, compiler: Compiler): Compiled<Rules>;
  input?: Input<Rules>;
}

/**
 * Types that read their answers in the same way, with all that a page needs for them. One with no types reads only the
 * fields that have certain options, so that the others do not pay for those.
 */
export interface Family {
  /** For a built-in one, its folder in `src/elements/`. */
  name: string;
  types: ElementType[];
  /** The default export of its `value.ts`. Types that take no answer have none. */
  value?: ValueType;
  /** Takes the place of `value` on the server, for a check that is too large for the browser. */
  serverValue?: ValueType;
  /** The keys of the messages that its value type and its widget show, which the page then carries for the script. */
  messages?: readonly string[];
  /** A file in its folder, whose default export is a `Widget`. */
  widget?: string;
  /** A style sheet in its folder, which only the pages with such a field load. */
  styles?: string;
  /** Its value type needs the names of the months or the present time in the browser too. */
  readsDates?: boolean;
  /** Set for a plugin's: the address of its code for the browser, or empty if it has none. */
  module?: string;
  /** For a plugin's: the classes that its code may use. */
  styleNames?: readonly string[];
}

/** Checks an element's parts against each other, then forgets their particular types. */
export function defineElement<Options extends Shape, Validation extends Shape = Record<never, never>, Rules = unknown>(
  element: ElementType<Options, Validation, Rules>,
): ElementType {
  return element as unknown as ElementType;
}

/** The text of a stored scalar; `undefined` for a list or a map. */
export function scalarText(stored: unknown): string | undefined {
  return typeof stored === 'object' ? undefined : String(stored);
}

/** A stored list. PHP wrote a list with gaps as a map from positions, and a lone entry may stand without one. */
export function storedList(stored: unknown): unknown[] {
  if (Array.isArray(stored)) return stored;
  const isNumbered = typeof stored === 'object' && Object.keys(stored ?? {}).every((key) => /^\d+$/.test(key));
  return isNumbered ? Object.values(stored ?? {}) : [stored];
}
