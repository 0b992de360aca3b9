import { extname } from 'node:path';
import type { Form, MailSettings, Template } from '../definition/form.ts';
import type { ExportPayload } from '../delivery/export.ts';
import type { MailPayload } from '../delivery/mail.ts';
import { isEmailAddress } from '../elements/text/value.ts';
import type { Item } from '../engine/item.ts';
import type { Step } from '../engine/model.ts';
import { isField } from '../engine/tree.ts';
import { findInside } from '../files/inside.ts';
import { PlainError } from '../files/report.ts';
import { renderMail } from '../render/mail.ts';
import { answerLines, summarise } from '../render/summary.ts';
import { contentOfBytes, contentOfFile } from '../storage/content.ts';
import type { Content, Delivery } from '../storage/store.ts';
import { withFiles } from './attachments.ts';
import type { Services } from './services.ts';

/** A valid form at the moment of Send. */
export interface Submission {
  id: string;
  form: Form;
  root: Item;
  /** Its `values.yaml`. */
  text: string;
  /** The files of its visible fields, by key. */
  files: Map<string, Content>;
}

/** A clone of email fields must not turn the form into a way of mailing a crowd. */
const MOST_COPIES = 20;
const LONGEST_SUBJECT = 250;

function linesAt(steps: Step[], { root, form }: Submission, { elements }: Services): string[] {
  const items = [root.find(steps) ?? []].flat().filter((item) => item.visible);
  return items.filter(isField).flatMap((item) => answerLines(item, { elements, language: form.language }));
}

function fillTemplate(template: Template, submission: Submission, services: Services): string {
  return template
    .map((part) => (typeof part === 'string' ? part : linesAt(part, submission, services).join(', ')))
    .join('');
}

function addressesAt(paths: Step[][], { root }: Submission): string[] {
  const answers = paths.flatMap((steps) => [root.find(steps) ?? []].flat()).map((item) => item.operand);
  const addresses = answers.filter((answer): answer is string => typeof answer === 'string' && isEmailAddress(answer));
  return [...new Set(addresses)].slice(0, MOST_COPIES);
}

function mailFor(submission: Submission, settings: MailSettings, services: Services): Delivery {
  const { id, form, root, files } = submission;
  const subject = fillTemplate(settings.subject, submission, services)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  const attachments = withFiles(root)
    .filter((item) => item.visible)
    .flatMap((item) => item.raw.files ?? [])
    .flatMap(({ file, key = '' }) => (files.has(key) ? [{ name: file, key }] : []));
  const summary = summarise(root, { elements: services.elements, language: form.language });
  const payload: MailPayload = {
    to: settings.recipients,
    cc: addressesAt(settings.cc, submission),
    replyTo: addressesAt(settings.replyTo, submission),
    subject: [...subject].slice(0, LONGEST_SUBJECT).join('') || form.title,
    messageId: `<${id}@${/@([\w.-]+)>?$/.exec(services.settings.email.sender)?.[1] ?? 'formfolder'}>`,
    ...renderMail(services.templates, { form, summary, attachments, sentAt: root.context.now() }),
    attachments,
  };
  return { kind: 'mail', payload, files };
}

function exportFor({ form, text, files }: Submission, name: string, { log }: Services): Delivery[] {
  const isValues = name === 'values.yaml';
  const found = isValues ? undefined : findInside(form.folder, name, () => true);
  // A hard link would follow later edits of the author's file.
  const content = isValues ? contentOfBytes(Buffer.from(text)) : found && { ...contentOfFile(found), path: undefined };
  if (!content) {
    const message = `The file ${name} is missing from the folder of ${form.name}, so it cannot be exported.`;
    if (form.storage === 'none' && !form.mail) throw new PlainError(message);
    log.error({ form: form.name }, message);
    return [];
  }
  // With nothing stored, the exported values would otherwise name files that exist nowhere.
  const uploads = isValues && form.storage === 'none' ? [...files] : [];
  const payload: ExportPayload = { target: form.name + extname(name), uploads: uploads.map(([key]) => key) };
  return [{ kind: 'export', lane: `export:${form.name}`, payload, files: new Map([['file', content], ...uploads]) }];
}

export function deliveriesFor(submission: Submission, services: Services): Delivery[] {
  const { mail, export: exported } = submission.form;
  return [
    ...(mail ? [mailFor(submission, mail, services)] : []),
    ...(exported ? exportFor(submission, exported, services) : []),
  ];
}
