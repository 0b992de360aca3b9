import { describeProblem, say } from '../../engine/messages.ts';
import type { Problem } from '../../engine/model.ts';
import { problemsIn } from '../../engine/tree.ts';
import { readProof } from '../../submission/challenge.ts';
import type { Outcome, Post } from '../../submission/post.ts';
import { findByLink } from '../../submission/records/private-link.ts';
import type { Services } from '../../submission/services.ts';
import { submit } from '../../submission/submit.ts';
import { Intake } from '../../submission/uploads/intake.ts';
import { readPostedJson } from '../body/posted-json.ts';
import { HttpError } from '../reply/http-error.ts';
import { clientOf } from '../request/client-address.ts';
import { requireAction, statusOf } from './post-rules.ts';
import { addressForMail, atPrivateLink, type Visit } from './visit.ts';

/** A person's entries begin a new record where their link has expired. A program still has its data, and is told. */
async function requireLiveLink({ form }: Visit, linkSecret: string, { store }: Services): Promise<void> {
  // If the store is out of reach, the post itself fails and says so.
  const isLive = await findByLink(form, linkSecret, store).catch(() => true);
  if (!isLive) throw new HttpError(404, say(form.language.messages, 'link_expired'));
}

function sendOutcome(visit: Visit, outcome: Outcome, { settings }: Services): void {
  const { messages } = visit.form.language;
  const { status, root, reason, reference, linkSecret } = outcome;
  const url = reference && atPrivateLink(visit, linkSecret, settings).own?.link;
  const problems = outcome.showsProblems ? [...problemsIn(root.all())] : [];
  visit.response.status(statusOf(outcome)).json({
    status,
    errors: Object.fromEntries(
      problems.map(([item, problem]) => [item.path, describeProblem(messages, problem, item)]),
    ),
    reference: url && reference,
    url,
    error: reason && describeProblem(messages, reason),
  });
}

export async function postJson(visit: Visit, overRate: Problem | undefined, services: Services): Promise<void> {
  const { form, request, query, events } = visit;
  if (overRate) throw new HttpError(429, describeProblem(form.language.messages, overRate));
  const { mode, data, proof } = await readPostedJson(request, services.settings.limits, form.language);
  const linkSecret = query.get('_record') ?? undefined;
  if (linkSecret !== undefined) await requireLiveLink(visit, linkSecret, services);
  const post: Post = {
    form,
    events,
    guest: visit.guest,
    linkSecret,
    action: requireAction(form, mode),
    entries: { data },
    meansToEdit: true,
    address: addressForMail(visit, services.settings),
    proof: form.hasChallenge && mode === 'send' ? await readProof(proof, form, services.store) : undefined,
    intake: new Intake(form, services, clientOf(request)),
    idempotencyKey: request.get('Idempotency-Key') || undefined,
  };
  const outcome = await submit(post, services);
  if (outcome.status === 'unconfirmed')
    throw new HttpError(
      403,
      'This form needs a `proof` that is right and has not been used. Get a challenge from its address with `?_challenge`, and solve that.',
    );
  sendOutcome(visit, outcome, services);
}
