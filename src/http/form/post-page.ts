import type { Form } from '../../definition/form.ts';
import { inNotedLanguage } from '../../definition/languages/translations.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { versionOf } from '../../definition/version.ts';
import type { Problem } from '../../engine/model.ts';
import { LOST_FILE } from '../../engine/names.ts';
import { type PageToken, readToken } from '../../render/page-token.ts';
import { EDIT } from '../../render/served.ts';
import { readProof } from '../../submission/challenge.ts';
import { presentNameOf, withPresentNames } from '../../submission/entries/earlier-page.ts';
import { PAGE_ACTION } from '../../submission/entries/page-actions.ts';
import { movedFingerprint } from '../../submission/merging/fingerprint.ts';
import type { Post } from '../../submission/post.ts';
import type { Services } from '../../submission/services.ts';
import { submit } from '../../submission/submit.ts';
import { Intake } from '../../submission/uploads/intake.ts';
import type { PostedForm } from '../body/posted-fields.ts';
import { readPostedForm } from '../body/posted-form.ts';
import { HttpError } from '../reply/http-error.ts';
import { clientOf } from '../request/client-address.ts';
import { requireAction } from './post-rules.ts';
import { answerDiscard, answerUpload } from './post-upload.ts';
import { answerWithdrawal } from './post-withdrawal.ts';
import { type PostedPage, showOutcome } from './show-outcome.ts';
import { addressForMail, type Visit } from './visit.ts';

/** A post from our page, or from `curl -F`. */

const STORED_ANSWER_CHOSEN = '_theirs.';
const HONEYPOT = '_homepage';

function actionOf({ form }: Visit, posted: PostedForm): string {
  const action = posted.first('_action') ?? (posted.values.has('_enter') ? 'send' : '');
  if (PAGE_ACTION.test(action)) return action;
  if (posted.exceeded) return 'refresh';
  if (action !== 'save' && action !== 'send') throw new HttpError(400, '`_action` must be `save` or `send`.');
  return requireAction(form, action);
}

function storedAnswersChosenIn(posted: PostedForm): Post['storedAnswersChosen'] {
  return [...posted.values].flatMap(([name, [storedPath]]) =>
    name.startsWith(STORED_ANSWER_CHOSEN) && storedPath
      ? [{ pagePath: name.slice(STORED_ANSWER_CHOSEN.length), storedPath }]
      : [],
  );
}

/**
 * A page may be in another language than its reply: after a switch, as a browser's draft, or because the form has
 * changed.
 */
function entriesOf(
  posted: PostedForm,
  { versionId, language }: PageToken,
  form: Form,
  { catalogue, languages }: Services,
): Pick<Post, 'entries' | 'fingerprint' | 'earlierPage'> {
  const fingerprint = posted.first('_base');
  if (versionId === undefined) return { entries: posted, fingerprint };
  const ofPage = inNotedLanguage(form, language);
  if (versionId === versionOf(ofPage).id)
    return { entries: { ...posted, typedIn: ofPage.language.locale }, fingerprint };
  const earlier = catalogue.earlierForm(form.name, versionId)?.language ?? languages.get(language ?? '');
  const typedIn = (earlier ?? ofPage.language).locale;
  // Every page of a shared form has a fingerprint.
  const wasPrivate = storageModeOf(form).sharesOneRecord && fingerprint === undefined;
  return {
    entries: { ...withPresentNames(posted, form), typedIn },
    fingerprint: wasPrivate ? '{}' : fingerprint && movedFingerprint(fingerprint, form),
    earlierPage: { versionId, posted, wasPrivate },
  };
}

/** Only our own pages name their version. A program has no use for a review, and no draft's page left open. */
const isFromPage = ({ versionId }: PageToken): boolean => versionId !== undefined;

