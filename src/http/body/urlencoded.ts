import type { Request } from 'express';
import { unescapeBytes } from '../../files/percent-escapes.ts';
import { charsetLabelOf, readBytes } from './bytes.ts';
import { type ByteString, CHARSET_FIELD, type Charset, formCharsetNamed, UNDECLARED } from './charset.ts';
import type { PostedForm } from './posted-fields.ts';

const CHARSET_PAIR = new RegExp(`(?:^|&)${CHARSET_FIELD}=([^&]*)`);

const decode = (escaped: ByteString, charset: Charset): string =>
  /[%+\x80-\xff]/.test(escaped) ? charset.decode(unescapeBytes(escaped, { plusIsSpace: true })) : escaped;

const charsetOfField = (body: ByteString): Charset | undefined =>
  formCharsetNamed(decode(CHARSET_PAIR.exec(body)?.[1] ?? '', UNDECLARED));

export async function readUrlencoded(request: Request, posted: PostedForm, limit: number): Promise<void> {
  const declared = formCharsetNamed(charsetLabelOf(request));
  const { bytes, isWhole } = await readBytes(request, limit);
  const body = bytes.toString('latin1', 0, isWhole ? bytes.length : Math.max(0, bytes.lastIndexOf('&')));
  const charset = declared ?? charsetOfField(body) ?? UNDECLARED;
  // One pair at a time, so that millions of tiny values are never all in memory.
  for (let start = 0; start < body.length && !posted.isFlooded; ) {
    const next = body.indexOf('&', start);
    const pair = body.slice(start, next < 0 ? body.length : next);
    start += pair.length + 1;
    const equals = pair.indexOf('=');
    if (equals >= 0) posted.add(decode(pair.slice(0, equals), charset), decode(pair.slice(equals + 1), charset));
    else if (pair) posted.add(decode(pair, charset), '');
  }
  if (!isWhole) posted.add('', '', true);
}
