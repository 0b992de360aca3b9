import { decodeText } from '../../files/decode.ts';
import type { PostedForm } from '../../http/body/posted-fields.ts';
import { HttpError } from '../../http/reply/http-error.ts';
import type { WorkingCopy } from './working-copies.ts';

/** Every page carries the text that its author began with, so that two tabs cannot take each other's for their own. */

/** A browser would change some characters in a field, and then the file would seem to have changed. */
export const packBase = (base: string): string => Buffer.from(base).toString('base64url');

export function copyIn(posted: PostedForm): WorkingCopy {
  const [text, base] = [posted.first('definition'), posted.first('base')];
  if (posted.exceeded) throw new HttpError(413, 'This text is too large (limits.bodySize). Nothing was changed.');
  if (text === undefined || base === undefined) throw new HttpError(400, 'The post needs `definition` and `base`.');
  return {
    text: decodeText(Buffer.from(text)),
    base: Buffer.from(base, 'base64url').toString(),
    tab: posted.first('tab') || undefined,
  };
}
