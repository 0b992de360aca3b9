/**
 * Text as people see it, whatever a keyboard or the clipboard has put into it. No pattern here looks behind, which
 * Safari before 16.4 cannot read.
 */

const SOMETHING_TO_SEE = /[^\s\p{Cc}\p{DI}\u2800]/u;
/** All but the spaces at either end, those of no width too. A joiner or a variation selector may well end a word. */
const INNER_PART = /[^\s\u200b\u2060](.*[^\s\u200b\u2060])?/s;
const DIRECTION_MARKS = /\p{Bidi_C}/gu;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/** Composing would replace these forms of ideographs, which names are written with, and is very slow on a heap of accents. */
const NOT_TO_COMPOSE = /[\uf900-\ufaff\u{2f800}-\u{2fa1f}]|\p{M}{31}/u;

/** A letter and its accent as one character, so that `ü` is the same from every keyboard. */
export const composed = (text: string): string => (NOT_TO_COMPOSE.test(text) ? text : text.normalize());

/** What is kept of a typed text. It looks the same, and is empty if there is nothing to see. */
export function cleanText(text: string): string {
  if (!SOMETHING_TO_SEE.test(text)) return '';
  // Phones put these marks around a number that is copied. Only writing from right to left needs them.
  const unmarked = RIGHT_TO_LEFT.test(text) ? text : text.replace(DIRECTION_MARKS, '');
  return composed(INNER_PART.exec(unmarked)?.[0] ?? '').replace(/\r\n?/g, '\n');
}

const digitValues: Record<number, number> = {};

/** Unicode has the digits of each script in a row from 0 to 9. Some of those rows follow each other directly. */
function digitValue(code: number): number {
  digitValues[code] ??= /\p{Nd}/u.test(String.fromCodePoint(code - 1)) ? (digitValue(code - 1) + 1) % 10 : 0;
  return digitValues[code];
}

/** A joiner shapes the letter or emoji before it, and has nothing to shape after a character of ASCII. */
const UNSEEN = /[\p{Bidi_C}\u00ad\u200b\u2060\ufeff]|(^|[ -~])[\u200c\u200d]+/gu;

/**
 * For comparing and reading a text: what only looks like a space, hyphen, apostrophe, digit or Latin letter becomes
 * that, and what cannot be seen is left out.
 */
export function simplified(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return composed(
    text
      .replace(UNSEEN, '$1')
      .replace(/\p{Zs}/gu, ' ')
      .replace(/[\u2010\u2011]/g, '-')
      .replace(/[‘’]/g, "'")
      .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
      .replace(/(?![0-9])\p{Nd}/gu, (digit) => `${digitValue(digit.codePointAt(0) as number)}`),
  );
}

let segmenter: Intl.Segmenter | undefined;

/** The characters that people see: a letter with its accents is one, and so is an emoji. Counting stops beyond `most`. */
export function countCharacters(text: string, most: number = Number.POSITIVE_INFINITY): number {
  if (!/[\u0300-\uffff]/.test(text)) return text.length;
  segmenter ??= new Intl.Segmenter();
  let [finished, last] = [0, ''];
  // In pieces, since Node 20 copies the whole text for each character. The last of a piece may go on in the next.
  for (const [piece] of text.matchAll(/.{1,100}/gsu)) {
    const characters = Array.from(segmenter.segment(last + piece), ({ segment }) => segment);
    last = characters.pop() as string;
    finished += characters.length;
    if (finished > most) break;
  }
  return finished + 1;
}
