import type { Operand, Scalar } from './model.ts';
import { simplified } from './text.ts';

/** How conditions take an answer as a number, a text or a truth, and calculate with it. */

const NUMERIC = /^[-+]?(\d+(\.\d*)?|\.\d+)$/;

export const scalarsOf = (operand: Operand): Scalar[] =>
  Array.isArray(operand) ? operand.flatMap(scalarsOf) : [operand];
export const isUnanswered = (value: Scalar): boolean => value === null || value === '';
/** NaN is the result that has no value. It compares as unanswered, but does not count as 0. */
export const isEmpty = (operand: Operand): boolean =>
  scalarsOf(operand).every((value) => isUnanswered(value) || Number.isNaN(value));
export const isNumeric = (value: Operand): boolean => typeof value === 'number' || NUMERIC.test(`${value}`);
export const answered = (operand: Operand): Scalar[] => scalarsOf(operand).filter((value) => !isEmpty(value));
export const toText = (operand: Operand): string => answered(operand).join(', ');

export const isTrue = (operand: Operand): boolean => scalarsOf(operand).some(Boolean);

/** Nobody compares a longer text with another, and simplifying one for each condition would be slow. */
const LONGEST_SIMPLIFIED = 1000;

/** With its texts simplified, so that those which look the same are the same. */
export function asCompared(operand: Operand): Operand {
  if (Array.isArray(operand)) return operand.map(asCompared);
  return typeof operand === 'string' && operand.length <= LONGEST_SIMPLIFIED ? simplified(operand) : operand;
}

export function toNumber(operand: Operand): number {
  if (scalarsOf(operand).every(isUnanswered)) return 0;
  const simple = asCompared(operand);
  return isNumeric(simple) || typeof simple === 'boolean' ? Number(simple) : Number.NaN;
}

/** Drops the noise of binary fractions, so that 0.1 + 0.2 is 0.3. Infinity becomes NaN, which nothing equals. */
export function tidy(number: number): number {
  if (Number.isInteger(number)) return number + 0;
  return Number.isFinite(number) ? Number(number.toPrecision(15)) : Number.NaN;
}

/** A sum is only as exact as its larger part, which shows when most of that cancels out, as in 100.1 - 100.05. */
export function add(a: number, b: number): number {
  const decimals = 14 - Math.floor(Math.log10(Math.max(Math.abs(a), Math.abs(b))));
  return decimals > 0 && decimals < 100 ? Number((a + b).toFixed(decimals)) : a + b;
}

/** Rounds halves away from zero, as on an invoice. */
export function roundTo(number: number, decimals: number): number {
  const scale = 10 ** decimals;
  return tidy((Math.sign(number) * Math.round(tidy(Math.abs(number) * scale))) / scale);
}