function wizardStateIn(posted: PostedForm, form: Form): Post['wizard'] {
  const openPage = posted.first('_page');
  return openPage ? { openPage: presentNameOf(openPage, form), hasSeenAll: posted.values.has('_seen_all') } : undefined;
}

/** A wizard's Next may turn out to be a Send. */
async function proofIn(posted: PostedForm, action: string, form: Form, { store }: Services): Promise<Post['proof']> {
  const written = posted.first('_proof');
  return written && form.hasChallenge && /^(send|next)$/.test(action) ? readProof(written, form, store) : undefined;
}

/** Someone has got in again while they were typing, and must see what that has changed before anything is stored. */
function changeOfAccess(visit: Visit, posted: PostedForm, { guestMark }: PageToken): Problem | undefined {
  const lostFiles = posted.values.get(LOST_FILE);
  if (lostFiles) return { code: 'access_files_missing', files: lostFiles.join(', ') };
  const isOthersPage = visit.guestName && guestMark && guestMark !== visit.guestMark;
  return isOthersPage ? { code: 'access_other_guest', person: `${visit.guestName}` } : undefined;
}

/** Carries a post out, and answers it. The editor's preview has a way of its own. */
export type PostHandler = (visit: Visit, post: Post, page: PostedPage, services: Services) => Promise<void>;

const submitAndShow: PostHandler = async (visit, post, page, services) =>
  showOutcome(visit, post, await submit(post, services), page, services);

async function readAndAnswer(
  visit: Visit,
  intake: Intake | undefined,
  overRate: Problem | undefined,
  services: Services,
  handle: PostHandler,
): Promise<void> {
  const { form, request, query, events } = visit;
  const posted = await readPostedForm(request, form, intake, services);
  if (posted.first('_action') === 'discard') return answerDiscard(visit, posted, intake);
  if (posted.first('_action') === 'upload') return answerUpload(visit, posted, intake, overRate, services);
  if (posted.first('_action') === 'withdraw') return answerWithdrawal(visit, overRate, services);

  const isTrapped = Boolean(posted.first(HONEYPOT));
  const token = readToken(posted.first('_token'));
  const pressed = actionOf(visit, posted);
  // The review comes in another language by being asked for again.
  const repeatsReview = pressed === 'language' && form.hasReview && isFromPage(token) && posted.values.has('_reviewed');
  const action = repeatsReview ? 'send' : pressed;
  const post: Post = {
    form,
    events,
    guest: visit.guest,
    intake,
    action,
    isUnreviewed: repeatsReview || (isFromPage(token) && !posted.values.has('_reviewed')),
    meansToEdit: !isFromPage(token) || query.has(EDIT),
    wizard: wizardStateIn(posted, form),
    proof: await proofIn(posted, action, form, services),
    address: addressForMail(visit, services.settings),
    ...entriesOf(posted, token, form, services),
    pageId: token.pageId,
    linkSecret: query.get('_record') ?? undefined,
    storedAnswersChosen: storedAnswersChosenIn(posted),
    obstacle:
      overRate ??
      posted.exceeded ??
      changeOfAccess(visit, posted, token) ??
      (isTrapped ? { code: 'honeypot' } : undefined),
  };
  // A browser that has filled the trap in once would do so again, so its next page has none.
  const honeypot = !isTrapped && posted.values.has(HONEYPOT);
  const changing = /^change:(.+)/.exec(action)?.[1] ?? posted.first('_changing');
  const page = {
    honeypot,
    changing,
    isReviewed: posted.values.has('_reviewed'),
    hasScript: posted.values.has('_script'),
  };
  await handle(visit, post, page, services);
}

export async function postPage(
  visit: Visit,
  overRate: Problem | undefined,
  services: Services,
  handle: PostHandler = submitAndShow,
): Promise<void> {
  const intake = overRate ? undefined : new Intake(visit.form, services, clientOf(visit.request));
  await readAndAnswer(visit, intake, overRate, services, handle).finally(() => intake?.finish());
}
