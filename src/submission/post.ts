import type { Form } from '../definition/form.ts';
import type { Item } from '../engine/item.ts';
import type { Problem } from '../engine/model.ts';
import type { Events } from '../plugins/events.ts';
import type { Focus } from '../render/item-view.ts';
import type { Site } from '../site/site.ts';
import { type DroppedEntry, droppedEntries, type EarlierPage } from './entries/dropped-entries.ts';
import type { Entries } from './entries/read-entries.ts';
import type { Differences, StoredAnswerChoice } from './merging/join.ts';
import type { Intake } from './uploads/intake.ts';

/** A Save, a Send or a press of one of the page's own buttons, with nothing of HTTP left in it. */
export interface Post {
  form: Form;
  /** `save`, `send`, or a `PAGE_ACTION`. */
  action: string;
  entries: Entries;
  events?: Events;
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
}

export interface Outcome {
  /** `shown`: only a changed page was asked for. `failed`: the fault is ours. */
  status: 'saved' | 'sent' | 'shown' | 'refused' | 'conflict' | 'failed';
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
}

/** The message is for a Save too, whatever its key says. */
export const FAILED: Pick<Outcome, 'status' | 'reason'> = { status: 'failed', reason: { code: 'send_failed' } };

export const isSaveOrSend = ({ action }: Post): boolean => action === 'save' || action === 'send';

/** What a person typed into an earlier version of the form, and the present one would not send. */
export const entriesDroppedFrom = ({ earlierPage, form }: Post, root: Item, site: Site): DroppedEntry[] =>
  earlierPage ? droppedEntries(earlierPage, root, form, site) : [];

/** What a repeat of this post would carry too. */
export const repeatKeyOf = ({ idempotencyKey, pageId }: Post): string | undefined => idempotencyKey ?? pageId;
