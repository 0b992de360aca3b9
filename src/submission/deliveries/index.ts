import { extname } from 'node:path';
import type { Webhook } from '../../definition/form.ts';
import { notedLanguageOf } from '../../definition/languages/translations.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import type { ExportPayload } from '../../delivery/export.ts';
import { type WebhookPayload, webhookBody } from '../../delivery/webhook.ts';
import { findInside } from '../../files/inside.ts';
import { PlainError } from '../../files/report.ts';
import type { Events } from '../../plugins/events.ts';
import { contentOfBytes, contentOfFile } from '../../storage/content.ts';
import { senderAsData } from '../../storage/sender.ts';
import type { Content, Delivery } from '../../storage/store.ts';
import type { Services } from '../services.ts';
import { confirmationFor } from './confirmation.ts';
import { mailsFor, officeMailsFor } from './office-mail.ts';
import type { Sending } from './sending.ts';

function exportFor({ form, root, text, files }: Sending, name: string, { log }: Services): Delivery[] {
  const { keepsAnswers } = storageModeOf(form);
  const isValues = name === 'values.yaml';
  const found = isValues ? undefined : findInside(form.folder, name, () => true);
  // A hard link would follow later edits of the author's file.
  const content = isValues ? contentOfBytes(Buffer.from(text)) : found && { ...contentOfFile(found), path: undefined };
  if (!content) {
    const message = `The file ${name} is missing from the folder of ${form.name}, so it cannot be exported.`;
    if (!keepsAnswers && !mailsFor(form, root).length && !form.webhook) throw new PlainError(message);
    log.error({ form: form.name }, message);
    return [];
  }
  // With nothing stored, the exported values would otherwise name files that exist nowhere.
  const uploads = isValues && !keepsAnswers ? [...files] : [];
  const payload: ExportPayload = { target: form.name + extname(name), uploads: uploads.map(([key]) => key) };
  return [{ kind: 'export', lane: `export:${form.name}`, payload, files: new Map([['file', content], ...uploads]) }];
}

function webhookFor(sending: Sending, target: Webhook): Delivery {
  const { form, hash, reference, sentAt, data, files, edit } = sending;
  // With nothing stored, the files would otherwise exist nowhere.
  const carried = storageModeOf(form).keepsAnswers ? new Map<string, Content>() : files;
  const asIso = (moment: number): string => new Date(moment).toISOString();
  const ofEdit = edit && { edit: edit.kind, editedAt: asIso(sentAt) };
  const body = webhookBody(
    {
      reference,
      sentAt: asIso(edit?.firstSentAt ?? sentAt),
      ...ofEdit,
      language: notedLanguageOf(form),
      sender: senderAsData(sending.sender),
      data,
    },
    carried,
  );
  // A post that is tried again must not overwrite a later edit at the receiver.
  const lane = form.isEditable ? `webhook:${hash}` : undefined;
  return { kind: 'webhook', lane, payload: { target, body } satisfies WebhookPayload, files: carried };
}

export async function deliveriesFor(
  sending: Sending,
  events: Events | undefined,
  services: Services,
): Promise<Delivery[]> {
  const { webhook, confirmation, export: exported } = sending.form;
  return [
    ...(await officeMailsFor(sending, events, services)),
    ...(webhook ? [webhookFor(sending, webhook)] : []),
    ...(exported && sending.edit?.kind !== 'withdrawn' ? exportFor(sending, exported, services) : []),
    ...(confirmation ? await confirmationFor(sending, confirmation, services) : []),
  ];
}
