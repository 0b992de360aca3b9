import type { Item } from '../../engine/item.ts';
import { containersAround } from '../../engine/pages.ts';
import { itemAtPath, itemsWithProblems } from '../../engine/tree.ts';
import type { WizardState } from '../../render/item-view.ts';
import type { Notice } from '../../render/notice.ts';
import { type PageState, renderCopyPage, renderFormPage, renderSentPage, withQuery } from '../../render/page.ts';
import { renderReviewPage } from '../../render/review.ts';
import { summarise } from '../../render/summary.ts';
import { problemsOfStep, stepToResume } from '../../render/wizard.ts';
import { WAIT_SECONDS } from '../../submission/challenge.ts';
import { countPlaces, withPlacesChecked } from '../../submission/places.ts';
import { entriesDroppedFrom, type Outcome, type Post } from '../../submission/post.ts';
import { hashOfSecret } from '../../submission/records/private-link.ts';
import type { Services } from '../../submission/services.ts';
import { keepForNextPost } from '../../submission/uploads/posted-files.ts';
import { redirect, sendPage } from '../reply/send.ts';
import { onwardUrlOf } from './onward.ts';
import { statusOf } from './post-rules.ts';
import { flaggedIn, noticeOfSave } from './saved-notice.ts';
import { seal, successTexts } from './success.ts';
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

function noticeOfOutcome(
  { action }: Post,
  { status, reason, root, checkedPage }: Outcome,
  flagged: Item[],
): Notice | undefined {
  if (status === 'conflict') return { tone: 'warning', message: { code: 'conflict' } };
  if (status === 'saved') return noticeOfSave(root);
  if (status === 'shown' && !flagged.length) return reason && { tone: 'info', message: reason, isOfStep: true };
  const message = reason ?? { code: action === 'save' ? 'save_prevented' : 'send_prevented' };
  return { tone: 'danger', message, isOfStep: checkedPage !== undefined };
}

/** The next page is of the present version. So whatever else it says, it must say that the form has changed. */
function noticeFor(post: Post, outcome: Outcome, flagged: Item[]): Notice | undefined {
  const notice = noticeOfOutcome(post, outcome, flagged);
  if (!post.earlierPage) return notice;
  const additions = [
    ...(notice?.additions ?? []),
    ...(notice && notice.message.code !== 'form_changed_unsent' ? [{ code: 'form_changed' }] : []),
    ...(post.earlierPage.wasPrivate ? [{ code: 'form_now_shared' }] : []),
  ];
  return { tone: 'warning', message: { code: 'form_changed' }, ...notice, additions };
}

function flaggedAfter({ action }: Post, { root, showsProblems, checkedPage }: Outcome): Item[] {
  const step = checkedPage && itemAtPath(root, checkedPage);
  if (step) return problemsOfStep(step);
  if (showsProblems && action === 'save') return flaggedIn(root);
  return itemsWithProblems(root).filter((item) => showsProblems || item.refusal);
}

/** After a refused Send, the step with the first error opens, and Send is within reach from there. */
function wizardAfter(
  { action, wizard }: Post,
  outcome: Outcome,
  flagged: Item[],
  { isReviewed }: PostedPage,
): WizardState {
  const { showsProblems, root, focus } = outcome;
  const hasErrorsInSteps = showsProblems && flagged.flatMap(containersAround).some(({ node }) => node.flags.isWizard);
  const openPage = isReviewed ? stepToResume(root)?.path : wizard?.openPage;
  return {
    openPage: hasErrorsInSteps ? undefined : focus?.control === 'step' ? focus.path : openPage,
    hasSeenAll: wizard?.hasSeenAll || isReviewed || (showsProblems && action !== 'save'),
  };
}

/** Only a page of ours can clear the browser's draft. So where there may be one, the way leads over such a page. */
async function sendOnward(
  visit: Visit,
  { root, reference }: Outcome,
  { hasScript }: PostedPage,
  services: Services,
): Promise<void> {
  const { form, mountPath, response } = visit;
  const url = onwardUrlOf(form, { root, reference, mountPath }, services.elements);
  if (!hasScript) return redirect(response, 303, url);
  const html = renderSentPage(
    await withPageExtras(visit, services),
    successTexts(form, root, reference),
    services,
    url,
  );
  response.setHeader('Refresh', `0; url=${url}`);
  sendPage(response, 200, html);
}

function redirectAfterSend(visit: Visit, { root, reference, isEdit }: Outcome, { store }: Services): void {
  const { form, response, url, own } = visit;
  // The page behind a private link takes the answers for its thank-you from the record.
  const texts = own ? [] : successTexts(form, root, reference);
  const query = texts.length ? `_sent=${seal(texts, form, store.secret)}` : '_sent';
  redirect(response, 303, withQuery(url, isEdit ? '_sent=edit' : query));
}

function redirectAfterSave({ response, url }: Visit, { earlierPage, wizard }: Post): void {
  const query = [earlierPage && '_changed', wizard && `_page=${encodeURIComponent(wizard.openPage)}`, '_saved'];
  redirect(response, 303, withQuery(url, query.filter(Boolean).join('&')));
}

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
    wizard: wizardAfter(post, outcome, flagged, page),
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

  if (isFinal) return showCopy(visit, post, outcome, services);
  if (status === 'sent' && form.successUrl && !isEdit) return sendOnward(visit, outcome, page, services);
  if (status === 'sent') return redirectAfterSend(visit, outcome, services);
  // A file that could not be taken is in no record and on no review, so only the form's page can tell the person of it.
  const isWhole = !itemsWithProblems(root).some((item) => item.refusal);
  if (status === 'saved' && isWhole) return redirectAfterSave(visit, post);
  const show = status === 'unconfirmed' && isWhole ? showReview : showEntries;
  return show(withPageQuery(visit), post, { ...outcome, root }, page, services);
}
