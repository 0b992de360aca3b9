/**
 * Text as people see it, whatever a keyboard or the clipboard has put into it. No pattern here looks behind, which
 * Safari before 16.4 cannot read.
 */

/** A character with its accents, or a Korean syllable in its parts. */
const IN_PARTS = /.[\p{M}\u1161-\u11c2]{1,30}/gsu;

/**
 * A letter and its accent as one character, so that `ü` is the same from every keyboard. Plain `normalize` would also
 * split some Indian letters, and replace the forms of ideographs that names are written with.
 */
export const composed = (text: string): string =>
  text.replace(IN_PARTS, (parts) => {
    const joined = parts.normalize();
    return joined.length < parts.length ? joined : parts;
  });

const SOMETHING_TO_SEE = /[^\s\p{Cc}\p{DI}\u2800]/u;
/** All but the spaces at either end, those of no width too. A joiner or a variation selector may well end a word. */
const INNER_PART = /[^\s\u200b\u2060](.*[^\s\u200b\u2060])?/s;
const DIRECTION_MARKS = /\p{Bidi_C}/gu;
export const RIGHT_TO_LEFT: RegExp = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** What is kept of a typed text. It looks the same, and is empty if there is nothing to see. */
export function cleanText(text: string): string {
  if (!SOMETHING_TO_SEE.test(text)) return '';
  // Phones put these marks around a number that is copied. Only writing from right to left needs them.
  const unmarked = RIGHT_TO_LEFT.test(text) ? text : text.replace(DIRECTION_MARKS, '');
  return composed(INNER_PART.exec(unmarked)?.[0] ?? '').replace(/\r\n?/g, '\n');
}

/** A joiner or a variation selector shapes the letter or emoji before it, and has nothing to shape after ASCII. */
const UNSEEN = /[\p{Bidi_C}\u00ad\u200b\u2060\ufeff]|(^|[ -~])\p{DI}+/gu;
/** Putting so many accents in order would take very long. */
const HEAP_OF_MARKS = /\p{M}{31}/u;

/** What only looks like a space, hyphen, apostrophe or Latin letter becomes that, and what cannot be seen is left out. */
export function withPlainSigns(text: string): string {
  const plain = text
    .replace(UNSEEN, '$1')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[\u2010-\u2015−]/g, '-')
    .replace(/[‘’´]/g, "'")
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
  return HEAP_OF_MARKS.test(plain) ? plain : plain.normalize();
}

const digitValues: Record<number, number> = {};

/** Unicode has the digits of each script in a row from 0 to 9. Some of those rows follow each other directly. */
function digitValue(code: number): number {
  digitValues[code] ??= /\p{Nd}/u.test(String.fromCodePoint(code - 1)) ? (digitValue(code - 1) + 1) % 10 : 0;
  return digitValues[code];
}

/** For comparing and reading a text: with plain signs, and with the digits 0 to 9 for those of any script. */
export function simplified(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  const plain = withPlainSigns(text).replace(
    /(?![0-9])\p{Nd}/gu,
    (digit) => `${digitValue(digit.codePointAt(0) as number)}`,
  );
  // A Japanese keyboard gives this for the hyphen key. After a letter, it is a letter itself.
  return plain.replace(/(^|\d)\u30fc/g, '$1-');
}

/** Whatever can make one character together with its neighbour. */
const MAY_JOIN = /[\p{M}\p{Cf}\p{EMod}\p{RI}\u0e33\u0eb3\u1100-\u11ff\uff9e\uff9f]/u;
const LONGEST_CHARACTER = 100;

let segmenter: Intl.Segmenter | undefined;

/** The characters that people see: a letter with its accents is one, and so is an emoji. Counting stops beyond `most`. */
export function countCharacters(text: string, most: number = Number.POSITIVE_INFINITY): number {
  const seen = text.replace(UNSEEN, '$1');
  if (!MAY_JOIN.test(seen)) return [...seen].length;
  segmenter ??= new Intl.Segmenter();
  let [finished, last] = [0, ''];
  // In pieces, since Node 20 copies the whole text for each character. The last of a piece may go on in the next.
  for (const [piece] of seen.matchAll(/.{1,100}/gsu)) {
    const characters = Array.from(segmenter.segment(last + piece), ({ segment }) => segment);
    last = (characters.at(-1) as string).length > LONGEST_CHARACTER ? '' : (characters.pop() as string);
    finished += characters.length;
    if (finished > most) break;
  }
  return finished + Math.sign(last.length);
}
