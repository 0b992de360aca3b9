import type { Request } from 'express';
import { PlainError } from '../../files/report.ts';
import { isMap } from '../../files/yaml.ts';
import { HttpError } from '../reply/http-error.ts';
import { charsetLabelOf } from './bytes.ts';
import { CHARSET_FIELD } from './charset.ts';
import type { PostedForm } from './posted-fields.ts';

const ADVICE = 'Another middleware has taken the request apart. Mount formfolder before it.';

/** Takes the fields from an app that we are mounted in, and that has read the body already. */
export function adoptParsed(request: Request, posted: PostedForm): void {
  const body: unknown = request.body;
  if (!isMap(body) || Buffer.isBuffer(body)) throw new PlainError(ADVICE);
  for (const [name, given] of Object.entries(body)) {
    for (const value of [given].flat()) {
      // Anyone can cause this with a name such as `a[b]`, so it is no fault of the server.
      if (typeof value !== 'string') throw new HttpError(400, `A name with brackets cannot be read here. ${ADVICE}`);
      posted.add(name, value);
    }
  }
  // Such a parser heeds the header, but not this field.
  const ignored = charsetLabelOf(request) ? undefined : posted.first(CHARSET_FIELD)?.slice(0, 40);
  if (ignored && !/^utf-?8$/i.test(ignored))
    throw new HttpError(415, `The charset “${ignored}” cannot be read here. Post UTF-8. ${ADVICE}`);
}
