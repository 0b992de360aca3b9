import type { Locale, Reading, ValueType } from '../../engine/model.ts';
import { simplified } from '../../engine/text.ts';
import { checkBounds, type MomentBounds } from '../moment/bounds.ts';
import { formatMoment } from '../moment/format.ts';
import { monthNamed, withoutParticles } from '../moment/month-names.ts';
import { checkText, type TextRules, typedText } from '../text/value.ts';

export interface MonthRules extends TextRules, MomentBounds {}

/** The year has four digits, so the two parts are understood in either order. */
const PARTS = /^(?:([1-9]\d{3})[-./ ]+(\d\d?|\p{L}{3,})\.?|(\d\d?|\p{L}{3,})[-./, ]+([1-9]\d{3}))$/u;

/** The stored form of a typed month, or `undefined` if it is not exactly one. */
export function parseMonth(typed: string, locale: Locale): string | undefined {
  const match = typed.length < 50 ? PARTS.exec(withoutParticles(simplified(typed).trim())) : null;
  if (!match) return undefined;
  const [year, written] = [match[1] ?? match[4], (match[2] ?? match[3]) as string];
  const month = Number(written) || monthNamed(written, locale);
  return month >= 1 && month <= 12 ? `${year}-${`${month}`.padStart(2, '0')}` : undefined;
}

/** Writes a stored month as the language writes a date, without the day. */
export const formatMonth = (stored: string, locale: Locale): string =>
  formatMoment(`${stored.slice(0, 7)}-01`, { ...locale, dateFormat: locale.dateFormat.replace(/DD\W|\WDD/, '') });

const monthValue: ValueType<MonthRules, string> = {
  read(raw, rules, surroundings): Reading<string> {
    const text = typedText(raw);
    if (!text) return {};
    const value = parseMonth(text, surroundings.locale);
    if (!value)
      return { value: text, problem: { code: 'error_month', example: formatMonth('2026-12', surroundings.locale) } };
    const problem = checkBounds(value, rules, surroundings, formatMonth) ?? checkText(value, rules, surroundings);
    return { value, operand: value, problem };
  },
  lines: (value, _rules, locale) => [parseMonth(value, locale) === value ? formatMonth(value, locale) : value],
};

export default monthValue;
