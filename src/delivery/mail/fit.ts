import { contentOfBytes } from '../../storage/content.ts';
import type { NamedFile } from '../kept-files.ts';
import { type Message, sizeInMail, sizeWithoutFiles } from './message.ts';
import { type LeftOutNotice, withNotice } from './notice.ts';

/** Cuts a mail down to what a server takes. What is cut out is named in the mail, and is never dropped. */

export interface Bounds {
  maxSize: number;
  /** What the server's filter has objected to. */
  without?: 'files' | 'files and text';
}

export interface Fitted {
  message: Message;
  leftOut: NamedFile[];
  /** Whether there is anything more that could be cut. */
  hasText: boolean;
}

export interface Wording extends Omit<LeftOutNotice, 'files' | 'leftOut' | 'wereRefused' | 'answersFile'> {
  /** The subject of a mail that can carry none of a visitor's words. */
  title: string;
}

const ANSWERS_FILE = 'answers.txt';

const sum = (files: NamedFile[]): number => files.reduce((total, file) => total + sizeInMail(file), 0);

export const sizeOf = async (message: Message): Promise<number> =>
  (await sizeWithoutFiles(message)) + sum(message.files ?? []);

/** The smallest first, which lets the most files through. They keep their order. */
function filesWithin(room: number, files: NamedFile[]): NamedFile[] {
  const chosen = new Set<NamedFile>();
  let left = room;
  for (const file of files.toSorted((a, b) => sizeInMail(a) - sizeInMail(b))) {
    left -= sizeInMail(file);
    if (left >= 0) chosen.add(file);
  }
  return files.filter((file) => chosen.has(file));
}

export async function fit(whole: Message, { maxSize, without }: Bounds, wording: Wording): Promise<Fitted> {
  const { files = [] } = whole;
  const leaving = (message: Message, leftOut: NamedFile[], answersFile?: string): Message =>
    withNotice(
      { ...message, files: files.filter((file) => !leftOut.includes(file)) },
      { ...wording, files, leftOut, answersFile, wereRefused: without !== undefined },
    );

  const uncut = leaving(whole, []);
  if (!without && (maxSize === Number.POSITIVE_INFINITY || (await sizeOf(uncut)) <= maxSize))
    return { message: uncut, leftOut: [], hasText: true };

  // The HTML part repeats the text, so it can go before any answer does.
  for (const body of without === 'files and text' ? [] : [whole, { ...whole, html: undefined }]) {
    const room = maxSize - (await sizeOf(leaving(body, files)));
    if (room < 0) continue;
    const attached = without ? [] : filesWithin(room, files);
    const leftOut = files.filter((file) => !attached.includes(file));
    return { message: leaving(body, leftOut), leftOut, hasText: true };
  }

  // The byte-order mark tells Windows programs that this is UTF-8.
  const content = contentOfBytes(Buffer.from(`\ufeff${whole.subject}\n\n${whole.text}`));
  const leftOut = [{ name: ANSWERS_FILE, key: ANSWERS_FILE, content }, ...files];
  const subject = without ? wording.title : whole.subject;
  const message = leaving({ ...whole, subject, text: '', html: undefined }, leftOut, ANSWERS_FILE);
  return { message, leftOut, hasText: false };
}
