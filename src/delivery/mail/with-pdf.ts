import type { Logger } from '../../files/logger.ts';
import type { PdfContent, PdfSite } from '../../pdf/content.ts';
import { contentOfBytes } from '../../storage/content.ts';
import type { Claim } from '../../storage/outbox.ts';
import type { NamedFile } from '../kept-files.ts';

/** No upload has this key. */
const PDF_KEY = 'answers.pdf';

/** Gives nothing if the PDF cannot be made, since the mail must go all the same. */
export async function pdfForMail(
  content: PdfContent,
  { entry, file }: Claim,
  site: PdfSite & { log: Logger },
  signal: AbortSignal,
): Promise<NamedFile | undefined> {
  const details = { id: entry.id, form: entry.form };
  try {
    const { makePdf } = await import('../../pdf/make.ts');
    const { name, bytes, warnings } = await makePdf(content, (key) => file(key).catch(() => undefined), site, signal);
    for (const warning of warnings) site.log.warn(details, `${name}: ${warning}`);
    return { name, key: PDF_KEY, content: contentOfBytes(bytes) };
  } catch (error) {
    // The server is stopping, and the mail can have its PDF after the next start.
    signal.throwIfAborted();
    site.log.error(details, `The mail of ${entry.form} goes without its PDF: ${(error as Error).message}`);
    return undefined;
  }
}
