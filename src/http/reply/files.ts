import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Response } from 'express';
import type { Form } from '../../definition/form.ts';
import { relinkStyleSheet } from '../../definition/links.ts';
import { PICTURE_ENDING } from '../../elements/upload/attachment.ts';
import { decodeText } from '../../files/decode.ts';
import { findInside, isOffered, isPublic } from '../../files/inside.ts';
import type { Content } from '../../storage/store.ts';
import { cleanFileName } from '../../submission/uploads/file-names.ts';
import { HttpError } from './http-error.ts';
import { markPrivate } from './send.ts';

/** Everything that is sent as a file: the site's `public/`, a form's downloads, and uploads. */

export function sendFile(response: Response, path: string): void {
  // The policy against plugins would keep a browser's own viewer from showing a PDF.
  if (/\.pdf$/i.test(path)) response.removeHeader('Content-Security-Policy');
  // The name has been checked already, and the site itself may lie below a dot folder.
  response.sendFile(path, { dotfiles: 'allow' });
}

export const findPublicFile = (name: string, folders: readonly string[]): string | undefined =>
  folders.map((folder) => findInside(folder, name, isPublic)?.path).find(Boolean);

export async function sendDownload(
  response: Response,
  form: Pick<Form, 'folder' | 'downloads' | 'access'> | undefined,
  name: string,
): Promise<void> {
  const found = form?.downloads.has(name) && findInside(form.folder, name, isOffered);
  if (!found) throw new HttpError(404);
  // The address has no file name for a browser to save it under.
  response.attachment(basename(name));
  response.set('Content-Disposition', response.get('Content-Disposition')?.replace('attachment', 'inline'));
  // Authors upload pictures, and one of this kind is a whole page once it is opened alone.
  if (/\.svg$/i.test(name)) response.append('Content-Security-Policy', "script-src 'none'; frame-src 'none'");
  if (!/\.css$/i.test(name)) return sendFile(response, found.path);
  if (!form?.access) response.set('Cache-Control', 'no-cache');
  response.send(relinkStyleSheet(decodeText(await readFile(found.path)), name));
}

/** What a person uploaded is never run as a page: only plain pictures are shown, and the rest is saved. */
export async function sendUpload(
  response: Response,
  content: Content | undefined,
  key: string,
  name: string | null,
): Promise<void> {
  if (!content) throw new HttpError(404, 'There is no such file. It may have been removed.');
  markPrivate(response);
  if (PICTURE_ENDING.test(key)) response.type(key);
  else response.attachment(cleanFileName(name ?? key)).type('application/octet-stream');
  response.set({ 'Content-Security-Policy': "default-src 'none'; sandbox", 'Content-Length': `${content.size}` });
  await pipeline(content.open(), response).catch(() => undefined);
}
