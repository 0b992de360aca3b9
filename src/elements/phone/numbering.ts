import { createRequire } from 'node:module';
import type { CountryCode } from 'libphonenumber-js';
import type { ValueType } from '../../engine/model.ts';
import phoneValue, { noPhoneNumber, type PhoneRules, splitPhone } from './value.ts';

/** What the server knows of each country's numbers. The tables are loaded once a form has a `country`. */

const loadModule: NodeJS.Require = createRequire(import.meta.url);
const numbering = (): typeof import('libphonenumber-js') => loadModule('libphonenumber-js');

/** Nothing for a code that is no country's. */
export function homeIn(country: string): PhoneRules['home'] {
  const { isSupportedCountry, getExampleNumber } = numbering();
  const example =
    isSupportedCountry(country) && getExampleNumber(country, loadModule('libphonenumber-js/mobile/examples'));
  if (!example) return undefined;
  const dialled = example.formatNational().replace(/\D/g, '');
  const trunk = dialled.endsWith(example.nationalNumber) ? dialled.slice(0, -example.nationalNumber.length) : '0';
  // No number of North America begins with 1, which may be dialled before any.
  const code = example.countryCallingCode;
  return { country, code, trunk: code === '1' ? code : trunk, example: example.formatNational() };
}

export const checkedPhoneValue: ValueType<PhoneRules, string> = {
  ...phoneValue,
  read(raw, rules, surroundings, offered) {
    const reading = phoneValue.read(raw, rules, surroundings, offered);
    const { digits, extension } = splitPhone(reading.value ?? '') ?? {};
    if (!rules.home || !digits || surroundings.frozen) return reading;
    const number = numbering().parsePhoneNumberFromString(digits, rules.home.country as CountryCode);
    // Conditions keep what the browser saw, so that no field comes or goes while the number is mended.
    if (!number?.isValid()) return { ...reading, ...noPhoneNumber(reading.value as string, rules) };
    // E.164 has no place for an extension, and the person could not be reached without it.
    return { ...reading, value: extension ? `${number.number} ext. ${extension}` : number.number };
  },
};
