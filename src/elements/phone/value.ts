import type { Reading, ValueType } from '../../engine/model.ts';
import { simplified } from '../../engine/text.ts';
import { checkText, type TextRules, typedText } from '../text/value.ts';

export interface PhoneRules extends TextRules {
  /** Where a number is taken to be from if it does not say. `trunk` is what its people dial first within it. */
  home?: { country: string; code: string; trunk: string; example: string };
}

const AS_WRITTEN = /^(\(?\+?[\d ()./-]+)(?:,? ?(?:x|ext\.?|extension|#) ?(\d{1,7}))?$/i;
/** The longest, as a number of E.164 with 00 before it. */
const MOST_DIGITS = 17;

/** Nothing for a text that is no phone number in any country. */
export function splitPhone(text: string): { digits: string; extension?: string } | undefined {
  const [, number = '', extension] = (text.length < 100 && AS_WRITTEN.exec(simplified(text))) || [];
  // In +44 (0)20, the 0 is for callers within the country only.
  const digits = number.replace(/^(\(?(?:\+|00)[\d )]+)\(0\)/, '$1').replace(/[^+\d]/g, '');
  const { length } = digits.replace('+', '');
  return length >= 5 && length <= MOST_DIGITS ? { digits, extension } : undefined;
}

/** The browser has no table of numbers, and conditions must see the same on both sides. So both go by this. */
export function internationalOf(digits: string, { home }: PhoneRules): string {
  if (!home || digits.startsWith('+')) return digits;
  if (digits.startsWith('00')) return `+${digits.slice(2)}`;
  return `+${home.code}${digits.slice(digits.startsWith(home.trunk) ? home.trunk.length : 0)}`;
}

export const noPhoneNumber = (text: string, { home }: PhoneRules): Reading<string> => ({
  value: text,
  problem: { code: 'error_phone', example: home?.example ?? '+44 20 7946 0018' },
});

const phoneValue: ValueType<PhoneRules, string> = {
  read(raw, rules, surroundings): Reading<string> {
    const text = typedText(raw);
    if (!text) return {};
    const { digits } = splitPhone(text) ?? {};
    if (!digits) return noPhoneNumber(text, rules);
    const operand = internationalOf(digits, rules);
    return { value: text, operand, problem: checkText(operand, rules, surroundings) };
  },
  lines: (text) => [text],
};

export default phoneValue;
