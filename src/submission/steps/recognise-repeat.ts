import { createHmac, randomBytes } from 'node:crypto';
import { storageModeOf } from '../../definition/storage-modes.ts';
import type { Item } from '../../engine/item.ts';
import type { Receipt, Store } from '../../storage/store.ts';
import { answersAsText } from '../merging/fingerprint.ts';
import { isEditOf, isSaveOrSend, type Outcome, type Post, repeatKeyOf } from '../post.ts';
import { findByLink, hashOfSecret, referenceOf } from '../records/private-link.ts';
import type { Services } from '../services.ts';
import type { Entered } from './read.ts';

/** Step 2: notices a post that has been carried out before, as after a double click or a reply that got lost. */

/** What a post is stored under. It is worked out from the post itself, so a repeat has the same identity. */
export interface Identity {
  /** Names the person's record. Where there are no private links, it only tells this submission from others. */
  hash: string;
  linkSecret?: string;
  receipt?: Receipt;
  /** With a review: shows that this page has been sent, with whatever answers. */
  pageReceipt?: Receipt;
}

interface Derived {
  /** For the private link of a new record. */
  newSecret: string;
  receipt?: Receipt;
}

function derive(post: Post, root: Item, store: Store): Derived {
  const repeatKey = repeatKeyOf(post);
  if (!repeatKey || !isSaveOrSend(post)) return { newSecret: randomBytes(16).toString('base64url') };
  // One guest's post must never count as the repeat of another's.
  const ofGuest = post.guest ? [post.guest.sender.id] : [];
  const hmacOf = (...parts: string[]): Buffer =>
    createHmac('sha512', store.secret)
      .update(JSON.stringify([post.form.name, repeatKey, ...ofGuest]))
      .update(parts.join())
      .digest();
  const ofAnswers = hmacOf(post.action, answersAsText(root));
  // A program's receipt is found by its key alone, so that other answers under the same key are noticed.
  const forLookup = post.idempotencyKey ? hmacOf() : ofAnswers;
  // Each takes other bytes of the HMAC, so that none can be worked out from another.
  return {
    receipt: { digest: ofAnswers.toString('hex', 0, 16), key: forLookup.toString('hex', 16, 32) },
    newSecret: ofAnswers.toString('base64url', 32, 48),
  };
}

function needsReceipt(post: Post, { own }: Entered): boolean {
  const { form, action, idempotencyKey, linkSecret } = post;
  if (idempotencyKey) return true;
  // Saving or editing by the same page twice does no harm, and must work again after a later change.
  if (action !== 'send' || isEditOf(post, own)) return false;
  // A Send that makes a new private record needs none: its repeat gets the same link, and finds that record.
  return !storageModeOf(form).hasPrivateLinks || Boolean(linkSecret);
}

/** Back leads to the review after a Send, and from there a correction would quietly become a second submission. */
function pageReceiptOf({ form, action, pageId, linkSecret }: Post, store: Store): Receipt | undefined {
  if (!form.hasReview || action !== 'send' || !pageId || linkSecret || storageModeOf(form).sharesOneRecord)
    return undefined;
  const key = createHmac('sha256', store.secret)
    .update(JSON.stringify(['page', form.name, pageId]))
    .digest('hex');
  return { key: key.slice(0, 32), digest: 'page' };
}

function identify(post: Post, entered: Entered, store: Store): Identity {
  const { root, own } = entered;
  const { newSecret, receipt } = derive(post, root, store);
  const secret = own && post.linkSecret ? post.linkSecret : newSecret;
  return {
    hash: hashOfSecret(secret),
    linkSecret: storageModeOf(post.form).hasPrivateLinks ? secret : undefined,
    receipt: needsReceipt(post, entered) ? receipt : undefined,
    pageReceipt: pageReceiptOf(post, store),
  };
}

/** A post and its repeats all get this outcome. */
export function acceptedOutcome({ action }: Post, root: Item, { hash, linkSecret }: Identity): Outcome {
  const isSave = action === 'save';
  return { status: isSave ? 'saved' : 'sent', showsProblems: isSave, root, linkSecret, reference: referenceOf(hash) };
}

async function findEarlierOutcome(
  post: Post,
  { root, own }: Entered,
  identity: Identity,
  store: Store,
): Promise<Outcome | undefined> {
  const { receipt, linkSecret } = identity;
  const earlier = receipt && (await store.receipt(receipt.key));
  if (earlier && earlier.digest !== receipt.digest) return { status: 'refused', root, reason: { code: 'key_reused' } };
  const wouldMakeRecord = !own && repeatKeyOf(post) !== undefined;
  const isRepeat = earlier ?? (wouldMakeRecord && (await findByLink(post.form, linkSecret, store)));
  return isRepeat ? acceptedOutcome(post, root, identity) : undefined;
}

export async function recogniseRepeat(
  post: Post,
  entered: Entered,
  { store }: Services,
): Promise<{ identity: Identity; earlierOutcome?: Outcome }> {
  const identity = identify(post, entered, store);
  return { identity, earlierOutcome: await findEarlierOutcome(post, entered, identity, store) };
}
