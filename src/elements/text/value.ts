import type { Pattern, Problem, Raw, Reading, Surroundings, ValueType } from '../../engine/model.ts';
import { isNumeric } from '../../engine/operands.ts';
import { cleanText, countCharacters, simplified, withPlainSigns } from '../../engine/text.ts';
import { checkRange, type Range, readNumber } from '../number/decimal.ts';

export interface TextRules extends Range {
  maxlength?: number;
  match?: Pattern;
  email?: boolean;
}

/** The text of a field that has one control. */
export const typedText = (raw: Raw): string => cleanText(raw.values[0] ?? '');

const ADDRESS =
  /^[^\s\p{C}@<>()[\]\\,;:".]+(\.[^\s\p{C}@<>()[\]\\,;:".]+)*@([\p{L}\p{M}\p{Nd}-]+\.)+[\p{L}\p{M}\p{Nd}-]{2,}$/u;

/** Exactly one bare address: no name, comment, list or line break. */
export const isEmailAddress = (text: string): boolean => text.length <= 254 && ADDRESS.test(text);

export function checkText(text: string, rules: TextRules, surroundings: Surroundings): Problem | undefined {
  const { maxlength, match } = rules;
  if (maxlength !== undefined && countCharacters(text, maxlength) > maxlength)
    return { code: 'error_maxlength', limit: maxlength };
  if (match && !surroundings.matches(match, text)) return { code: 'error_match' };
  return undefined;
}

/** The text to keep. One that fits its pattern only when it is simplified, as a pasted phone number may, is kept so. */
function textToKeep(typed: string, { email, match }: TextRules, surroundings: Surroundings): string {
  // In a domain, the digits of another script make another domain.
  if (email) return withPlainSigns(typed).trim();
  if (!match || surroundings.matches(match, typed)) return typed;
  const simple = simplified(typed).trim();
  return simple !== typed && surroundings.matches(match, simple) ? simple : typed;
}

const textValue: ValueType<TextRules, string> = {
  read(raw, rules, surroundings): Reading<string> {
    const text = textToKeep(typedText(raw), rules, surroundings);
    if (!text) return {};
    const problem =
      rules.email && !isEmailAddress(text) ? { code: 'error_email' } : checkText(text, rules, surroundings);
    if (problem || (rules.min ?? rules.max) === undefined) return { value: text, operand: text, problem };
    const number = readNumber(text, surroundings.locale);
    if (typeof number !== 'number') return { value: text, operand: text, problem: number };
    // Conditions read a decimal point only.
    const operand = isNumeric(text) ? text : number;
    return { value: text, operand, problem: checkRange(number, rules, surroundings.locale) };
  },
  lines: (text) => [text],
};

export default textValue;
