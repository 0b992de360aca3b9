import type { Form, Language } from '../definition/form.ts';
import { formatMoment } from '../elements/moment/format.ts';
import { formatSize } from '../elements/upload/value.ts';
import { nameOfLanguage } from '../engine/language-codes.ts';
import { isolated } from './direction.ts';
import { wordingOf } from './served.ts';
import { asLeadIn, onOneLine, type Summary, type Table } from './summary.ts';
import { commonVariables, type Templates, type Variables } from './templates.ts';

/** A text for both parts of a mail. */
export interface MailText {
  html: string;
  text: string;
}

export interface MailContent {
  form: Form;
  summary: Summary[];
  attachments: { name: string; size: number; place?: string }[];
  /** As `2026-03-04T09:30`. */
  sentAt: string;
  reference?: string;
  /** The submission in the admin pages. */
  adminLink?: string;
  privateLink?: string;
  text?: MailText;
  /** For the office: the code of the language that the sender used, where the form has several. */
  usedLanguage?: string;
  /** For the office: who has sent it, where the form knows that. */
  sentBy?: string;
  edit?: { kind: string; changes: { label: string; before: string; after: string }[] };
}

const WIDEST_TABLE = 100;

const indent = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);

/** Aligned columns where they fit, and otherwise one block a column. */
function tableLines({ headers, rows }: Table, language: Language): string[] {
  const grid = [
    ['', ...headers],
    ...rows.map((row) => [
      row.label,
      ...row.cells.map((cell) => isolated(onOneLine(cell), language.direction, true) || '–'),
    ]),
  ];
  const widths = ['', ...headers].map((_header, column) => Math.max(...grid.map((row) => row[column]?.length ?? 0)));
  if (
    widths.reduce((sum, width) => sum + width + 3) <= WIDEST_TABLE &&
    !grid.flat().some((cell) => cell.includes('\n'))
  ) {
    const lines = grid.map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join(' | ')
        .trimEnd(),
    );
    return lines.toSpliced(1, 0, widths.map((width) => '-'.repeat(width)).join('-+-'));
  }
  return headers.flatMap((header, column) => [
    header,
    ...indent(rows.flatMap((row) => textLines(row.cells[column] ?? [], language, 2))),
  ]);
}

/** An answer's further lines are indented, so that they cannot pass for another field. */
function textLines(summary: Summary[], language: Language, depth: number): string[] {
  return summary.flatMap((part) => {
    if (part.kind === 'passage') return [];
    if (part.kind === 'answer') {
      const lines = part.lines.flatMap((line) => isolated(line, language.direction).split('\n'));
      const label = asLeadIn(part.label);
      // Unlike `indent`, this fills an answer's empty lines, so that they are not merged like those between parts.
      return lines.length > 1
        ? [label, ...lines.map((line) => `  ${line}`)]
        : [`${label} ${lines[0] ?? language.messages.no_answer}`];
    }
    const inside = part.kind === 'table' ? tableLines(part, language) : textLines(part.children, language, depth + 1);
    return ['', part.label, (depth ? '-' : '=').repeat(Math.min(part.label.length, 70)), ...inside, ''];
  });
}

/** Stands between a file's name and what tells it from the others. */
export const AFTER_FILE_NAME = ' – ';

/** Phones call every photo `image.jpg`. Such files are told apart by their order and their sizes. */
function attachmentVariables({ attachments, form }: MailContent): Variables {
  const names = attachments.map(({ name }) => name);
  const hasSameNames = new Set(names.map((name) => name.toLowerCase())).size < names.length;
  const entries = attachments.map(({ name, place, size }) =>
    [name, place, hasSameNames && formatSize(size, form.language.locale)].filter(Boolean).join(AFTER_FILE_NAME),
  );
  return { attachments: names, attachmentEntries: entries, hasSameNames };
}

/** The names of its two templates begin with `prefix`. */
export function renderMail(templates: Templates, content: MailContent, prefix = 'mail/'): MailText {
  const { form, summary, sentAt } = content;
  const { code, locale } = form.language;
  const answers = textLines(summary, form.language, 0).filter((line, index, all) => line || all[index - 1]);
  const variables = {
    ...commonVariables(wordingOf(form), ''),
    form: { name: form.name, title: form.title, isEditable: form.isEditable },
    summary,
    reference: content.reference,
    adminLink: content.adminLink,
    privateLink: content.privateLink,
    text: content.text,
    edit: content.edit,
    sentBy: content.sentBy,
    usedLanguage: content.usedLanguage && nameOfLanguage(content.usedLanguage, code),
    start: form.language.direction === 'rtl' ? 'right' : 'left',
    answers: answers.join('\n').trim(),
    ...attachmentVariables(content),
    sentAt: formatMoment(sentAt, locale),
  };
  return {
    html: templates.render(`${prefix}html.njk`, variables),
    text: templates.render(`${prefix}text.njk`, variables),
  };
}
