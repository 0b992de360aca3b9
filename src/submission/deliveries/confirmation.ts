import { domainToASCII } from 'node:url';
import type { Confirmation } from '../../definition/form.ts';
import type { MailPayload } from '../../delivery/mail/payload.ts';
import { renderMail } from '../../render/mail.ts';
import { withQuery } from '../../render/served.ts';
import { summarise } from '../../render/summary.ts';
import type { Delivery } from '../../storage/store.ts';
import type { Services } from '../services.ts';
import {
  addressesAt,
  messageIdOf,
  pdfOf,
  shownReferenceOf,
  subjectOf,
  summaryOptionsOf,
  textOf,
} from './mail-parts.ts';
import type { Sending } from './sending.ts';

/** The respondent's own mail. Anyone can type a stranger's address, so it holds only what the author has asked for. */

const SLOT = 'confirmation';

/** Spellings that reach one mailbox count as one. Many servers ignore what follows a plus, and Gmail ignores dots. */
export function mailboxOf(address: string): string {
  const at = address.lastIndexOf('@');
  const name = address
    .slice(0, at)
    .toLowerCase()
    .replace(/\+.*|\./g, '');
  return `${name}@${domainToASCII(address.slice(at + 1)).replace(/^googlemail\.com$/, 'gmail.com')}`;
}

async function isWithinLimit(address: string, { form }: Sending, { store, settings, log }: Services): Promise<boolean> {
  const limit = settings.limits.confirmationsPerHour;
  if (!limit || (await store.hit(`confirmation ${mailboxOf(address)}`, 'hour')) <= limit) return true;
  log.warn(
    { form: form.name },
    `A confirmation of ${form.name} was not sent, because its address has had ${limit} within an hour (limits.confirmationsPerHour).`,
  );
  return false;
}

function privateLinkOf({ form, address, linkSecret }: Sending, { log }: Services): string | undefined {
  if (linkSecret && !address)
    log.warn(
      { form: form.name },
      `The confirmation of ${form.name} goes without its private link, because \`baseUrl\` is not set.`,
    );
  return linkSecret && address && withQuery(address.form, `_record=${encodeURIComponent(linkSecret)}`);
}

export async function confirmationFor(
  sending: Sending,
  settings: Confirmation,
  services: Services,
): Promise<Delivery[]> {
  const { form, root, files, sentAt, edit } = sending;
  const [to] = addressesAt([settings.to], sending);
  if (!to || !(await isWithinLimit(to, sending, services))) return [];
  const options = { ...summaryOptionsOf(sending, services), withoutUnseen: true };
  const pdf = settings.attachesPdf ? pdfOf(sending, options) : undefined;
  const payload: MailPayload = {
    isConfirmation: true,
    to: [to],
    cc: [],
    replyTo: [],
    subject: subjectOf(settings.subject, sending, services),
    messageId: messageIdOf(sending, SLOT, services),
    ...renderMail(
      services.plugins.templatesFor(form),
      {
        form,
        edit: edit && { kind: edit.kind, changes: [] },
        text: await textOf(settings.text, sending, services),
        summary: settings.listsAnswers ? summarise(root, options) : [],
        attachments: [],
        sentAt: services.clock(new Date(sentAt)),
        reference: shownReferenceOf(sending),
        privateLink: privateLinkOf(sending, services),
      },
      'mail/confirmation-',
    ),
    attachments: [],
    pdf,
  };
  // Uploads are not attached, but the PDF shows the pictures among them.
  return [{ kind: 'mail', slot: SLOT, payload, files: pdf ? files : new Map() }];
}
