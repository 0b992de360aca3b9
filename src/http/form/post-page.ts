import type { Form } from '../../definition/form.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { versionOf } from '../../definition/version.ts';
import type { Problem } from '../../engine/model.ts';
import { readToken } from '../../render/page-token.ts';
import { withPresentNames } from '../../submission/entries/earlier-page.ts';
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
import { showOutcome } from './show-outcome.ts';
import type { Visit } from './visit.ts';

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

function entriesOf(
  posted: PostedForm,
  versionId: string | undefined,
  form: Form,
): Pick<Post, 'entries' | 'fingerprint' | 'earlierPage'> {
  const fingerprint = posted.first('_base');
  if (versionId === undefined || versionId === versionOf(form).id) return { entries: posted, fingerprint };
  // Every page of a shared form has a fingerprint.
  const wasPrivate = storageModeOf(form).sharesOneRecord && fingerprint === undefined;
  return {
    entries: withPresentNames(posted, form),
    fingerprint: wasPrivate ? '{}' : fingerprint && movedFingerprint(fingerprint, form),
    earlierPage: { versionId, posted, wasPrivate },
  };
}

async function readAndAnswer(
  visit: Visit,
  intake: Intake | undefined,
  overRate: Problem | undefined,
  services: Services,
): Promise<void> {
  const { form, request, query, events } = visit;
  const posted = await readPostedForm(request, form, intake, services);
  if (posted.first('_action') === 'discard') return answerDiscard(visit, posted, intake);
  if (posted.first('_action') === 'upload') return answerUpload(visit, posted, intake, overRate, services);

  const isTrapped = Boolean(posted.first(HONEYPOT));
  const { pageId, versionId } = readToken(posted.first('_token'));
  const post: Post = {
    form,
    events,
    intake,
    action: actionOf(visit, posted),
    ...entriesOf(posted, versionId, form),
    pageId,
    linkSecret: query.get('_record') ?? undefined,
    storedAnswersChosen: storedAnswersChosenIn(posted),
    obstacle: overRate ?? posted.exceeded ?? (isTrapped ? { code: 'honeypot' } : undefined),
  };
  // A browser that has filled the trap in once would do so again, so its next page has none.
  const honeypot = !isTrapped && posted.values.has(HONEYPOT);
  await showOutcome(visit, post, await submit(post, services), { honeypot }, services);
}

export async function postPage(visit: Visit, overRate: Problem | undefined, services: Services): Promise<void> {
  const intake = overRate ? undefined : new Intake(visit.form, services, clientOf(visit.request));
  await readAndAnswer(visit, intake, overRate, services).finally(() => intake?.finish());
}
