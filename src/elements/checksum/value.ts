import type { ValueType } from '../../engine/model.ts';
import { simplified } from '../../engine/text.ts';
import countedValue, { type CountedRules } from '../counted/value.ts';
import { typedText } from '../text/value.ts';

export interface ChecksumRules extends CountedRules {
  format: keyof typeof FORMATS;
}

/** The countries of the IBAN registry, by the length of their numbers. Of any other country, only the digits are checked. */
const IBAN_LENGTHS: Record<number, string> = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'LY PT ST',
  26: 'IS TR',
  27: 'BI DJ FR GR IT MC MR SM',
  28: 'AL AZ BY CY DO GT HN HU LB NI PL SV',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

/** ISO 13616: with its first four signs at the end and A as 10, the number leaves 1 when divided by 97. */
function isIban(code: string): boolean {
  if (!/^[A-Z]{2}\d\d[A-Z\d]{11,30}$/.test(code)) return false;
  const length = Object.entries(IBAN_LENGTHS).find(([, countries]) => countries.includes(code.slice(0, 2)))?.[0];
  const digits = (code.slice(4) + code.slice(0, 4)).replace(/[A-Z]/g, (letter) => `${Number.parseInt(letter, 36)}`);
  return Number(length ?? code.length) === code.length && BigInt(digits) % 97n === 1n;
}

/** From the right, every second digit is doubled. The digits of all these add up to a multiple of ten. */
function passesLuhn(code: string): boolean {
  const doubled = (digit: number): number => (digit < 5 ? digit * 2 : digit * 2 - 9);
  const sum = [...code]
    .reverse()
    .reduce((sofar, sign, at) => sofar + (at % 2 ? doubled(Number(sign)) : Number(sign)), 0);
  return /^\d{2,}$/.test(code) && sum % 10 === 0;
}

const FORMATS = { iban: isIban, luhn: passesLuhn };

/** A right number is kept without the spaces and hyphens that people group it by. Its other rules see it so too. */
const checksumValue: ValueType<ChecksumRules, string> = {
  read(raw, rules, surroundings, offered) {
    const text = typedText(raw);
    if (!text || surroundings.frozen) return countedValue.read(raw, rules, surroundings, offered);
    const code = simplified(text)
      .toUpperCase()
      .replace(/[\s.-]/g, '')
      .replace(/^IBAN:?/, '');
    if (!FORMATS[rules.format](code)) return { value: text, operand: text, problem: { code: `error_${rules.format}` } };
    return countedValue.read({ values: [code] }, rules, surroundings, offered);
  },
  lines: (text) => [text],
};

export default checksumValue;
