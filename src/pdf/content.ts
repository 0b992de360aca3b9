import type { Form, Language } from '../definition/form.ts';
import type { Summary } from '../render/summary.ts';

/** What a PDF shows. A mail waits in the outbox with this, so it is a stored format, and holds nothing but JSON. */
export interface PdfContent {
  formName: string;
  title: string;
  language: string;
  /** As an address in the compiled form. */
  logo?: string;
  reference?: string;
  /** When it was sent, or else last saved, in milliseconds. */
  moment: number;
  isSent: boolean;
  /** When its sender last changed it. */
  changedAt?: number;
  /** The code of the language that its sender used. It is named where that is not the PDF's own. */
  usedLanguage?: string;
  sentBy?: string;
  /** The key of a message that stands above the answers. */
  note?: string;
  contents: Summary[];
  leftovers?: { path: string; text: string; key?: string }[];
}

export const pdfContentOf = (
  { name, title, language, logo }: Form,
  record: Omit<PdfContent, 'formName' | 'title' | 'language' | 'logo'>,
): PdfContent => ({ formName: name, title, language: language.code, logo, ...record });

/** What making a PDF needs of a site. */
export interface PdfSite {
  settings: { root: string; dataDir: string; baseUrl?: string; timeZone?: string; pdf: { paper: 'a4' | 'letter' } };
  publicFolders: string[];
  languages: { get(code: string): Language | undefined; standard: Language };
  clock(moment: Date): string;
}
