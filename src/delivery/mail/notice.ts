import { decodeHTML, escapeUTF8 } from 'entities';
import type { Language } from '../../definition/form.ts';
import { formatMoment } from '../../elements/moment/format.ts';
import { formatSize } from '../../elements/upload/value.ts';
import { say } from '../../engine/messages.ts';
import { AFTER_FILE_NAME } from '../../render/mail.ts';
import type { NamedFile } from '../kept-files.ts';
import type { Message } from './message.ts';

/**
 * Tells the reader of a mail what it could not carry. The mail was written at Send, perhaps by a site's own template or
 * a plugin, so this is put in front of the finished text.
 */

export interface LeftOutNotice {
  language: Language;
  /** All files of the mail, in their order. */
  files: NamedFile[];
  leftOut: NamedFile[];
  /** Left out for the server's filter, and not for their size. */
  wereRefused: boolean;
  /** The name of the file among them that holds the answers, if the mail does not. */
  answersFile?: string;
  /** The id of the outbox entry that keeps them. */
  keptAs: string;
  /** As `2026-03-04`. */
  keptUntil: string;
  linkTo(key: string): string | undefined;
  /** Addresses that should have been in Reply-To. */
  unreachable: string[];
  /** A PDF was asked for, and could not be made. */
  lacksPdf?: boolean;
}

interface Line {
  text: string;
  link?: string;
  isFile?: boolean;
}

function linesOf(notice: LeftOutNotice): Line[] {
  const { language, leftOut, wereRefused, answersFile, keptAs, keptUntil, linkTo, unreachable } = notice;
  const { messages, locale } = language;
  const remarks = [
    ...(notice.lacksPdf ? [say(messages, 'email_no_pdf')] : []),
    ...unreachable.map((address) => say(messages, 'email_no_reply', { address })),
  ].map((text) => ({ text }));
  if (!leftOut.length) return remarks;
  return [
    { text: say(messages, wereRefused ? 'email_files_refused' : 'email_files_too_large') },
    ...leftOut.map(({ name, key, content, place }) => ({
      text: `${name} (${formatSize(content.size, locale)})${place ? AFTER_FILE_NAME + place : ''}`,
      link: linkTo(key),
      isFile: true,
    })),
    ...(answersFile ? [{ text: say(messages, 'email_answers_in_file', { file: answersFile }) }] : []),
    { text: say(messages, 'email_files_kept', { date: formatMoment(keptUntil, locale), id: keptAs }) },
    ...remarks,
  ];
}

const asText = ({ text, link, isFile }: Line): string => `${isFile ? '- ' : ''}${text}${link ? `\n  ${link}` : ''}`;

function asHtml({ text, link, isFile }: Line): string {
  const words = link ? `<a href="${escapeUTF8(link)}">${escapeUTF8(text)}</a>` : escapeUTF8(text);
  return `<p style="margin:4px 0 4px ${isFile ? 16 : 0}px;overflow-wrap:anywhere">${words}</p>`;
}

/** An entry of the list of attachments, with which the built-in templates end. */
const TEXT_ENTRY = /(?<=^- ).+$/gm;
const HTML_ENTRY = /(?<=<li>)[^<]+(?=<\/li>)/g;

/** Adds `mark` to the entries of the files that are left out. Names may repeat, so the list is followed from its end. */
function markEntries(body: string, entry: RegExp, { files, leftOut }: LeftOutNotice, mark: string): string {
  const unseen = [...files];
  return [...body.matchAll(entry)].reduceRight((marked, { 0: text, index }) => {
    const isItsEntry = ({ name }: NamedFile): boolean =>
      [text, decodeHTML(text)].some((words) => (words + AFTER_FILE_NAME).startsWith(name + AFTER_FILE_NAME));
    const position = unseen.findLastIndex(isItsEntry);
    const [file] = position < 0 ? [] : unseen.splice(position, 1);
    if (!file || !leftOut.includes(file)) return marked;
    return `${marked.slice(0, index + text.length)} ${mark}${marked.slice(index + text.length)}`;
  }, body);
}

const BOX = 'box-sizing:border-box;max-width:680px;margin:0 0 16px;padding:8px 12px;background:#fff8e1;color:#1f2430';

export function withNotice(message: Message, notice: LeftOutNotice): Message {
  const lines = linesOf(notice);
  if (!lines.length) return message;
  const box = `<div style="${BOX}">${lines.map(asHtml).join('')}</div>`;
  const mark = say(notice.language.messages, 'email_not_attached');
  const text = markEntries(message.text, TEXT_ENTRY, notice, mark);
  const html = message.html && markEntries(message.html, HTML_ENTRY, notice, escapeUTF8(mark));
  const body = html === undefined ? undefined : /<body\b[^>]*>/i.exec(html);
  const start = body ? body.index + body[0].length : 0;
  return {
    ...message,
    text: `${lines.map(asText).join('\n')}\n\n${text}`,
    html: html && `${html.slice(0, start)}${box}${html.slice(start)}`,
  };
}
