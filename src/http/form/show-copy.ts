import { describeProblem, say } from '../../engine/messages.ts';
import type { Problem } from '../../engine/model.ts';
import { renderCopyPage } from '../../render/copy.ts';
import { type FoundRecord, openArchived } from '../../submission/records/archive.ts';
import { viewRecord } from '../../submission/records/as-sent.ts';
import type { Services } from '../../submission/services.ts';
import { HttpError } from '../reply/http-error.ts';
import { sendPdf } from '../reply/pdf.ts';
import { sendPage } from '../reply/send.ts';
import { clientOf } from '../request/client-address.ts';
import { successTexts } from './success.ts';
import type { Visit } from './visit.ts';

/** A stored record to read and to keep, as a page or as a PDF. */

/** PDFs are made one at a time, so with more than this waiting, visitors would hold up the mail and the office. */
const MOST_PDFS_WAITING = 20;

export async function sendCopy(
  visit: Visit,
  found: FoundRecord,
  { canEdit, closure }: { canEdit: boolean; closure?: Problem },
  services: Services,
): Promise<void> {
  const { form: present, query, own, response } = visit;
  const { form, summary, contents, leftovers, lacksVersion, changedAt, ending } = await viewRecord(
    present,
    found,
    services,
    services.store,
  );
  const { plainHtmlOf } = await import('../../render/plain-markup.ts');
  const { sentAt } = found.submission ?? {};
  const asLocal = (moment: number | undefined): string | undefined =>
    moment ? services.clock(new Date(moment)) : undefined;
  const state = sentAt
    ? {
        sentAt: asLocal(sentAt),
        changedAt: asLocal(changedAt),
        withdrawnAt: asLocal(ending?.at),
        justSent: query.has('_sent') && !ending,
        justEdited: query.get('_sent') === 'edit',
        justCancelled: query.has('_cancelled'),
        canEdit,
        asksToWithdraw: canEdit && query.has('_withdraw'),
        answers: present.success && successTexts(present, openArchived(present, found, services).root, own?.reference),
      }
    : { refusal: closure ?? { code: 'form_closed' } };
  // The logo, the style sheet and the thank-you are today's.
  const { title, language } = form;
  const shown = { ...present, title, language, styleNames: [...present.styleNames, ...form.styleNames] };
  const copy = { summary, contents, leftovers, lacksVersion, plainHtml: plainHtmlOf, ...state };
  sendPage(response, 200, renderCopyPage({ ...visit, form: shown }, copy, services));
}

export async function sendCopyAsPdf(
  { form, request, response }: Visit,
  found: FoundRecord,
  services: Services,
): Promise<void> {
  const { messages } = form.language;
  const { countWaitingPdfs } = await import('../../pdf/typesetter.ts');
  const limit = services.settings.limits.postsPerMinute;
  const isOverRate = limit > 0 && (await services.store.hit(`pdf ${clientOf(request)}`)) > limit;
  if (isOverRate || countWaitingPdfs() >= MOST_PDFS_WAITING) {
    response.setHeader('Retry-After', 60);
    throw new HttpError(
      429,
      isOverRate ? describeProblem(messages, { code: 'limit_rate', limit }) : say(messages, 'pdf_busy'),
    );
  }
  await sendPdf(response, form, found, services);
}
