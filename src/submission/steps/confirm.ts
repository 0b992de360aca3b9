import { type Proof, passFor } from '../challenge.ts';
import type { Outcome, Post } from '../post.ts';
import type { Services } from '../services.ts';
import { type Merged, stateForNextPage } from './merge.ts';
import type { Identity } from './recognise-repeat.ts';

/** Step 5: holds back a valid Send whose answers the person has yet to check, or that has no proof against spam. */

async function unusedProofOf({ proof }: Post, { store }: Services): Promise<Proof | undefined> {
  return proof && !(await store.receipt(proof.key)) ? proof : undefined;
}

/** Gives nothing for a post that may be carried out. */
export async function confirm(
  post: Post,
  merged: Merged,
  { pageReceipt }: Identity,
  services: Services,
): Promise<Outcome | undefined> {
  const { form, action, isUnreviewed } = post;
  const needsReview = form.hasReview && isUnreviewed;
  if (action !== 'send' || !(needsReview || form.hasChallenge)) return undefined;
  const proof = await unusedProofOf(post, services);
  const mustWait = !proof || proof.validFrom > Date.now();
  if (!needsReview && !mustWait) return undefined;
  return {
    ...stateForNextPage(post, merged),
    status: 'unconfirmed',
    wasSentBefore: pageReceipt && (await services.store.receipt(pageReceipt.key)) !== undefined,
    pass: form.hasChallenge ? { text: passFor(form, services.store, proof), mustWait } : undefined,
    reason: isUnreviewed ? undefined : { code: 'challenge_unmet' },
  };
}
