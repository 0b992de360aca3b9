import type { Locale, Problem, Reading, Surroundings, ValueType } from '../../engine/model.ts';
import { simplified } from '../../engine/text.ts';
import { checkText, type TextRules, typedText } from '../text/value.ts';
import { checkRange, formatNumber, readNumber } from './decimal.ts';

export interface NumberRules extends TextRules {
  /** 0 allows any number. */
  step: number;
}

function checkStep(number: number, step: number, locale: Locale): Problem | undefined {
  if (step === 1) return Number.isInteger(number) ? undefined : { code: 'error_integer' };
  const fits = !step || Number.isInteger(Number((number / step).toPrecision(15)));
  return fits ? undefined : { code: 'error_step', limit: formatNumber(step, locale) };
}

/** The number as `match` gets it: with the digits 0 to 9, and with the separator that the pattern asks for. */
function textToCheck(typed: string, { match }: NumberRules, surroundings: Surroundings): string {
  const text = simplified(typed).trim();
  const withPoint = text.replace(/[,\u066b]/, '.');
  return !match || surroundings.matches(match, withPoint) ? withPoint : withPoint.replace('.', ',');
}

const numberValue: ValueType<NumberRules, number | string> = {
  read(raw, rules, surroundings): Reading<number | string> {
    const text = typedText(raw);
    if (!text) return {};
    const { locale } = surroundings;
    const number = readNumber(text, locale);
    if (typeof number !== 'number') {
      const wantsWhole = rules.step === 1 && number.code !== 'error_digits';
      return { value: text, problem: wantsWhole ? { code: 'error_integer' } : number };
    }
    const problem =
      checkStep(number, rules.step, locale) ??
      checkRange(number, rules, locale) ??
      checkText(textToCheck(text, rules, surroundings), rules, surroundings);
    return { value: number, operand: number, problem };
  },
  lines(value, { step }, locale) {
    if (typeof value !== 'number') return [value];
    // With steps of 0.01, 12.5 reads as 12.50.
    const decimalsOf = (number: number): number => formatNumber(number, locale).split(/[.,]/)[1]?.length ?? 0;
    return [formatNumber(value, locale, Math.max(decimalsOf(step), decimalsOf(value)))];
  },
};

export default numberValue;
