import type { IncomingMessage } from 'node:http';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';

export type Encoding = 'br' | 'gzip' | 'identity';

export function encodingFor({ headers }: IncomingMessage): Encoding {
  const accepted = `${headers['accept-encoding'] ?? ''}`;
  if (/\bbr\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(accepted)) return 'br';
  return /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(accepted) ? 'gzip' : 'identity';
}

/** For what is sent once, where time counts for more than bytes. */
export function compressQuickly(text: string, encoding: Encoding): Buffer | string {
  if (encoding === 'br')
    return brotliCompressSync(text, {
      params: { [constants.BROTLI_PARAM_QUALITY]: 1, [constants.BROTLI_PARAM_LGWIN]: 17 },
    });
  return encoding === 'gzip' ? gzipSync(text, { level: 1 }) : text;
}
