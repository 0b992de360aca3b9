import { unescapeBytes } from '../../files/percent-escapes.ts';

/** Gives nothing if `url` is no data URL, or is malformed. */
export function decodeDataUrl(url: string): Buffer | undefined {
  const comma = url.indexOf(',');
  if (!/^data:/i.test(url) || comma < 0) return undefined;
  const body = url.slice(comma + 1);
  if (/;base64$/i.test(url.slice(0, comma))) return /[^\w+/=\s-]/.test(body) ? undefined : Buffer.from(body, 'base64');
  return unescapeBytes(Buffer.from(body).toString('latin1'));
}
