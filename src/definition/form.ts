import { formatMoment } from '../elements/moment/format.ts';
import type { Direction } from '../engine/language-codes.ts';
import type { Messages } from '../engine/messages.ts';
import type { Expression, Field, Group, Locale, Node, Problem, Step, TextWithAnswers } from '../engine/model.ts';
import type { Move } from './moves.ts';
import type { Target } from './redirect.ts';
import type { StorageName } from './storage-modes.ts';

export interface Language {
  code: string;
  direction: Direction;
  locale: Locale;
  messages: Messages;
  /** Neither we nor the site have messages in it, so they are English. */
  lacksMessages?: boolean;
}

export interface MailSettings {
  recipients: string[];
  subject: TextWithAnswers;
  cc: Step[][];
  replyTo: Step[][];
  attachesPdf?: boolean;
  /** As HTML, above the answers. */
  text?: TextWithAnswers;
  when: Expression;
  /** Tells this mail from the form's others, also after they have been reordered. */
  whenAsWritten?: string;
}

/** The respondent's own mail. */
export interface Confirmation {
  to: Step[];
  subject: TextWithAnswers;
  /** As HTML. */
  text?: TextWithAnswers;
  listsAnswers?: boolean;
  attachesPdf?: boolean;
}

export interface Webhook {
  url: string;
  /** As written: the secret, or the name of the variable that holds it. */
  secret: string;
  /** A 302 or 303 means that the post was stored. */
  acceptsRedirect?: boolean;
}

/** Who may fill a form in. */
export type Access =
  | { kind: 'password'; password: string }
  | { kind: 'invitation' }
  | { kind: 'sign_in'; domains?: string[]; isOnce?: boolean };

/** Stands for the submission's reference where a path could. */
export const REFERENCE = '_reference';

export type Statuses = readonly [first: string, ...others: string[]];

export const STANDARD_STATUSES: Statuses = ['New', 'In progress', 'Done'];

/** A definition, read and checked. Nothing changes it afterwards. */
export interface Form {
  /** Its folder below the data folder, such as `hr/leave`. */
  name: string;
  folder: string;
  root: Group;
  /** Every element once, the root too, although a table shows some many times. */
  nodes: readonly Node[];
  /** What its `was` options say. */
  moves: readonly Move[];
  language: Language;
  /** Where it has several languages: the form in each of them, this one too. The main one comes first. */
  translations?: readonly Form[];
  title: string;
  logo?: string;
  css?: string;
  tooltipStyle?: string;
  success?: TextWithAnswers;
  /** Its first part has the whole host, or else begins with one slash. */
  successUrl?: TextWithAnswers;
  /** People check their answers on a page of its own before they are sent. */
  hasReview?: boolean;
  hasChallenge?: boolean;
  /** The compiled `live.yaml`, as a script for the browser. */
  live?: { script: string; hash: string };
  /** Missing where its address is enough. */
  access?: Access;
  listed: boolean;
  taxonomy: Record<string, string[]>;
  /** This form's settings for each plugin. */
  plugins: ReadonlyMap<string, object>;
  routes: { default?: Target; aliases: Target[]; canonical?: string };
  redirect?: Target;
  /** Ask `storageModeOf` what it means. */
  storage: StorageName;
  /** Milliseconds for which sent records are kept. */
  retention?: number;
  /** What the office can mark a submission as. Until it does, a submission has the first. */
  statuses: Statuses;
  /** The paths of the fields in the admin's list, where the author has chosen them. */
  columns?: Step[][];
  /** Each is a date or a datetime, in the site's time zone. */
  opens?: string;
  closes?: string;
  /** The most submissions that it takes. */
  quota?: number;
  /** The fields that have a choice with a quota. */
  fieldsWithQuotas: readonly Field[];
  /** The private link can change or withdraw a sent record. */
  isEditable?: boolean;
  webhook?: Webhook;
  saveButton: boolean;
  /** The author's words for the buttons, by the keys of the messages that they replace. */
  buttons?: Messages;
  drafts: boolean;
  mails: readonly MailSettings[];
  confirmation?: Confirmation;
  export?: string;
  /** The files of its folder that may be downloaded. */
  downloads: ReadonlySet<string>;
  /** The classes and CSS variables that it names, which decide its style sheet. */
  styleNames: readonly string[];
  hasConditions: boolean;
  /** The functions that its conditions call. */
  calls: readonly string[];
}

/** Stands for the path that the site is mounted at, in the addresses of a compiled form. */
export const MOUNT_PATH = '\uf8f0';

export const encodePath = (name: string): string => name.split('/').map(encodeURIComponent).join('/');

/** A date closes the form at its end. One that has moved and left no elements has nothing to send. */
export const hasClosed = ({ closes, redirect, root }: Form, clock: () => string): boolean =>
  (redirect !== undefined && !root.children.length) ||
  (closes !== undefined && (closes.includes('T') ? clock() >= closes : clock().slice(0, 10) > closes));

/** Why the form takes nothing at this time. A date opens it at its start. */
export function closureOf(form: Form, clock: () => string): Problem | undefined {
  const { opens, language } = form;
  if (hasClosed(form, clock)) return { code: 'form_closed' };
  return opens && clock() < opens ? { code: 'form_unopened', time: formatMoment(opens, language.locale) } : undefined;
}
