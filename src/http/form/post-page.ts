import { isClosed } from '../../definition/form.ts';
import { ticketOf } from '../../elements/upload/index.ts';
import { extend } from '../../engine/extend.ts';
import type { Item } from '../../engine/item.ts';
import { describeProblem } from '../../engine/messages.ts';
import type { Problem } from '../../engine/model.ts';
import { itemsWithProblems } from '../../engine/tree.ts';
import { stackOf } from '../../files/logger.ts';
import { type Notice, renderCopyPage, renderFormPage, withQuery } from '../../render/page.ts';
import { summarise } from '../../render/summary.ts';
import { PAGE_ACTION } from '../../submission/entries/page-actions.ts';
import type { Outcome } from '../../submission/post.ts';
import type { Services } from '../../submission/services.ts';
import { submit } from '../../submission/submit.ts';
import { keepShown } from '../../submission/uploads/attachments.ts';
import { Intake } from '../../submission/uploads/intake.ts';
import type { PostedForm } from '../body/posted-fields.ts';
import { readPostedForm } from '../body/posted-form.ts';
import { HttpError } from '../reply/http-error.ts';
import { redirect, sendPage } from '../reply/send.ts';
import { clientOf } from '../request/client-address.ts';
import { requireAction, statusOf } from './post-rules.ts';
import { seal, successTexts } from './success.ts';
import { atPrivateLink, newPageId, type Visit, withPageExtras } from './visit.ts';

/** A post from our page, or from `curl -F`. */

const THEIRS = '_theirs.';
/** After these there is no use in showing the form again. */
const FINAL = /^(form_closed|already_sent)$/;

/** The script sends each file ahead, on its own. */
async function answerUpload(
  { form, response }: Visit,
  posted: PostedForm,
  intake: Intake | undefined,
  obstacle: Problem | undefined,
): Promise<void> {
  const [file] = obstacle ? [] : [...posted.files.values()].flat();
  const [noRoom] = (file && (await intake?.keep([file]))?.values()) ?? [];
  await intake?.finish();
  const [refusal = { code: 'error_shape' }] = posted.refusals.values();
  const status = obstacle ? statusOf({ status: 'refused', reason: obstacle }) : 422;
  if (file && !noRoom) response.json({ token: ticketOf(file) });
  else response.status(status).json({ error: describeProblem(form.language.messages, obstacle ?? noRoom ?? refusal) });
}

/** The script says so when a file is removed from the page. Only whoever uploaded a file knows its key. */
async function answerDiscard({ response }: Visit, posted: PostedForm, intake: Intake | undefined): Promise<void> {
  await intake?.release(posted.values.get('_key')?.slice(0, 1) ?? []);
  response.status(204).end();
}

function actionOf({ form }: Visit, posted: PostedForm): string {
  const action = posted.first('_action') ?? (posted.values.has('_enter') ? 'send' : '');
  if (PAGE_ACTION.test(action)) return action;
  if (posted.exceeded) return 'refresh';
  if (action !== 'save' && action !== 'send') throw new HttpError(400, '`_action` must be `save` or `send`.');
  return requireAction(form, action);
}

function present(outcome: Outcome, action: string): { notice?: Notice; flagged: Item[] } {
  const { status, root, reason, isChecked } = outcome;
  const flagged = itemsWithProblems(root).filter((item) => isChecked || item.refusal);
  if (status === 'conflict') return { flagged, notice: { tone: 'warning', message: { code: 'conflict' } } };
  if (status === 'saved') return { flagged, notice: { tone: 'warning', message: { code: 'form_invalid' } } };
  if (status === 'shown' && !flagged.length) return { flagged };
  return {
    flagged,
    notice: { tone: 'danger', message: reason ?? { code: action === 'save' ? 'save_prevented' : 'send_prevented' } },
  };
}

async function answer(
  visit: Visit,
  intake: Intake | undefined,
  overRate: Problem | undefined,
  services: Services,
): Promise<void> {
  const { form, request, response, query } = visit;
  const posted = await readPostedForm(request, form, intake, services);
  if (posted.first('_action') === 'discard') return answerDiscard(visit, posted, intake);
  if (posted.first('_action') === 'upload') {
    if (intake?.fault)
      services.log.error(
        { form: form.name, ...stackOf(intake.fault) },
        `An upload could not be stored: ${(intake.fault as Error).message}`,
      );
    return answerUpload(
      visit,
      posted,
      intake,
      isClosed(form, services.clock) ? { code: 'form_closed' } : (overRate ?? posted.exceeded),
    );
  }
  const action = actionOf(visit, posted);
  const isTrapped = Boolean(posted.first('_homepage'));
  const token = posted.first('_token')?.slice(0, 100);
  const outcome = await submit(
    {
      form,
      action,
      intake,
      entries: posted,
      events: visit.events,
      token: query.get('_record') ?? undefined,
      base: posted.first('_base'),
      repeat: token ? { key: token, strict: false } : undefined,
      obstacle: overRate ?? posted.exceeded ?? (isTrapped ? { code: 'honeypot' } : undefined),
      yields: [...posted.values.keys()]
        .filter((name) => name.startsWith(THEIRS) && posted.first(name))
        .map((name) => [name.slice(THEIRS.length), posted.first(name) as string]),
    },
    services,
  );
  const { status, root, focus, merged, reason } = outcome;
  const place = atPrivateLink(visit, outcome.token, services.settings);
  const isFinal = reason && FINAL.test(reason.code);
  if (intake && !isFinal && status !== 'saved' && status !== 'sent') await keepShown(root, intake);
  // The space is free again by the time that the person can post anew.
  await intake?.finish();
  if (isFinal) {
    const summary = summarise(root, { elements: services.elements, language: form.language });
    return sendPage(
      response,
      statusOf(outcome),
      renderCopyPage(await withPageExtras(place, services), { summary, refusal: reason }, services),
    );
  }
  const lostFile = status === 'saved' && itemsWithProblems(root).some((item) => item.refusal);
  if (status === 'sent' || (status === 'saved' && !lostFile)) {
    const texts = status === 'sent' && !place.own ? successTexts(form, root, outcome.reference) : [];
    const sealed = texts.length ? `=${seal(texts, form, services.store.secret)}` : '';
    return redirect(response, 303, withQuery(place.url, `_${status}${sealed}`));
  }

  const shown = present(outcome, action);
  const html = renderFormPage(
    await withPageExtras(place, services),
    extend(shown, {
      root,
      focus: shown.notice ? undefined : focus,
      origin: 'posted' as const,
      conflicts: merged?.conflicts,
      displaced: merged?.displaced,
      baseline: outcome.base ?? posted.first('_base'),
      token: token ?? newPageId(),
      // A browser that filled the trap once would do so again.
      honeypot: !isTrapped && posted.values.has('_homepage'),
    }),
    services,
  );
  sendPage(response, lostFile ? 422 : statusOf(outcome), html);
}

export async function postPage(visit: Visit, overRate: Problem | undefined, services: Services): Promise<void> {
  const intake = overRate ? undefined : new Intake(visit.form, services, clientOf(visit.request));
  await answer(visit, intake, overRate, services).finally(() => intake?.finish());
}
