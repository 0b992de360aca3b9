/** What the server tells the editor's script. */

export interface KnownOption {
  name: string;
  description: string;
  /** The words that it takes, where there are only a few. */
  values?: string[];
  /** Those that stand below it. */
  options?: KnownOption[];
}

export interface KnownElement {
  name: string;
  description: string;
  options: KnownOption[];
  /** What "Add a question" calls it. */
  title: string;
  /** The id that a new one gets, and its options as lines of YAML with an indentation of two. */
  snippet: { id: string; lines: string[] };
}

/** All that a definition can say on this site. */
export interface Vocabulary {
  top: KnownOption[];
  elements: KnownElement[];
  functions: { name: string; description: string }[];
  /** The files in the form's folder. */
  files: string[];
}

/** Lines and columns count from 1. */
export interface Marking {
  severity: 'error' | 'warning';
  text: string;
  /** Missing where it is about another file of the form. */
  place?: { line: number; column: number; length: number };
  /** What a click puts in that place. */
  suggestion?: string;
}

export interface KnownField {
  path: string;
  label: string;
  type: string;
  choices: string[];
}

/** The answer to a check. */
export interface CheckReply {
  markings: Marking[];
  /** Missing while the text has an error. */
  form?: { fields: KnownField[]; languages: { code: string; name: string }[] };
  isPublished: boolean;
  /** Set where the server could not keep the text. */
  unkept?: string;
  /** The text was not kept, since the same person has typed another one elsewhere. */
  hasRival?: boolean;
}
