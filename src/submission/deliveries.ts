import { extname } from 'node:path';
import { encodePath, type Form, type MailSettings, REFERENCE, type Webhook } from '../definition/form.ts';
import { storageModeOf } from '../definition/storage-modes.ts';
import type { ExportPayload } from '../delivery/export.ts';
import type { MailPayload } from '../delivery/mail/payload.ts';
import { type WebhookPayload, webhookBody } from '../delivery/webhook.ts';
import { isEmailAddress } from '../elements/text/value.ts';
import type { Item } from '../engine/item.ts';
import type { Step, TextWithAnswers } from '../engine/model.ts';
import { isField } from '../engine/tree.ts';
import { findInside } from '../files/inside.ts';
import { PlainError } from '../files/report.ts';
import { pdfContentOf } from '../pdf/content.ts';
import type { Events } from '../plugins/events.ts';
import { renderMail } from '../render/mail.ts';
import { answerLines, summarise } from '../render/summary.ts';
import { ADMIN } from '../site/admin-path.ts';
import { contentOfBytes, contentOfFile } from '../storage/content.ts';
import type { Content, Delivery } from '../storage/store.ts';
import { mailAttachmentsOf } from './mail-attachments.ts';
import { editMailByPlugins } from './plugin-hooks.ts';
import type { Services } from './services.ts';

/** A valid form at the moment of Send. */
export interface Sending {
  id: string;
  hash: string;
  reference: string;
  sentAt: number;
  form: Form;
  root: Item;
  data: Record<string, unknown>;
  /** Its `values.yaml`. */
  text: string;
  /** The files of its visible fields, by key. */
  files: Map<string, Content>;
}

/** A clone of email fields must not turn the form into a way of mailing a crowd. */
const MOST_COPIES = 20;
const LONGEST_SUBJECT = 250;

function linesAt(steps: Step[], { root, form, reference }: Sending, { elements }: Services): string[] {
  if (steps[0] === REFERENCE) return [reference];
  const items = [root.find(steps) ?? []].flat().filter((item) => item.visible);
  return items.filter(isField).flatMap((item) => answerLines(item, { elements, language: form.language }));
}

function fillInAnswers(parts: TextWithAnswers, sending: Sending, services: Services): string {
  return parts.map((part) => (typeof part === 'string' ? part : linesAt(part, sending, services).join(', '))).join('');
}

function addressesAt(paths: Step[][], { root }: Sending): string[] {
  const answers = paths.flatMap((steps) => [root.find(steps) ?? []].flat()).map((item) => item.operand);
  const addresses = answers.filter((answer): answer is string => typeof answer === 'string' && isEmailAddress(answer));
  return [...new Set(addresses)].slice(0, MOST_COPIES);
}

function adminLinkTo({ form, hash }: Sending, { settings: { baseUrl, adminPassword } }: Services): string | undefined {
  if (!baseUrl || !adminPassword || !storageModeOf(form).hasPrivateLinks) return undefined;
  return `${baseUrl}${ADMIN}/record/${encodePath(form.name)}?id=${hash}`;
}

function writeMail(sending: Sending, settings: MailSettings, services: Services): MailPayload {
  const { id, form, root, files } = sending;
  const subject = fillInAnswers(settings.subject, sending, services)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  const attachments = mailAttachmentsOf(root, files);
  const options = { elements: services.elements, language: form.language };
  const summary = summarise(root, options);
  const reference = storageModeOf(form).hasPrivateLinks ? sending.reference : undefined;
  const contents = settings.attachesPdf && summarise(root, { ...options, withPassages: true });
  return {
    to: settings.recipients,
    formRecipients: settings.recipients,
    cc: addressesAt(settings.cc, sending),
    replyTo: addressesAt(settings.replyTo, sending),
    subject: [...subject].slice(0, LONGEST_SUBJECT).join('') || form.title,
    messageId: `<${id}@${/@([\w.-]+)>?$/.exec(services.settings.email.sender)?.[1] ?? 'formfolder'}>`,
    ...renderMail(services.plugins.templatesFor(form), {
      form,
      summary,
      attachments: attachments.map((attachment) => ({ ...attachment, size: files.get(attachment.key)?.size ?? 0 })),
      sentAt: root.context.now(),
      reference,
      adminLink: adminLinkTo(sending, services),
    }),
    attachments,
    pdf: contents ? pdfContentOf(form, { contents, reference, moment: sending.sentAt, isSent: true }) : undefined,
  };
}

function exportFor({ form, text, files }: Sending, name: string, { log }: Services): Delivery[] {
  const { keepsAnswers } = storageModeOf(form);
  const isValues = name === 'values.yaml';
  const found = isValues ? undefined : findInside(form.folder, name, () => true);
  // A hard link would follow later edits of the author's file.
  const content = isValues ? contentOfBytes(Buffer.from(text)) : found && { ...contentOfFile(found), path: undefined };
  if (!content) {
    const message = `The file ${name} is missing from the folder of ${form.name}, so it cannot be exported.`;
    if (!keepsAnswers && !form.mail && !form.webhook) throw new PlainError(message);
    log.error({ form: form.name }, message);
    return [];
  }
  // With nothing stored, the exported values would otherwise name files that exist nowhere.
  const uploads = isValues && !keepsAnswers ? [...files] : [];
  const payload: ExportPayload = { target: form.name + extname(name), uploads: uploads.map(([key]) => key) };
  return [{ kind: 'export', lane: `export:${form.name}`, payload, files: new Map([['file', content], ...uploads]) }];
}

function webhookFor({ form, reference, sentAt, data, files }: Sending, target: Webhook): Delivery {
  // With nothing stored, the files would otherwise exist nowhere.
  const carried = storageModeOf(form).keepsAnswers ? new Map<string, Content>() : files;
  const payload: WebhookPayload = {
    target,
    body: webhookBody({ reference, sentAt: new Date(sentAt).toISOString(), data }, carried),
  };
  return { kind: 'webhook', payload, files: carried };
}

async function mailFor(
  sending: Sending,
  settings: MailSettings,
  events: Events | undefined,
  services: Services,
): Promise<Delivery> {
  const payload = await editMailByPlugins(writeMail(sending, settings, services), sending, events);
  return { kind: 'mail', payload, files: sending.files };
}

export async function deliveriesFor(
  sending: Sending,
  events: Events | undefined,
  services: Services,
): Promise<Delivery[]> {
  const { mail, webhook, export: exported } = sending.form;
  return [
    ...(mail ? [await mailFor(sending, mail, events, services)] : []),
    ...(webhook ? [webhookFor(sending, webhook)] : []),
    ...(exported ? exportFor(sending, exported, services) : []),
  ];
}
