import { join } from 'node:path';
import type { Language } from '../definition/form.ts';
import { formatMoment } from '../elements/moment/format.ts';
import { nameOfLanguage } from '../engine/language-codes.ts';
import { say } from '../engine/messages.ts';
import type { PdfContent, PdfSite } from './content.ts';
import { type FileFinder, PdfFiles } from './files.ts';
import { layOut } from './layout.ts';
import { withTypesetter } from './typesetter.ts';

export interface MadePdf {
  name: string;
  bytes: Buffer;
  /** For whoever runs the site: what the PDF lacks, and what to do about it. */
  warnings: string[];
}

function timeOf(
  { moment, isSent, changedAt, usedLanguage, sentBy }: PdfContent,
  { code, messages, locale }: Language,
  site: PdfSite,
): string {
  const zone = site.settings.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const sayAt = (key: string, at: number): string =>
    say(messages, key, { time: `${formatMoment(site.clock(new Date(at)), locale)} (${zone})` });
  const other = usedLanguage !== code && usedLanguage;
  const parts = [
    sayAt(isSent ? 'email_sent_at' : 'pdf_saved_at', moment),
    changedAt && sayAt('changed_at', changedAt),
    sentBy && say(messages, 'email_sender', { person: sentBy }),
    other && say(messages, 'email_language', { language: nameOfLanguage(other, code) }),
  ];
  return parts.filter(Boolean).join(' · ');
}

const fileNameFor = ({ formName, reference }: PdfContent): string =>
  `${[...formName.split('/'), reference].filter(Boolean).join('-')}.pdf`;

/** The variables here are those of the template, and so are part of the manual. */
export function makePdf(content: PdfContent, find: FileFinder, site: PdfSite, signal?: AbortSignal): Promise<MadePdf> {
  const { root, pdf, baseUrl } = site.settings;
  const language = site.languages.get(content.language) ?? site.languages.standard;
  const { messages } = language;
  return withTypesetter(async (ask) => {
    const files = new PdfFiles(find, ask, content.formName, language.locale, site);
    const data = {
      form: content.formName,
      title: content.title,
      language: /^[a-z]{2,3}\b/.exec(language.code)?.[0] ?? 'en',
      direction: language.direction,
      paper: pdf.paper === 'letter' ? 'us-letter' : 'a4',
      logo: content.logo ? await files.authorsPicture(content.logo) : null,
      reference: content.reference ?? null,
      time: timeOf(content, language, site),
      notes: content.note ? [say(messages, content.note)] : [],
      words: {
        reference: messages.reference,
        no_answer: messages.no_answer,
        signature: messages.signature_drawn,
        file_missing: messages.pdf_file_missing,
        page: messages.pdf_page,
      },
      parts: await layOut(content, { files, messages, baseUrl }),
    };
    const { bytes, warnings } = await ask('typeset', {
      data,
      pictures: files.pictures,
      moment: content.moment,
      glyphNote: say(messages, 'pdf_missing_glyphs'),
      templateFolder: join(root, 'views/pdf'),
      fontFolder: join(root, 'fonts'),
    });
    return { name: fileNameFor(content), bytes, warnings: [...files.warnings, ...warnings] };
  }, signal);
}
