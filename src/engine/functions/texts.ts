import type { Operand } from '../model.ts';
import { answered, toNumber, toText } from '../operands.ts';
import { simplified } from '../text.ts';
import { type FunctionTable, taking } from './define.ts';

/** Each row of a clone repeats the separator, so a long one that is itself joined would fill the memory. */
const LONGEST_SEPARATOR = 100;
/** A letter with its accents. */
const CHARACTER = /\P{M}\p{M}*/gu;

/** A list contains its entries, and a text its parts. */
function contains(whole: Operand, part: string): boolean {
  const wanted = simplified(part);
  if (Array.isArray(whole)) return answered(whole).some((entry) => simplified(`${entry}`) === wanted);
  return wanted !== '' && simplified(toText(whole)).includes(wanted);
}

const substring = (text: string, start: number, end: Operand): string =>
  (text.match(CHARACTER) ?? []).slice(start, end === null ? undefined : toNumber(end)).join('');

/** A letter counts from A = 10, as in passports and IBANs. Spaces and other signs do not count. */
function weightedSum(text: string, weights: number[]): number {
  const signs = simplified(text).match(/[\da-z]/gi);
  const weighted = (sign: string, at: number): number =>
    Number.parseInt(sign, 36) * (weights[at % weights.length] ?? Number.NaN);
  return signs ? signs.reduce((sum, sign, at) => sum + weighted(sign, at), 0) : Number.NaN;
}

const textFunctions: FunctionTable = {
  contains: taking(['any', 'text'], contains),
  startsWith: taking(['text', 'text'], (text, start) => start !== '' && simplified(text).startsWith(simplified(start))),
  lower: taking(['text'], (text) => text.toLowerCase()),
  upper: taking(['text'], (text) => text.toUpperCase()),
  substring: taking(['text', 'number', 'any'], substring, 1),
  join: taking(
    ['any', 'any'],
    (list, separator) => answered(list).join(`${separator ?? ', '}`.slice(0, LONGEST_SEPARATOR)),
    1,
  ),
  weightedSum: taking(['text', 'numbers'], weightedSum),
};

export default textFunctions;
