import { isClosed } from '../../definition/form.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import type { Problem } from '../../engine/model.ts';
import { itemsWithProblems } from '../../engine/tree.ts';
import { stopsSave } from '../entries/read-entries.ts';
import { validateByPlugins } from '../plugin-hooks.ts';
import { entriesDroppedFrom, FAILED, type Outcome, type Post } from '../post.ts';
import type { Services } from '../services.ts';
import { type Merged, stateForNextPage } from './merge.ts';

/**
 * Step 4: checks the circumstances, such as a closed form or a conflict, and then the answers. Gives the outcome of a
 * post that must not be carried out, and nothing for one that may.
 */

type Verdict = Pick<Outcome, 'status'> & Partial<Outcome>;

function obstacleTo({ form, linkSecret, obstacle }: Post, { own }: Merged, { clock }: Services): Problem | undefined {
  if (own?.sentAt) return { code: 'already_sent' };
  // The author has changed `storage`, and a private draft must not become the record that everyone sees.
  const wouldPublishDraft = linkSecret && storageModeOf(form).sharesOneRecord;
  return wouldPublishDraft || isClosed(form, clock) ? { code: 'form_closed' } : obstacle;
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

async function checkSend({ events }: Post, merged: Merged): Promise<Verdict | undefined> {
  const { root, reason } = await validateByPlugins(merged.root, merged.stored.loading, events);
  return reason || itemsWithProblems(root).length
    ? { status: 'refused', showsProblems: true, root, reason }
    : undefined;
}

async function checkAnswers(post: Post, merged: Merged): Promise<Verdict | undefined> {
  if (post.action === 'send') return checkSend(post, merged);
  return post.action === 'save' ? checkSave(merged) : undefined;
}

export async function validate(post: Post, merged: Merged, services: Services): Promise<Outcome | undefined> {
  // The page keeps its old fingerprint, so that a conflict is found again once the store works.
  if (post.intake?.hasLostFiles) return { ...FAILED, root: merged.root, linkSecret: post.linkSecret };
  const verdict = checkCircumstances(post, merged, services) ?? (await checkAnswers(post, merged));
  return verdict && { ...stateForNextPage(post, merged), ...verdict };
}
