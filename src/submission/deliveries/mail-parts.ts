import { escapeUTF8 } from 'entities';
import { MOUNT_PATH, REFERENCE } from '../../definition/form.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { isEmailAddress } from '../../elements/text/value.ts';
import { visibleAt } from '../../engine/answer-text.ts';
import { say } from '../../engine/messages.ts';
import type { Step, TextWithAnswers } from '../../engine/model.ts';
import { isField } from '../../engine/tree.ts';
import { type PdfContent, pdfContentOf } from '../../pdf/content.ts';
import { isolated } from '../../render/direction.ts';
import type { MailText } from '../../render/mail.ts';
import { answerLines, type SummaryOptions, summarise } from '../../render/summary.ts';
import { describeSender } from '../../storage/sender.ts';
import type { Services } from '../services.ts';
import type { Sending } from './sending.ts';

/** What the office's mail and the respondent's are both made of. */

const LONGEST_SUBJECT = 250;

export const summaryOptionsOf = ({ form }: Sending, { elements }: Services): SummaryOptions => ({
  elements,
  language: form.language,
});

/** A reference is of use only where there is a record to look up by it. */
export const shownReferenceOf = ({ form, reference }: Sending): string | undefined =>
  storageModeOf(form).hasPrivateLinks ? reference : undefined;

function answerAt(steps: Step[], sending: Sending, services: Services): string {
  const { direction } = sending.form.language;
  if (steps[0] === REFERENCE) return isolated(sending.reference, direction);
  const fields = visibleAt(sending.root, steps).filter(isField);
  const lines = fields.flatMap((item) => answerLines(item, summaryOptionsOf(sending, services)));
  return isolated(lines.join(', '), direction);
}

export function addressesAt(paths: Step[][], { root }: Sending): string[] {
  const answers = paths.flatMap((steps) => [root.find(steps) ?? []].flat()).map((item) => item.operand);
  return [
    ...new Set(answers.filter((answer): answer is string => typeof answer === 'string' && isEmailAddress(answer))),
  ];
}

export function subjectOf(parts: TextWithAnswers, sending: Sending, services: Services): string {
  const { form, edit } = sending;
  const filled = parts.map((part) => (typeof part === 'string' ? part : answerAt(part, sending, services))).join('');
  const oneLine = filled.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  const subject = [...oneLine].slice(0, LONGEST_SUBJECT).join('') || form.title;
  return edit ? say(form.language.messages, `email_subject_${edit.kind}`, { subject }) : subject;
}

/** `slot` tells the mails of one Send apart. A mail program shows only one of two mails with the same id. */
export function messageIdOf({ id }: Pick<Sending, 'id'>, slot: string, { settings }: Services): string {
  const domain = /@([\w.-]+)>?$/.exec(settings.email.sender)?.[1] ?? 'formfolder';
  return `<${slot === 'mail' ? id : `${id}-${slot}`}@${domain}>`;
}

/** An author's Markdown with its answers filled in. It speaks of answers that count, so a withdrawal goes without it. */
export async function textOf(
  parts: TextWithAnswers | undefined,
  sending: Sending,
  services: Services,
): Promise<MailText | undefined> {
  if (!parts || sending.edit?.kind === 'withdrawn') return undefined;
  const site = escapeUTF8(sending.address?.site ?? '');
  const filled = parts.map((part) =>
    typeof part === 'string'
      ? part.replaceAll(MOUNT_PATH, () => site)
      : escapeUTF8(answerAt(part, sending, services)).replaceAll('\n', '<br>'),
  );
  const html = filled.join('');
  const { mailTextOf } = await import('../../render/mail-text.ts');
  return { html, text: mailTextOf(html) };
}

export function pdfOf(sending: Sending, options: SummaryOptions): PdfContent | undefined {
  const { form, root, sentAt, edit, usedLanguage, sender } = sending;
  const sentBy = sender && describeSender(sender);
  if (edit?.kind === 'withdrawn') return undefined;
  const contents = summarise(root, { ...options, withPassages: true });
  const times = { moment: edit?.firstSentAt ?? sentAt, changedAt: edit && sentAt };
  return pdfContentOf(form, {
    contents,
    reference: shownReferenceOf(sending),
    isSent: true,
    usedLanguage,
    sentBy,
    ...times,
  });
}
