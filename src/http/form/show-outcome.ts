import { itemsWithProblems } from '../../engine/tree.ts';
import { renderCopyPage } from '../../render/copy.ts';
import { type PageState, renderFormPage } from '../../render/page.ts';
import { renderReviewPage } from '../../render/review.ts';
import { postUrlOf } from '../../render/served.ts';
import { summarise } from '../../render/summary.ts';
import { WAIT_SECONDS } from '../../submission/challenge.ts';
import { countPlaces, withPlacesChecked } from '../../submission/places.ts';
import { entriesDroppedFrom, type Outcome, type Post } from '../../submission/post.ts';
import { hashOfSecret } from '../../submission/records/private-link.ts';
import type { Services } from '../../submission/services.ts';
import { keepForNextPost } from '../../submission/uploads/posted-files.ts';
import { redirect, sendPage } from '../reply/send.ts';
import { redirectAfterSave, redirectAfterSend, sendOnward } from './after-post.ts';
import { flaggedAfter, noticeFor, noticeOfOutcome, wizardAfter } from './outcome-notice.ts';
import { statusOf } from './post-rules.ts';
import { atPrivateLink, newPageId, type Visit, withPageExtras, withPageQuery } from './visit.ts';

/**
 * What a person sees after a post: a redirect, their entries again, their answers to check, or a copy of entries that
 * cannot be sent.
 */

/** What the posted page has said about itself. */
export interface PostedPage extends Pick<PageState, 'honeypot' | 'changing'> {
  isReviewed: boolean;
  hasScript: boolean;
}

/** After these there is no use in showing the form again. */
const FINAL_REASONS = /^(form_closed|already_\w+)$/;

async function showCopy(visit: Visit, post: Post, outcome: Outcome, services: Services): Promise<void> {
  const summary = summarise(outcome.root, { elements: services.elements, language: visit.form.language });
  const dropped = entriesDroppedFrom(post, outcome.root, services);
  const copy = {
    summary,
    leftovers: dropped.map(({ label, answer }) => ({ path: label, text: answer })),
    refusal: outcome.reason,
  };
  const html = renderCopyPage(await withPageExtras(visit, services), copy, services);
  sendPage(visit.response, statusOf(outcome), html);
}

async function showReview(
  visit: Visit,
  post: Post,
  outcome: Outcome,
  { changing }: PostedPage,
  services: Services,
): Promise<void> {
  const { root, reason, pass, wasSentBefore } = outcome;
  const state = {
    root,
    changing,
    wasSentBefore,
    notice: reason && { tone: 'warning' as const, message: reason },
    pass: pass && { text: pass.text, waitSeconds: pass.mustWait ? WAIT_SECONDS : undefined },
    fingerprint: outcome.fingerprint ?? post.fingerprint,
    pageId: post.pageId ?? newPageId(),
  };
  sendPage(visit.response, statusOf(outcome), renderReviewPage(await withPageExtras(visit, services), state, services));
}

async function showEntries(
  visit: Visit,
  post: Post,
  posted: Outcome,
  page: PostedPage,
  services: Services,
): Promise<void> {
  const { form, linkSecret } = post;
  // The entries must come back even while the store is out of reach.
  const places = await countPlaces(form, services, linkSecret && hashOfSecret(linkSecret)).catch(() => undefined);
  const outcome = { ...posted, root: withPlacesChecked(posted.root, form, places?.isFull ? undefined : places) };
  const { root, status, focus, differences } = outcome;
  const flagged = flaggedAfter(post, outcome);
  const dropped = entriesDroppedFrom(post, root, services);
  // With --dev the page reloads after each edit, and its author knows that the form has changed.
  const isAuthorsReload = services.dev && post.action === 'restore' && !dropped.length;
  const notice = (isAuthorsReload ? noticeOfOutcome : noticeFor)(post, outcome, flagged);
  const state: PageState = {
    ...differences,
    root,
    flagged,
    notice,
    dropped,
    honeypot: page.honeypot,
    changing: page.changing,
    origin: 'posted',
    focus: notice ? undefined : focus,
    wizard: wizardAfter(post, outcome, flagged, page.isReviewed),
    placesLeft: places?.shown,
    fingerprint: outcome.fingerprint ?? post.fingerprint,
    pageId: post.pageId ?? newPageId(),
  };
  const html = renderFormPage(await withPageExtras(visit, services), state, services);
  sendPage(visit.response, status === 'saved' ? 422 : statusOf(outcome), html);
}

export async function showOutcome(
  asked: Visit,
  post: Post,
  outcome: Outcome,
  page: PostedPage,
  services: Services,
): Promise<void> {
  const { form, intake } = post;
  const { status, reason, isEdit } = outcome;
  const visit = atPrivateLink(asked, outcome.linkSecret, services.settings);
  const isFinal = FINAL_REASONS.test(reason?.code ?? '');
  const willBePostedAgain = !isFinal && status !== 'saved' && status !== 'sent';
  const root = intake && willBePostedAgain ? await keepForNextPost(outcome.root, intake) : outcome.root;
  // Before the reply, so that the space of dropped files is free when the person posts again.
  await intake?.finish();

  if (outcome.isUntouched) return redirect(visit.response, 303, postUrlOf(withPageQuery(visit)));
  if (isFinal) return showCopy(visit, post, outcome, services);
  if (status === 'sent' && form.successUrl && !isEdit) return sendOnward(visit, outcome, page.hasScript, services);
  if (status === 'sent') return redirectAfterSend(visit, outcome, services);
  // A file that could not be taken is in no record and on no review, so only the form's page can tell the person of it.
  const isWhole = !itemsWithProblems(root).some((item) => item.refusal);
  if (status === 'saved' && isWhole) return redirectAfterSave(visit, post);
  const show = status === 'unconfirmed' && isWhole ? showReview : showEntries;
  return show(withPageQuery(visit), post, { ...outcome, root }, page, services);
}
