import type { Item } from '../../engine/item.ts';
import { itemsWithProblems } from '../../engine/tree.ts';
import { type Notice, type PageState, renderCopyPage, renderFormPage, withQuery } from '../../render/page.ts';
import { summarise } from '../../render/summary.ts';
import { entriesDroppedFrom, type Outcome, type Post } from '../../submission/post.ts';
import type { Services } from '../../submission/services.ts';
import { keepForNextPost } from '../../submission/uploads/posted-files.ts';
import { redirect, sendPage } from '../reply/send.ts';
import { statusOf } from './post-rules.ts';
import { seal, successTexts } from './success.ts';
import { atPrivateLink, newPageId, type Visit, withPageExtras } from './visit.ts';

/** What a person sees after a post: a redirect, their entries again, or a copy of entries that cannot be sent. */

/** After these there is no use in showing the form again. */
const FINAL_REASONS = /^(form_closed|already_sent)$/;

function noticeOfOutcome({ action }: Post, { status, reason }: Outcome, flagged: Item[]): Notice | undefined {
  if (status === 'conflict') return { tone: 'warning', message: { code: 'conflict' } };
  if (status === 'saved') return { tone: 'warning', message: { code: 'form_invalid' } };
  if (status === 'shown' && !flagged.length) return undefined;
  return { tone: 'danger', message: reason ?? { code: action === 'save' ? 'save_prevented' : 'send_prevented' } };
}

/** The next page is of the present version. So whatever else it says, it must say that the form has changed. */
function noticeFor(post: Post, outcome: Outcome, flagged: Item[]): Notice | undefined {
  const notice = noticeOfOutcome(post, outcome, flagged);
  if (!post.earlierPage) return notice;
  const additions = [
    ...(notice && notice.message.code !== 'form_changed_unsent' ? ['form_changed'] : []),
    ...(post.earlierPage.wasPrivate ? ['form_now_shared'] : []),
  ];
  return { tone: 'warning', message: { code: 'form_changed' }, ...notice, additions };
}

function redirectAfterSend(visit: Visit, { root, reference }: Outcome, { store }: Services): void {
  const { form, response, url, own } = visit;
  // The page behind a private link takes the answers for its thank-you from the record.
  const texts = own ? [] : successTexts(form, root, reference);
  redirect(response, 303, withQuery(url, texts.length ? `_sent=${seal(texts, form, store.secret)}` : '_sent'));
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

async function showEntries(
  visit: Visit,
  post: Post,
  outcome: Outcome,
  honeypot: boolean,
  services: Services,
): Promise<void> {
  const { root, status, showsProblems, focus, differences } = outcome;
  const flagged = itemsWithProblems(root).filter((item) => showsProblems || item.refusal);
  const dropped = entriesDroppedFrom(post, root, services);
  // With --dev the page reloads after each edit, and its author knows that the form has changed.
  const isAuthorsReload = services.dev && post.action === 'restore' && !dropped.length;
  const notice = (isAuthorsReload ? noticeOfOutcome : noticeFor)(post, outcome, flagged);
  const state: PageState = {
    ...differences,
    root,
    flagged,
    notice,
    honeypot,
    dropped,
    origin: 'posted',
    focus: notice ? undefined : focus,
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
  { honeypot }: Pick<PageState, 'honeypot'>,
  services: Services,
): Promise<void> {
  const { intake } = post;
  const { status, reason } = outcome;
  const visit = atPrivateLink(asked, outcome.linkSecret, services.settings);
  const isFinal = FINAL_REASONS.test(reason?.code ?? '');
  const willBePostedAgain = !isFinal && status !== 'saved' && status !== 'sent';
  const root = intake && willBePostedAgain ? await keepForNextPost(outcome.root, intake) : outcome.root;
  // Before the reply, so that the space of dropped files is free when the person posts again.
  await intake?.finish();

  if (isFinal) return showCopy(visit, post, outcome, services);
  if (status === 'sent') return redirectAfterSend(visit, outcome, services);
  // A file that a Save could not take is not in the record, so only this page can tell the person of it.
  const isSavedWhole = status === 'saved' && !itemsWithProblems(root).some((item) => item.refusal);
  if (isSavedWhole)
    return redirect(visit.response, 303, withQuery(visit.url, post.earlierPage ? '_changed&_saved' : '_saved'));
  return showEntries(visit, post, { ...outcome, root }, honeypot, services);
}
