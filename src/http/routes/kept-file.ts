import type { RequestHandler } from 'express';
import { KeptFiles } from '../../delivery/kept-files.ts';
import { say } from '../../engine/messages.ts';
import type { Services } from '../../submission/services.ts';
import { sendUpload } from '../reply/files.ts';
import { HttpError } from '../reply/http-error.ts';
import { queryOf } from '../request/address.ts';

/** The link in a mail to a file that the mail could not carry. */
export function keptFile({ store, languages }: Services): RequestHandler<{ id: string; key: string }> {
  const keptFiles = new KeptFiles(store);
  return async (request, response) => {
    const { id, key } = request.params;
    const file = await keptFiles.follow(id, key, queryOf(request).get('signature') ?? '');
    if (!file) throw new HttpError(404, say(languages.standard.messages, 'error_link_expired'));
    await sendUpload(response, file.content, key, file.name);
  };
}
