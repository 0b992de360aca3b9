import { closureOf } from '../../definition/form.ts';
import { ticketOf } from '../../elements/upload/attachment.ts';
import { describeProblem } from '../../engine/messages.ts';
import type { Problem } from '../../engine/model.ts';
import type { Services } from '../../submission/services.ts';
import type { Intake } from '../../submission/uploads/intake.ts';
import type { PostedForm } from '../body/posted-fields.ts';
import { statusOf } from './post-rules.ts';
import type { Visit } from './visit.ts';

/** The script sends each file on its own as soon as it is chosen, and gets a ticket for it. */
export async function answerUpload(
  { form, response }: Visit,
  posted: PostedForm,
  intake: Intake | undefined,
  overRate: Problem | undefined,
  { clock }: Services,
): Promise<void> {
  const obstacle = closureOf(form, clock) ?? overRate ?? posted.exceeded;
  const [file] = obstacle ? [] : [...posted.files.values()].flat();
  const [noRoom] = (file && (await intake?.keep([file]))?.values()) ?? [];
  await intake?.finish();
  const [refusal = { code: 'error_shape' }] = posted.refusals.values();
  const status = obstacle ? statusOf({ status: 'refused', reason: obstacle }) : 422;
  if (file && !noRoom) response.json({ token: ticketOf(file) });
  else response.status(status).json({ error: describeProblem(form.language.messages, obstacle ?? noRoom ?? refusal) });
}

/** The script says so when a file is removed from the page. Only whoever uploaded a file knows its key. */
export async function answerDiscard(
  { response }: Visit,
  posted: PostedForm,
  intake: Intake | undefined,
): Promise<void> {
  await intake?.release(posted.values.get('_key')?.slice(0, 1) ?? []);
  response.status(204).end();
}
