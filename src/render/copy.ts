import { storageModeOf } from '../definition/storage-modes.ts';
import { formatMoment } from '../elements/moment/format.ts';
import { describeProblem } from '../engine/messages.ts';
import type { Problem } from '../engine/model.ts';
import { languageSwitchOf, switchSheetsOf } from './language-switch.ts';
import {
  EDIT,
  formVariables,
  type RenderServices,
  renderPage,
  type ServedForm,
  withoutRecord,
  withQuery,
} from './served.ts';
import type { Summary } from './summary.ts';
import { withAnswers } from './with-answers.ts';

/** The pages after a Send: the thank-you, and answers to read and keep. */

const pdfUrlOf = ({ url }: ServedForm): string => withQuery(url, '_format=pdf');

/** With `onwardUrl`, the page is seen for a moment only, on the way to that address. */
export function renderSentPage(
  served: ServedForm,
  answers: string[],
  services: RenderServices,
  onwardUrl?: string,
): string {
  const { form } = served;
  const pdfUrl = storageModeOf(form).sharesOneRecord && pdfUrlOf(served);
  const variables = {
    ...formVariables(served),
    title: form.title,
    parts: withAnswers(form.success, answers),
    pdfUrl,
    onwardUrl,
  };
  return renderPage('sent.njk', form, variables, services);
}

/** Answers to read and to print: a sent record, or entries that can no longer be sent. */
export interface Copy {
  summary: Summary[];
  /** For a stored record: the summary with its texts, and what makes those safe to show. */
  contents?: Summary[];
  plainHtml?(html: string): string;
  lacksVersion?: boolean;
  leftovers?: { path: string; text: string }[];
  /** As `2026-03-04T09:30`. */
  sentAt?: string;
  changedAt?: string;
  withdrawnAt?: string;
  justSent?: boolean;
  justEdited?: boolean;
  /** The person has given an edit up, so its draft in the browser is to go. */
  justCancelled?: boolean;
  /** The private link can still change or withdraw these answers. */
  canEdit?: boolean;
  /** The person is asked whether they really want to withdraw them. */
  asksToWithdraw?: boolean;
  /** For the placeholders of `meta.success`. */
  answers?: string[];
  /** Why the entries were not taken. */
  refusal?: Problem;
}

export function renderCopyPage(served: ServedForm, copy: Copy, services: RenderServices): string {
  const { title, success, language } = served.form;
  const asShown = (moment: string | undefined): string | undefined => moment && formatMoment(moment, language.locale);
  const variables = {
    ...formVariables(served),
    ...copy,
    pdfUrl: copy.contents && pdfUrlOf(served),
    title,
    parts: withAnswers(success, copy.answers ?? []),
    sentAt: asShown(copy.sentAt),
    changedAt: asShown(copy.changedAt),
    withdrawnAt: asShown(copy.withdrawnAt),
    // A personal link would only lead back to this record.
    freshUrl: served.form.access?.kind !== 'invitation' && withoutRecord(served.url),
    // A link would lose answers that are only on this page, and a record keeps its own language.
    ...(!served.own &&
      !copy.summary.length && { languageSwitch: languageSwitchOf(served), fieldStyles: switchSheetsOf(served.form) }),
    editUrl: withQuery(served.url, EDIT),
    withdrawUrl: withQuery(served.url, '_withdraw'),
    refusal: copy.refusal && describeProblem(language.messages, copy.refusal),
  };
  return renderPage('copy.njk', served.form, variables, services);
}
