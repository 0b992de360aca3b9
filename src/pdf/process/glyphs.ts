/** A character that no font has is written as its Unicode number, so that it can still be looked up from paper. */

/** These have no shape that every reader agrees on, and PDF/A allows none of them. */
const SHAPELESS = /[\p{Co}\p{Cs}\p{Noncharacter_Code_Point}]|(?![\t\n\r])\p{Cc}/gu;

/** Typst names them only in the error of an export to PDF/A, in Rust's notation. */
export function missingCharactersIn(error: string): string[] {
  const texts = Array.from(error.matchAll(/the text `\\"(.+?)\\"` could not be displayed/g), ([, text = '']) =>
    text.replace(/\\+u\{([\da-f]+)\}/g, (_escape, hex: string) => String.fromCodePoint(Number.parseInt(hex, 16))),
  );
  return [...new Set(texts.join(''))].filter((character) => character > '\x7f');
}

export const unicodeNumberOf = (character: string): string =>
  `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;

/** A variation selector only chooses between the looks of the character before it. */
const spelledOut = (character: string): string =>
  /\p{Variation_Selector}/u.test(character) ? '' : `[${unicodeNumberOf(character)}]`;

/** `data` as JSON, with these characters spelled out in all its texts. */
export function jsonWithout(missing: ReadonlySet<string>, data: object): string {
  return JSON.stringify(data, (_key, value: unknown) => {
    if (typeof value !== 'string') return value;
    const text = value.replaceAll('\ufeff', '').replace(SHAPELESS, spelledOut);
    return missing.size ? Array.from(text, (each) => (missing.has(each) ? spelledOut(each) : each)).join('') : text;
  });
}
