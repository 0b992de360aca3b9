import { tagOf } from './language-codes.ts';
import type { Messages } from './messages.ts';

/** The messages that have a wording for each of a language's plural forms, such as `words_one` and `words_few`. */
export const COUNTED_MESSAGES: readonly string[] = ['questions_left', 'places_left', 'words', 'characters'];

/** The form `other` has no ending. */
export const pluralKeysOf = (key: string): string[] =>
  ['zero', 'one', 'two', 'few', 'many'].map((form) => `${key}_${form}`);

/** As much of a language as it takes to count in it. */
export interface CountingLanguage {
  code: string;
  messages: Messages;
}

const rulesByCode: Record<string, Intl.PluralRules> = {};

/** The key of the wording that goes with this number. */
export function pluralKey(key: string, count: number, { code, messages }: CountingLanguage): string {
  const tag = tagOf(code);
  rulesByCode[tag] ??= new Intl.PluralRules([tag, 'en']);
  const inflected = `${key}_${rulesByCode[tag].select(count)}`;
  return inflected in messages ? inflected : key;
}
