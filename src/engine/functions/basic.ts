import type { Operand } from '../model.ts';
import { add, roundTo, tidy, toText } from '../operands.ts';
import { countCharacters } from '../text.ts';
import { type ExpressionFunction, type FunctionTable, taking } from './define.ts';

const combining = (combine: (a: number, b: number) => number, none: Operand): ExpressionFunction =>
  taking(['numbers'], (numbers) => (numbers.length ? numbers.reduce((a, b) => tidy(combine(a, b))) : none));

/** These are in the browser's main script. */
export const BASIC_FUNCTIONS: FunctionTable = {
  length: taking(['any'], (value) => (Array.isArray(value) ? value.length : countCharacters(toText(value)))),
  abs: taking(['number'], Math.abs),
  round: taking(['number', 'number'], roundTo, 1),
  roundTo: taking(['number', 'number'], roundTo),
  floor: taking(['number'], Math.floor),
  ceil: taking(['number'], Math.ceil),
  min: combining(Math.min, null),
  max: combining(Math.max, null),
  sum: combining(add, 0),
  if: taking(['condition', 'any', 'any'], (holds, then, otherwise) => (holds ? then : otherwise)),
};
