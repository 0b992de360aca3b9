import type { Locale, Problem } from '../../engine/model.ts';
import { simplified } from '../../engine/text.ts';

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

/** U+066B is the decimal separator of Arabic keyboards. */
const NUMBER = /^([-+]?)(\d*)(?:([.,\u066b])(\d+))?$/;

/** Either separator is understood in every language, since a phone's keypad may have only one of them. */
export function readNumber(typed: string, locale: Locale): number | Problem {
  const [, sign = '', whole = '', separator, fraction = ''] = NUMBER.exec(simplified(typed).trim()) ?? [];
  const isOtherSeparator = separator === (locale.decimalSeparator === '.' ? ',' : '.');
  const mayGroupThousands = isOtherSeparator && /^[1-9]\d{0,2}\.\d{3}$/.test(`${whole}.${fraction}`);
  if (!(whole || fraction)) return { code: 'error_number', example: formatNumber(1234.5, locale) };
  if (mayGroupThousands)
    return {
      code: 'error_thousands',
      whole: `${sign}${whole}${fraction}`,
      decimal: `${sign}${whole}${locale.decimalSeparator}${fraction}`,
    };
  const number = Number(`${sign === '-' ? '-' : ''}0${whole}.${fraction}`) + 0;
  const digits = (whole + fraction).replace(/^0+/, '');
  const isExact = digits.length <= 15 || (!separator && Number.isSafeInteger(number));
  return isExact && fraction.length <= 20 ? number : { code: 'error_digits', limit: 15 };
}

/** Only the separator changes, so that 1,50 keeps its last digit. One that may group thousands stays in doubt. */
export function retypeNumber(typed: string, from: Locale, to: Locale): string {
  const number = readNumber(typed, from);
  if (typeof number !== 'number' && number.code !== 'error_thousands') return typed;
  const otherSeparator = to.decimalSeparator === '.' ? ',' : '.';
  return simplified(typed).replace(/[.,\u066b]/, typeof number === 'number' ? to.decimalSeparator : otherSeparator);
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
