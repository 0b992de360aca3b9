import type { Form } from '../../definition/form.ts';
import type { Outcome } from '../../submission/post.ts';
import { HttpError } from '../reply/http-error.ts';

/** What holds for a post in any format. */

const BY_OUTCOME: Record<Outcome['status'], number> = {
  saved: 200,
  sent: 200,
  shown: 200,
  unconfirmed: 200,
  refused: 422,
  conflict: 409,
  failed: 503,
};
const BY_REASON: Record<string, number> = {
  limit_rate: 429,
  limit_body: 413,
  limit_fields: 413,
  form_closed: 403,
  form_unopened: 403,
  send_full: 403,
  challenge_unmet: 403,
  already_sent: 409,
  already_sent_editable: 409,
  already_withdrawn: 409,
  already_answered: 409,
  link_expired: 404,
  send_nowhere: 503,
  form_changed_unsent: 409,
};

export const statusOf = ({ status, reason }: Pick<Outcome, 'status' | 'reason'>): number =>
  BY_REASON[reason?.code ?? ''] ?? BY_OUTCOME[status];

export function requireAction(form: Form, action: 'save' | 'send'): string {
  if (action === 'save' && !form.saveButton) throw new HttpError(400, 'This form cannot be saved, only sent.');
  return action;
}
