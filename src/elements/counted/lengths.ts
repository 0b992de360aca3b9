import { say } from '../../engine/messages.ts';
import type { Problem } from '../../engine/model.ts';
import { type CountingLanguage, pluralKey } from '../../engine/plurals.ts';
import { countCharacters } from '../../engine/text.ts';

export interface LengthRules {
  minlength?: number;
  maxlength?: number;
  minwords?: number;
  maxwords?: number;
}

/** Words stand between spaces, as a word processor counts them. A lone dash or bullet is none. */
export const countWords = (text: string): number =>
  text.split(/\s+/).filter((piece) => /[\p{L}\p{N}]/u.test(piece)).length;

/** Every text field checks `maxlength` itself. */
export function checkLengths(text: string, { minlength, minwords, maxwords }: LengthRules): Problem | undefined {
  const count = minwords || maxwords ? countWords(text) : 0;
  if (maxwords && count > maxwords) return { code: 'error_maxwords', limit: maxwords, count };
  if (minwords && count < minwords) return { code: 'error_minwords', limit: minwords, count };
  const isShort = minlength && countCharacters(text, minlength) < minlength;
  return isShort ? { code: 'error_minlength', limit: minlength } : undefined;
}

/** "1 word", or "12 characters". */
export const amountOf = (count: number, unit: string, language: CountingLanguage): string =>
  say(language.messages, pluralKey(unit, count, language), { count });

export const limitsOf = (rules: LengthRules): { unit: string; least?: number; most?: number }[] =>
  [
    { unit: 'words', least: rules.minwords, most: rules.maxwords },
    { unit: 'characters', least: rules.minlength, most: rules.maxlength },
  ].filter(({ least, most }) => least ?? most);

/** Where the text stands: a limit that is passed comes first, then one that is not reached, then the room that is left. */
export function describeCount(
  text: string,
  rules: LengthRules,
  language: CountingLanguage,
): { words: string; isOver: boolean } {
  const counts = limitsOf(rules).map(({ unit, least = 0, most }) => {
    const count = unit === 'words' ? countWords(text) : countCharacters(text);
    return { unit, count, lacking: least - count, left: most === undefined ? undefined : most - count };
  });
  const said = (key: string, number: number, unit: string): string =>
    say(language.messages, key, { amount: amountOf(number, unit, language) });
  for (const { unit, left = 0 } of counts)
    if (left < 0) return { words: said('count_over', -left, unit), isOver: true };
  for (const { unit, lacking } of counts)
    if (lacking > 0) return { words: said('count_lacking', lacking, unit), isOver: false };
  const { unit = '', count = 0, left } = counts.find((each) => each.left !== undefined) ?? counts[0] ?? {};
  return {
    words: left === undefined ? said('count_entered', count, unit) : said('count_left', left, unit),
    isOver: false,
  };
}
