import { readdirSync } from 'node:fs';
import { extname } from 'node:path';
import { ignoreMissing } from '../../files/durable.ts';
import { findInside, isOffered } from '../../files/inside.ts';

/** The pictures, downloads and lists of choices in a form's folder. */

const PICTURES = ['png', 'jpg', 'jpeg', 'gif', 'webp', 'avif', 'svg'];
const LISTS = ['csv', 'tsv'];
/** A browser runs none of these as a page, a script or a style sheet, and the server reads none as a definition. */
const DOWNLOADS = [
  'pdf',
  'txt',
  'rtf',
  'doc',
  'docx',
  'xls',
  'xlsx',
  'ppt',
  'pptx',
  'odt',
  'ods',
  'odp',
  'ics',
  'zip',
  'mp3',
  'mp4',
  'webm',
];

export const UPLOADED_ENDINGS: readonly string[] = [...PICTURES, ...LISTS, ...DOWNLOADS];
export const PICTURE_FILE: RegExp = new RegExp(`\\.(${PICTURES.join('|')})$`, 'i');

const LONGEST_NAME_BYTES = 200;

const endingOf = (name: string): string => extname(name).slice(1).toLowerCase();

export function filesIn(folder: string): { name: string; size: number }[] {
  try {
    return readdirSync(folder)
      .sort()
      .flatMap((name) => [findInside(folder, name, isOffered) ?? []].flat().map(({ size }) => ({ name, size })));
  } catch (error) {
    return ignoreMissing(error) ?? [];
  }
}

/** Why no file of this name can be uploaded or deleted. */
export function mistakeInFileName(name: string): string | undefined {
  if (!UPLOADED_ENDINGS.includes(endingOf(name)))
    return `“${name}” is not a kind of file that can be uploaded. These can: ${UPLOADED_ENDINGS.join(', ')}.`;
  if (Buffer.byteLength(name) > LONGEST_NAME_BYTES)
    return 'The name of this file is too long. Shorten it, and try again.';
  // The folder may be on Windows, or in git. And some web servers run `x.php.png`.
  const isOdd = /^\.|[/\\:*?"<>|\p{Cc}]|\.(php\d?|phtml|phar)\b|^(con|prn|aux|nul|com\d|lpt\d)\./iu.test(name);
  return isOdd || !isOffered(name) ? `A file cannot be called “${name}” here. Rename it, and try again.` : undefined;
}

/** The line of a definition that uses the file. */
export function usageOf(name: string): string {
  const options = { src: PICTURES, choices_from: LISTS, css: ['css'] };
  const [option = 'href'] = Object.entries(options).find(([, endings]) => endings.includes(endingOf(name))) ?? [];
  return `${option}: ${/^[\p{L}\d][\p{L}\p{M}\d_. -]*$/u.test(name) ? name : JSON.stringify(name)}`;
}
