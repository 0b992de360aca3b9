import { describeProblem, say } from '../../engine/messages.ts';
import type { Problem } from '../../engine/model.ts';
import { itemsWithProblems } from '../../engine/tree.ts';
import { findByLink } from '../../submission/records/private-link.ts';
import type { Services } from '../../submission/services.ts';
import { submit } from '../../submission/submit.ts';
import { Intake } from '../../submission/uploads/intake.ts';
import { readPostedJson } from '../body/posted-json.ts';
import { HttpError } from '../reply/http-error.ts';
import { clientOf } from '../request/client-address.ts';
import { requireAction, statusOf } from './post-rules.ts';
import { atPrivateLink, type Visit } from './visit.ts';

export async function postJson(visit: Visit, overRate: Problem | undefined, services: Services): Promise<void> {
  const { form, request, response, query } = visit;
  const { messages } = form.language;
  if (overRate) throw new HttpError(429, describeProblem(messages, overRate));
  const { mode, data } = await readPostedJson(request, services.settings.limits, form.language);
  // A person's entries begin a new record where their link has expired. A program still has its data, and is told.
  const link = query.get('_record') ?? undefined;
  if (link !== undefined && !(await Promise.resolve(findByLink(form, link, services.store)).catch(() => true)))
    throw new HttpError(404, say(messages, 'link_expired'));
  const key = request.get('Idempotency-Key');
  const intake = new Intake(form, services, clientOf(request));
  const repeat = key ? { key, strict: true } : undefined;
  const outcome = await submit(
    {
      form,
      action: requireAction(form, mode),
      entries: { data },
      intake,
      repeat,
      events: visit.events,
      token: link,
    },
    services,
  );
  const { status, root, reason, reference, token } = outcome;
  const url = reference && atPrivateLink(visit, token, services.settings).own?.link;
  const problems = outcome.isChecked ? itemsWithProblems(root) : [];
  const errors = Object.fromEntries(
    problems.map((item) => [item.path, describeProblem(messages, item.problem as Problem)]),
  );
  response
    .status(statusOf(outcome))
    .json({ status, errors, reference: url && reference, url, error: reason && describeProblem(messages, reason) });
}
