import type { Form } from '../../definition/form.ts';
import { bareAddresses } from './message.ts';
import type { MailPayload } from './payload.ts';

const without = (addresses: string[], unwanted: string[]): string[] => {
  const bare = new Set(bareAddresses(unwanted));
  return addresses.filter((address) => !bareAddresses([address]).some((each) => bare.has(each)));
};

/** Those of the entry that the mail comes from. A guess among several could show answers to the wrong office. */
export function presentRecipientsOf({ whenAsWritten, isConfirmation }: MailPayload, form: Form | undefined): string[] {
  const [only, other] = form?.mails.filter((mail) => mail.whenAsWritten === whenAsWritten) ?? [];
  return only && !other && !isConfirmation ? only.recipients : [];
}

/** Where the author has replaced a recipient whom the mail has not reached, as for a typo, it goes to the new one. */
export function withCorrectedRecipients(payload: MailPayload, present: string[] = []): MailPayload {
  const { to, formRecipients = present, outstanding } = payload;
  if (!outstanding) return payload;
  const removed = bareAddresses(without(formRecipients, present)).filter((address) => outstanding.includes(address));
  const added = without(present, [...formRecipients, ...to]);
  if (!removed.length || !added.length) return payload;
  return {
    ...payload,
    to: [...without(to, removed), ...added],
    formRecipients: present,
    outstanding: bareAddresses([...without(outstanding, removed), ...added]),
  };
}
