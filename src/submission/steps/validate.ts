import { closureOf, type Form } from '../../definition/form.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import type { Item } from '../../engine/item.ts';
import type { Problem } from '../../engine/model.ts';
import { itemsWithProblems } from '../../engine/tree.ts';
import type { Submission } from '../../storage/store.ts';
import { mailsFor } from '../deliveries/office-mail.ts';
import { stopsSave } from '../entries/read-entries.ts';
import { onlySendOf } from '../guests/traces.ts';
import { countPlaces, withPlacesChecked } from '../places.ts';
import { validateByPlugins } from '../plugin-hooks.ts';
import { entriesDroppedFrom, FAILED, isEditOf, type Outcome, type Post } from '../post.ts';
import { isWithdrawn } from '../records/edits.ts';
import type { Services } from '../services.ts';
import { type Merged, stateForNextPage } from './merge.ts';

/**
 * Step 4: checks the circumstances, such as a closed form or a conflict, and then the answers. Gives the outcome of a
 * post that must not be carried out, and nothing for one that may.
 */

type Verdict = Pick<Outcome, 'status'> & Partial<Outcome>;

/** Why a sent record cannot be changed by this post. */
export function reasonAgainstEdit({ isEditable }: Form, own: Submission): Problem {
  if (isWithdrawn(own)) return { code: 'already_withdrawn' };
  return { code: isEditable ? 'already_sent_editable' : 'already_sent' };
}

function obstacleTo(post: Post, { own }: Merged, { clock }: Services): Problem | undefined {
  const { form, linkSecret, obstacle } = post;
  if (own?.sentAt && !isEditOf(post, own)) return reasonAgainstEdit(form, own);
  // The author has changed `storage`, and a private draft must not become the record that everyone sees.
  const wouldPublishDraft = linkSecret && storageModeOf(form).sharesOneRecord;
  return wouldPublishDraft ? { code: 'form_closed' } : (closureOf(form, clock) ?? obstacle);
}

async function checkGuest(post: Post, { own }: Merged, { store }: Services): Promise<Verdict | undefined> {
  const hasSent = post.guest && !own?.sentAt && (await onlySendOf(post.form, post.guest.sender, store));
  return hasSent ? { status: 'refused', reason: { code: 'already_answered' } } : undefined;
}

/** What stops a post whatever its answers are. */
function checkCircumstances(post: Post, merged: Merged, services: Services): Verdict | undefined {
  const reason = obstacleTo(post, merged, services);
  if (reason) return { status: 'refused', reason };
  const { conflicts = [], displaced = [] } = merged.differences ?? {};
  if (conflicts.length || displaced.length) return { status: 'conflict' };
  return post.earlierPage ? checkEarlierPage(post, merged, services) : undefined;
}

/** Nobody sends words that they have not seen. A Save waits only if it would lose an entry, or show it to everyone. */
function checkEarlierPage(post: Post, { root }: Merged, services: Services): Verdict | undefined {
  const isSend = post.action === 'send';
  const isHarmful = (): boolean => post.earlierPage?.wasPrivate || entriesDroppedFrom(post, root, services).length > 0;
  const mustWait = isSend || (post.action === 'save' && isHarmful());
  return mustWait ? { status: 'refused', reason: { code: 'form_changed_unsent' }, showsProblems: isSend } : undefined;
}

/** A draft may be unfinished or wrong, as long as all of it can be stored. */
function checkSave({ root }: Merged): Verdict | undefined {
  const wouldLoseAnswer = root.all().some(({ problem }) => problem && stopsSave(problem));
  return wouldLoseAnswer ? { status: 'refused', showsProblems: true } : undefined;
}

/** The respondent's own mail does not count, since the office would still know nothing. */
function checkDestination(form: Form, root: Item, { log }: Services): Verdict | undefined {
  if (storageModeOf(form).keepsAnswers || form.webhook || form.export || mailsFor(form, root).length) return undefined;
  log.error(
    { form: form.name },
    `A Send to ${form.name} was refused, because no \`when\` of its \`email\` holds and the form stores nothing. Add a mail for that case.`,
  );
  return { status: 'refused', reason: { code: 'send_nowhere' } };
}

async function checkSend({ form, events }: Post, merged: Merged, services: Services): Promise<Verdict | undefined> {
  const places = await countPlaces(form, services, merged.own?.hash);
  if (places?.isFull) return { status: 'refused', reason: { code: 'send_full' } };
  const withPlaces = withPlacesChecked(merged.root, form, places);
  const { root, reason } = await validateByPlugins(withPlaces, merged.stored.loading, events);
  return reason || itemsWithProblems(root).length
    ? { status: 'refused', showsProblems: true, root, reason }
    : checkDestination(form, root, services);
}

async function checkAnswers(post: Post, merged: Merged, services: Services): Promise<Verdict | undefined> {
  if (post.action === 'send') return checkSend(post, merged, services);
  return post.action === 'save' ? checkSave(merged) : undefined;
}

export async function validate(post: Post, merged: Merged, services: Services): Promise<Outcome | undefined> {
  // The page keeps its old fingerprint, so that a conflict is found again once the store works.
  if (post.intake?.hasLostFiles) return { ...FAILED, root: merged.root, linkSecret: post.linkSecret };
  const verdict =
    (await checkGuest(post, merged, services)) ??
    checkCircumstances(post, merged, services) ??
    (await checkAnswers(post, merged, services));
  return verdict && { ...stateForNextPage(post, merged), ...verdict };
}
