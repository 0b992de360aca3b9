import { describeProblem, say } from '../../engine/messages.ts';
import type { Problem } from '../../engine/model.ts';
import { withdraw } from '../../submission/edit.ts';
import { logFault } from '../../submission/log-fault.ts';
import type { Services } from '../../submission/services.ts';
import { HttpError } from '../reply/http-error.ts';
import { redirect } from '../reply/send.ts';
import { statusOf } from './post-rules.ts';
import { addressForMail, atPrivateLink, type Visit } from './visit.ts';

export async function answerWithdrawal(visit: Visit, overRate: Problem | undefined, services: Services): Promise<void> {
  const { form, query, events, response } = visit;
  const { settings, log } = services;
  const { messages } = form.language;
  const linkSecret = query.get('_record') ?? '';
  const failed = (fault: unknown): never => {
    logFault(form, fault, log);
    throw new HttpError(503, say(messages, 'withdraw_failed'));
  };
  const withdrawal = { form, linkSecret, events, address: addressForMail(visit, settings) };
  const reason = overRate ?? (await withdraw(withdrawal, services).catch(failed));
  if (reason) throw new HttpError(statusOf({ status: 'refused', reason }), describeProblem(messages, reason));
  redirect(response, 303, atPrivateLink(visit, linkSecret, settings).url);
}
