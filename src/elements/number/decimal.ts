import type { Locale, Problem } from '../../engine/model.ts';

export interface Range {
  min?: number;
  max?: number;
}

/** Plain digits with the language's decimal separator: no grouping and no exponent, so it can be typed back. */
export function formatNumber(number: number, locale: Locale, decimals?: number): string {
  let text = decimals === undefined ? `${number}` : number.toFixed(decimals);
  if (text.includes('e')) text = number.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 });
  return text.replace('.', locale.decimalSeparator);
}

export function readNumber(text: string, locale: Locale): number | Problem {
  const unreadable: Problem = { code: 'error_number', example: formatNumber(1234.5, locale) };
  const match = /^([-+−]?)(\d*)(?:([.,])(\d+))?$/.exec(text);
  if (!match || !/\d/.test(text)) return unreadable;
  const [, sign, whole = '', separator, fraction = ''] = match;
  if (separator && separator !== locale.decimalSeparator) {
    // A point is understood everywhere, except where it could be grouping thousands.
    if (separator !== '.' || /^[-+−]?[1-9]\d{0,2}\.\d{3}$/.test(text)) return unreadable;
  }
  const number = Number(`${sign && sign !== '+' ? '-' : ''}0${whole}.${fraction}`) + 0;
  const digits = (whole + fraction).replace(/^0+/, '');
  const isExact = digits.length <= 15 || (!separator && Number.isSafeInteger(number));
  return isExact && fraction.length <= 20 ? number : { code: 'error_digits', limit: 15 };
}

export function checkRange(number: number, { min, max }: Range, locale: Locale): Problem | undefined {
  if (min !== undefined && number < min) return { code: 'error_min', limit: formatNumber(min, locale) };
  if (max !== undefined && number > max) return { code: 'error_max', limit: formatNumber(max, locale) };
  return undefined;
}

/** `min` and `max` on a field that holds several things count them. */
export function checkCount(count: number, { min, max }: Range): Problem | undefined {
  if (min !== undefined && count < min) return { code: 'error_too_few', limit: min };
  if (max !== undefined && count > max) return { code: 'error_too_many', limit: max };
  return undefined;
}
