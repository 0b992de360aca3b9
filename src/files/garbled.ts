import { detectEncoding, iconv } from './decode.ts';
import type { Report } from './report.ts';

/** A file that is not Unicode is read as Windows-1252. These are the signs that it was saved in another code page. */

/** What Windows-1252 has where the first bytes of most Japanese and many Chinese characters are, apart from °. */
const SIGN = '[€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ\\xa1-\\xaf\\xb1-\\xbf]';
const TWO_BYTE_CHARACTERS = new RegExp(`(?:${SIGN}[^\\0-?]){2}`);
const TWO_BYTE_ENCODINGS = ['shift_jis', 'big5', 'gbk'];

const NOT_WESTERN: RegExp[] = [
  // Cyrillic, Greek, Arabic, Hebrew, Korean and Chinese give more accents in a row than any Western word has.
  /[\xa1-\xff\u0152-\u0192]{4}|(?<!\p{L})[\xc0-\xff]{3}(?!\p{L})/u,
  // Bytes that stand for nothing, and those with which Japanese katakana begin.
  /\ufffd|ƒ[^\0-?]/,
  // Central European letters, and those of DOS and old Macs, become signs in the middle of a word.
  /(?<=\p{L}\p{Ll})[¹³¿±¶¼¾†‡ˆ‰„‚ŠŽŸ](?=\p{Ll})/u,
];

/** Western quotes can look like two such characters too, but then some other byte of the file does not fit. */
function findTwoByteCharacters(bytes: Buffer, text: string): number {
  const at = text.search(TWO_BYTE_CHARACTERS);
  const fits = (encoding: string): boolean => !iconv().decode(bytes, encoding).includes('\ufffd');
  return at >= 0 && TWO_BYTE_ENCODINGS.some(fits) ? at : -1;
}

/** `report.text` is what `decodeText` has made of `bytes`. */
export function warnIfGarbled(bytes: Buffer, report: Report): void {
  if (detectEncoding(bytes) !== 'windows-1252') return;
  const { text } = report;
  const found = [...NOT_WESTERN.map((pattern) => text.search(pattern)), findTwoByteCharacters(bytes, text)];
  const first = Math.min(...found.filter((at) => at >= 0));
  if (Number.isFinite(first))
    report.warn(
      first,
      'This file is not UTF-8, and read as Windows-1252 this text looks garbled.',
      'Save it as UTF-8.',
    );
}
