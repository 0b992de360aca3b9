import type { Form } from '../../definition/form.ts';
import type { Sender } from '../../storage/sender.ts';
import { readOne, type Shelved } from '../../storage/shelves.ts';
import type { FormFolder, Store, Submission } from '../../storage/store.ts';
import { isWithdrawn } from '../records/edits.ts';
import { findByLink, hashOfSecret } from '../records/private-link.ts';
import { sendsOnce } from './guest.ts';

/** A trace leads from a guest to their latest draft, or to their latest Send. It is stored in one change with that. */

export interface Trace {
  at: number;
  /** On a protected form it opens nothing for anyone else. Missing where the form keeps no record for each person. */
  linkSecret?: string;
}

type Stage = 'drafts' | 'sent';

const shelfOf = (stage: Stage, { name }: FormFolder): string => `${stage}/${name}`;

export function tracesOf(form: Form, sender: Sender | undefined, isSent: boolean, linkSecret?: string): Shelved[] {
  const isOfUse = sender && sender.via !== 'key' && (linkSecret || (isSent && sendsOnce(form, sender)));
  const value: Trace = { at: Date.now(), linkSecret };
  return isOfUse ? [{ shelf: shelfOf(isSent ? 'sent' : 'drafts', form), key: sender.id, value }] : [];
}

/** By the ids of their senders. */
export const sendsTo = (form: FormFolder, { shelves }: Store, ids?: string[]): Promise<Map<string, Trace>> =>
  shelves.read(shelfOf('sent', form), ids);

export const isSendWithdrawn = async (form: Form, send: Trace | undefined, store: Store): Promise<boolean> =>
  isWithdrawn(await findByLink(form, send?.linkSecret, store));

/** The Send that keeps this guest from sending again. Whoever has signed in may do so after withdrawing. */
export async function onlySendOf(form: Form, sender: Sender, store: Store): Promise<Trace | undefined> {
  const trace = sendsOnce(form, sender) ? (await sendsTo(form, store, [sender.id])).get(sender.id) : undefined;
  const isTakenBack = sender.via === 'sign_in' && (await isSendWithdrawn(form, trace, store));
  return isTakenBack ? undefined : trace;
}

export async function draftSecretOf(form: Form, { id }: Sender, store: Store): Promise<string | undefined> {
  const trace = await readOne<Trace>(store.shelves, shelfOf('drafts', form), id);
  const own = await findByLink(form, trace?.linkSecret, store);
  return own && !own.sentAt ? trace?.linkSecret : undefined;
}

export function senderOfRecord(submission: Submission | undefined): Sender | undefined {
  try {
    return submission?.open()?.sender;
  } catch {
    // A record that cannot be read must still be deleted.
    return undefined;
  }
}

/** Says whether there was one. With a `hash`, it must lead to that record. */
export async function removeTrace(
  stage: Stage,
  form: FormFolder,
  id: string,
  store: Store,
  hash?: string,
): Promise<boolean> {
  const trace = await readOne<Trace>(store.shelves, shelfOf(stage, form), id);
  if (!trace || (hash && hashOfSecret(trace.linkSecret ?? '') !== hash)) return false;
  await store.shelves.remove(shelfOf(stage, form), [id]);
  return true;
}
