import { tagOf } from '../../engine/language-codes.ts';
import type { WrittenChoice } from './written.ts';

/** The lists that `choices_from` knows by name. Their codes and words come from `Intl`, and so from Node's own data. */

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const twoLetterCodes = (): string[] => LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

/** `Intl` also names unions, test codes, and places that ISO 3166 counts as part of a country. */
const NO_COUNTRY = /^(AC|CP|CQ|DG|EA|EU|EZ|IC|QO|TA|UN|XA|XB|ZZ)$/;

/** A code that is out of use, such as that of East Germany, is read as the one which has taken its place. */
const isInUse = (tag: string): boolean => Intl.getCanonicalLocales(tag)[0] === tag;

/** What people type who would not find their country under the name that `Intl` has for it. */
const OTHER_NAMES: Record<string, string[]> = {
  AE: ['UAE'],
  CD: ['DRC', 'Democratic Republic of the Congo'],
  CI: ['Ivory Coast'],
  CZ: ['Czech Republic'],
  GB: ['UK', 'Great Britain', 'England', 'Scotland', 'Wales', 'Northern Ireland'],
  NL: ['Holland'],
  SZ: ['Swaziland'],
  TL: ['East Timor'],
  TR: ['Turkey'],
  US: ['US', 'USA', 'United States of America'],
};

const LISTS: Record<string, { type: Intl.DisplayNamesType; codes(): string[] }> = {
  countries: {
    type: 'region',
    codes: () =>
      twoLetterCodes()
        .map((code) => code.toUpperCase())
        .filter((code) => !NO_COUNTRY.test(code) && isInUse(`und-${code}`)),
  },
  // Filipino and Cantonese have no code of two letters.
  languages: { type: 'language', codes: () => [...twoLetterCodes().filter(isInUse), 'fil', 'yue'] },
  currencies: { type: 'currency', codes: () => Intl.supportedValuesOf('currency') },
};

export const STANDARD_LISTS: readonly string[] = Object.keys(LISTS);

/** Gives a function that names a code. A name that the language lacks is given in English. */
function namerIn(language: string, type: Intl.DisplayNamesType): (code: string) => string | undefined {
  const locales = [tagOf(language), 'en'];
  const [own, english] = [locales, 'en'].map((each) => new Intl.DisplayNames(each, { type, fallback: 'none' }));
  return (code) => {
    const words = english?.of(code) && (own?.of(code) ?? english.of(code));
    // Many languages write the names of languages in small letters, but not at the start of a line.
    return words?.replace(/^./u, (first) => first.toLocaleUpperCase(locales));
  };
}

function inOrderOf(language: string, choices: WrittenChoice[]): WrittenChoice[] {
  const { compare } = new Intl.Collator([tagOf(language), 'en']);
  return choices.toSorted((a, b) => compare(a.translation ?? a.label, b.translation ?? b.label));
}

/** The `main` language decides what is on offer, and the one that is `shown` decides the words and their order. */
export function standardList(name: string, main: string, shown: string = main): WrittenChoice[] | undefined {
  const list = Object.hasOwn(LISTS, name) ? LISTS[name] : undefined;
  if (!list) return undefined;
  const labelOf = namerIn(main, list.type);
  const named = list.codes().flatMap((value) => {
    const label = labelOf(value);
    return label ? { value, label, otherNames: OTHER_NAMES[value] } : [];
  });
  // Some languages have one name for two codes, such as those of Akan and Twi.
  const choices = inOrderOf(main, named).filter(({ label }, index, all) => label !== all[index - 1]?.label);
  if (shown === main) return choices;
  const translate = namerIn(shown, list.type);
  return inOrderOf(
    shown,
    choices.map((choice) => ({ ...choice, translation: translate(choice.value) })),
  );
}
