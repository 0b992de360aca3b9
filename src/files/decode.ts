import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';

function detectEncoding(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') return 'utf-32';
  // Without a mark, UTF-16 shows by the zero byte beside each ASCII character.
  if (/^(fffe|..00..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00..00..)/.test(start)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** The text of a file as any editor may have saved it, with `\n` line ends. */
export function decodeText(bytes: Buffer): string {
  const encoding = detectEncoding(bytes);
  // The tables of iconv-lite take memory that most sites never need.
  const iconv = (): typeof import('iconv-lite') => createRequire(import.meta.url)('iconv-lite');
  const text = encoding === 'utf-8' ? bytes.toString() : iconv().decode(bytes, encoding);
  return text.replace(/^\ufeff+/, '').replace(/\r+\n|\r/g, '\n');
}
