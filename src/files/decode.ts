import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';

export function detectEncoding(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') return 'utf-32';
  // Without a mark, UTF-16 shows by the zero byte beside each ASCII character.
  if (/^(fffe|..00..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00..00..)/.test(start)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

const loadModule: NodeJS.Require = createRequire(import.meta.url);
// The tables of iconv-lite take memory that most sites never need.
export const iconv = (): typeof import('iconv-lite') => loadModule('iconv-lite');

/** A UTF-8 file into which an older editor has put a few bytes of its own keeps its other characters. */
function decodeWestern(bytes: Buffer): string {
  const raw = bytes.toString('latin1');
  const text = iconv().decode(bytes, 'windows-1252');
  const sequences = [...raw.matchAll(UTF8_SEQUENCE)];
  const strays = raw.replace(UTF8_SEQUENCE, '').replace(/[^\x80-\xff]+/g, '').length;
  // “ß” before a closing quote is valid UTF-8 by chance; the sequences of Western letters and signs never are.
  const telling = sequences.filter(([sequence]) => /^[\xc2-\xc5\xe2]/.test(sequence));
  if (telling.length < strays && sequences.length <= 2 * strays) return text;
  let [joined, done] = ['', 0];
  for (const { index, 0: sequence } of sequences) {
    joined += text.slice(done, index) + bytes.toString('utf8', index, index + sequence.length);
    done = index + sequence.length;
  }
  return joined + text.slice(done);
}

/** The text of a file as any editor may have saved it, with `\n` line ends. */
export function decodeText(bytes: Buffer): string {
  const encoding = detectEncoding(bytes);
  const decodeOther = (): string =>
    encoding === 'windows-1252' ? decodeWestern(bytes) : iconv().decode(bytes, encoding);
  const text = encoding === 'utf-8' ? bytes.toString() : decodeOther();
  return text.replace(/^\ufeff+/, '').replace(/\r+\n|\r/g, '\n');
}
