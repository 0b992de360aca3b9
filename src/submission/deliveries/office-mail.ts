import { encodePath, type Form, type MailSettings } from '../../definition/form.ts';
import { mainOf, notedLanguageOf } from '../../definition/languages/translations.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import type { MailPayload } from '../../delivery/mail/payload.ts';
import type { Item } from '../../engine/item.ts';
import { isTrue } from '../../engine/operands.ts';
import type { Events } from '../../plugins/events.ts';
import { renderMail } from '../../render/mail.ts';
import { summarise } from '../../render/summary.ts';
import { ADMIN } from '../../site/admin-path.ts';
import { describeSender } from '../../storage/sender.ts';
import type { Delivery } from '../../storage/store.ts';
import { asItemsOf } from '../entries/other-language.ts';
import { editMailByPlugins } from '../plugin-hooks.ts';
import type { Services } from '../services.ts';
import { mailAttachmentsOf } from './mail-attachments.ts';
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

/** A clone of email fields must not turn the form into a way of mailing a crowd. */
const MOST_COPIES = 20;

/** The entries of `meta.email` whose `when` holds for any of these answers. */
export const mailsFor = ({ mails }: Form, ...roots: Item[]): MailSettings[] =>
  mails.filter(({ when }) => roots.some((root) => isTrue(root.calculate(when))));

function adminLinkTo({ form, hash }: Sending, { settings: { baseUrl }, accounts }: Services): string | undefined {
  if (!baseUrl || !accounts.hasAdminPages || !storageModeOf(form).hasPrivateLinks) return undefined;
  return `${baseUrl}${ADMIN}/record/${encodePath(form.name)}?id=${hash}`;
}

async function writeMail(
  sending: Sending,
  settings: MailSettings,
  slot: string,
  services: Services,
): Promise<MailPayload> {
  const { form, root, files, sentAt, edit } = sending;
  const attachments = mailAttachmentsOf(root, files);
  const options = summaryOptionsOf(sending, services);
  return {
    to: settings.recipients,
    formRecipients: settings.recipients,
    whenAsWritten: settings.whenAsWritten,
    cc: addressesAt(settings.cc, sending).slice(0, MOST_COPIES),
    replyTo: addressesAt(settings.replyTo, sending).slice(0, MOST_COPIES),
    subject: subjectOf(settings.subject, sending, services),
    messageId: messageIdOf(sending, slot, services),
    ...renderMail(services.plugins.templatesFor(form), {
      form,
      edit,
      text: await textOf(settings.text, sending, services),
      summary: summarise(root, options),
      attachments: attachments.map((attachment) => ({ ...attachment, size: files.get(attachment.key)?.size ?? 0 })),
      sentAt: services.clock(new Date(sentAt)),
      reference: shownReferenceOf(sending),
      adminLink: adminLinkTo(sending, services),
      usedLanguage: sending.usedLanguage,
      sentBy: sending.sender && describeSender(sending.sender),
    }),
    attachments,
    pdf: settings.attachesPdf ? pdfOf(sending, options) : undefined,
  };
}

function inMainLanguage(sending: Sending, { elements }: Services): Sending {
  const form = mainOf(sending.form);
  const root = form === sending.form ? sending.root : asItemsOf(form, sending.root, elements);
  return { ...sending, form, root, usedLanguage: notedLanguageOf(sending.form) };
}

/** An edit also goes to those who were told of the earlier answers, and would otherwise go on working with them. */
export async function officeMailsFor(
  asSent: Sending,
  events: Events | undefined,
  services: Services,
): Promise<Delivery[]> {
  const sending = inMainLanguage(asSent, services);
  const { form, root, files, edit } = sending;
  const deliveries: Delivery[] = [];
  for (const [index, settings] of mailsFor(form, root, ...(edit ? [edit.earlier] : [])).entries()) {
    const slot = index ? `mail${index + 1}` : 'mail';
    const payload = await editMailByPlugins(await writeMail(sending, settings, slot, services), sending, events);
    deliveries.push({ kind: 'mail', slot, payload, files });
  }
  return deliveries;
}
