import type { Form } from '../definition/form.ts';
import type { Item } from '../engine/item.ts';
import type { Problem } from '../engine/model.ts';
import type { Events } from '../plugins/events.ts';
import type { Focus } from '../render/item-view.ts';
import type { Site } from '../site/site.ts';
import type { Submission } from '../storage/store.ts';
import type { Proof } from './challenge.ts';
import { type DroppedEntry, droppedEntries, type EarlierPage } from './entries/dropped-entries.ts';
import type { Entries } from './entries/read-entries.ts';
import type { Guest } from './guests/guest.ts';
import type { Differences, StoredAnswerChoice } from './merging/join.ts';
import { isWithdrawn } from './records/edits.ts';
import type { Intake } from './uploads/intake.ts';

/** A Save, a Send or a press of one of the page's own buttons, with nothing of HTTP left in it. */
export interface Post {
  form: Form;
  /** `save`, `send`, or a `PAGE_ACTION`. */
  action: string;
  entries: Entries;
  events?: Events;
  guest?: Guest;
  /** Without one, no file is taken. */
  intake?: Intake;
  /** From a page. The same page may be posted again with other answers, which is a new post. */
  pageId?: string;
  /** Set where the page was made from an earlier version of the form, so that the person has not seen this one. */
  earlierPage?: EarlierPage;
  /** From a program. Using it again with other answers is an error. */
  idempotencyKey?: string;
  /** From the private link that it was posted to. */
  linkSecret?: string;
  /** Of the stored answers that the page began with. */
  fingerprint?: string;
  /** After a conflict, the answers for which the person has chosen the stored version. */
  storedAnswersChosen?: StoredAnswerChoice[];
  /** Set where the caller has already found a reason to store nothing, such as too many posts in a minute. */
  obstacle?: Problem;
  /** A person has pressed Send, and has not yet been shown their answers to check. */
  isUnreviewed?: boolean;
  /** The path of the wizard's step that was open, and whether the person has been to its end. */
  wizard?: { openPage: string; hasSeenAll: boolean };
  /** It is meant to change the sent record of its private link, and does not come from a page of the former draft. */
  meansToEdit?: boolean;
  proof?: Proof;
  /** For the links in mail. */
  address?: PublicAddress;
}

/** Whole addresses of the site and of the form, where they do not rest on the word of whoever posts. */
export interface PublicAddress {
  site: string;
  form: string;
}

export interface Outcome {
  /**
   * `shown`: only a changed page was asked for. `unconfirmed`: all is right, and the person has yet to press Send on a
   * second page. `failed`: the fault is ours.
   */
  status: 'saved' | 'sent' | 'shown' | 'unconfirmed' | 'refused' | 'conflict' | 'failed';
  /** The person's entries, as the next page is to show them. */
  root: Item;
  /** For the next page, where that begins with other stored answers than the posted one did. */
  fingerprint?: string;
  reason?: Problem;
  /** The reply lists the problems of all items, and not only what was posted and not taken. */
  showsProblems?: boolean;
  /** What this post stored or sent. A repeat stores nothing, and so has nothing here. */
  committed?: { data: Record<string, unknown>; reference: string };
  /** Opens the person's own record, where there is one. */
  linkSecret?: string;
  reference?: string;
  differences?: Differences;
  focus?: Focus;
  /** The wizard's step that Next has refused to leave. The reply lists the problems of that step alone. */
  checkedPage?: string;
  /** The post has changed a sent record, or would have if any answer had been different. */
  isEdit?: boolean;
  /** The person has switched the language before entering anything, so the page can be fetched like any other. */
  isUntouched?: boolean;
  /** The same page has been sent already, with other answers. */
  wasSentBefore?: boolean;
  /** What the second page is to post as its proof, and whether the person has to wait before that. */
  pass?: { text: string; mustWait: boolean };
}

/** The message is for a Save too, whatever its key says. */
export const FAILED: Pick<Outcome, 'status' | 'reason'> = { status: 'failed', reason: { code: 'send_failed' } };

export const isSaveOrSend = ({ action }: Post): boolean => action === 'save' || action === 'send';

export const switchesLanguage = ({ action }: Post): boolean => action.startsWith('language');

/** Whether the post may change a record that has been sent. There is no draft of such a change, and so no Save. */
export const isEditOf = ({ form, action, meansToEdit }: Post, own: Submission | undefined): boolean =>
  Boolean(own?.sentAt && form.isEditable && meansToEdit && action !== 'save' && !isWithdrawn(own));

/** What a person typed into an earlier version of the form, and the present one would not send. */
export const entriesDroppedFrom = ({ earlierPage, form }: Post, root: Item, site: Site): DroppedEntry[] =>
  earlierPage ? droppedEntries(earlierPage, root, form, site) : [];

/** What a repeat of this post would carry too. */
export const repeatKeyOf = ({ idempotencyKey, pageId }: Post): string | undefined => idempotencyKey ?? pageId;
