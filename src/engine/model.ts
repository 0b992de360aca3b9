/** The compiled shape of a form, and the forms that an answer takes. What the browser gets of it survives JSON. */

export type Scalar = string | number | boolean | null;

/** What a condition sees of an answer; `null` is unanswered. */
export type Operand = Scalar | Operand[];

/** A literal, `['$', ...steps of a path]`, or `[operator or function, ...arguments]`. */
export type Expression = Scalar | Operation;

export interface Operation extends Array<Expression> {
  0: string;
}

/** One step of a path: an id, or the index of a clone row. */
export type Step = string | number;

export type Stroke = [x: number, y: number][];

/** A file among the answers. It arrives with `content` or `path`, and is known by `key` once the server holds it. */
export interface Attachment {
  file: string;
  size: number;
  key?: string;
  content?: string;
  path?: string;
  points?: Stroke[];
}

/** An answer as the page holds and posts it, before anything is made of it. */
export interface Raw {
  values: string[];
  order?: string[];
  /** What is typed into the box of the choice “Other”. */
  other?: string;
  files?: Attachment[];
  /** What a field's formula gives. */
  result?: Operand;
}

/** What is wrong with an answer: the key of a message, and the values of its placeholders. */
export interface Problem {
  code: string;
  [placeholder: string]: string | number;
}

/** An answer, understood. With no `value` it is missing; one that cannot be read keeps the typed text as `value`. */
export interface Reading<Value = unknown> {
  value?: Value;
  operand?: Operand;
  problem?: Problem;
}

export interface Locale {
  /** Such as `DD.MM.YYYY`. */
  dateFormat: string;
  decimalSeparator: string;
  /** From January on. Where a date has other forms of them, as Polish has, those twelve follow. */
  months: string[];
}

/** How an element looks. It stays on the server, which renders all markup. */
export interface Display {
  /** With “…” for each `{{path}}`. */
  label: string;
  /** The label as plain text, where it has a `{{path}}`. */
  labelParts?: TextWithAnswers;
  /** As HTML. */
  hint?: TextWithAnswers;
  /** Whether the author wrote the label; otherwise it is made from the id. */
  labelled: boolean;
  column?: string;
  prefix?: string;
  suffix?: string;
  tooltip?: string;
  /** As HTML. */
  modal?: string;
  background?: string;
  /** All options that the author gave. Only templates read them, so no name among them is taken. */
  options: Readonly<Record<string, unknown>>;
  /** What its type has worked out for its template, which finds it among the options. */
  derived?: Readonly<Record<string, unknown>>;
}

export interface Choice {
  value: string;
  /** Its Markdown in the form's main language, which is its value too unless the author gave one. */
  label: string;
  html: string;
  text: string;
  /** Its `text` in the main language before any plugin changed it, by which a condition may name it. */
  writtenText: string;
  hint?: { html: string; text: string };
  /** What else people call it, such as UK. */
  otherNames?: string[];
  /** It goes with no other choice. */
  exclusive?: boolean;
  /** The values under which it was stored before. */
  was?: string[];
  /** How often it may be chosen, over all submissions. */
  quota?: number;
}

/** Text with `{{path}}` in it: literal parts, and paths. */
export type TextWithAnswers = (string | Step[])[];

/** What the compiler has found out about an element, for the rest of the server. */
export interface Flags {
  /** Its answer comes from the definition, whatever is posted or stored, and it takes no room on the page. */
  constant?: boolean;
  /** It takes no room on the page either, but its answer comes from the address. */
  unseen?: boolean;
  /** Its first answer may come from the address. */
  prefill?: boolean;
  /** Its default, where that names the person who is signed in or invited, as in `{{_user.email}}`. */
  userDefault?: string;
  /** Its `pages` are led through one at a time. */
  isWizard?: boolean;
  /** In a table, it leaves the next cell empty too. */
  double?: boolean;
  /** A table whose columns all have the same elements. */
  alike?: boolean;
  /** The names of the tabs of `pages`. */
  tabs?: string[];
  /** The same, where a name has a `{{path}}`. */
  tabParts?: (TextWithAnswers | undefined)[];
  /** For a row of a matrix, its key in a record, which need not be fit for a path. */
  storedAs?: string;
  /** A group whose fields are the rows of one question. */
  isOneQuestion?: boolean;
  /** The HTML of a text to read, or of a label that may hold links. */
  parts?: TextWithAnswers;
  /** Every choice that a field may ever offer, by its value. */
  choices?: ReadonlyMap<string, Choice>;
  hasChoiceWithComma?: boolean;
  /** Its control cannot be empty, and so shows the first choice until another is made. */
  startsOnFirstChoice?: boolean;
  /** Where a read-only field stands that has no default, and so needs an answer in `values.yaml`. */
  awaitsAnswerAt?: { file: string; line: number; column: number; source: string };
}

interface NodeBase {
  id: string;
  type: string;
  visible?: Expression;
  readonly?: boolean;
  /** In the browser: its text, label or hint has a `{{path}}`. */
  showsAnswers?: boolean;
  /** What is said in place of the messages with these keys: an author's words, or the key of another message. */
  messages?: Record<string, string>;
  /** Server only. */
  display: Display;
  /** Server only. */
  flags: Flags;
}

export interface Offer {
  when: Expression;
  values: string[];
}

export interface Field<Rules = unknown> extends NodeBase {
  kind: 'field';
  /** Names the `ValueType` that reads this field's answers. */
  family: string;
  required: Expression;
  rules: Rules;
  /** Works the answer out, in place of anything that is typed or posted. */
  formula?: Expression;
  /** Checks the answer against others. */
  rule?: { test: Expression; message: string };
  /** The groups of choices, where the field has any. */
  offers?: Offer[];
  /** The answer before anyone has given one. Server only. */
  initial?: Raw;
}

/** A fieldset, a set of pages, a table or one of its columns, a clone's row, or the form itself. */
export interface Group extends NodeBase {
  kind: 'group';
  children: Node[];
}

export interface Clone extends NodeBase {
  kind: 'clone';
  row: Group | Field;
  min: number;
  max: number;
}

export interface StaticContent extends NodeBase {
  kind: 'content';
}

export type Node = Field | Group | Clone | StaticContent;

/** What reading an answer may depend on besides the answer. */
export interface Surroundings {
  locale: Locale;
  /** The site's date and time, as `2026-03-04T09:30`. */
  now(): string;
  matches(pattern: Pattern, text: string): boolean;
  /** For a record that is read afterwards: answers and results stay as they were stored. */
  frozen?: boolean;
}

export type Pattern = [source: string, flags: string];

export interface ValueType<Rules = never, Value = unknown> {
  read(raw: Raw, rules: Rules, surroundings: Surroundings, offered: string[]): Reading<Value>;
  /**
   * The answer as people read it, with one line for each thing chosen. Mail, copies, exports and `{{path}}` all begin
   * with this. Unless it is given, the lines are the answer's operand, or else its value.
   */
  lines?(value: Value, rules: Rules, locale: Locale): string[];
}
