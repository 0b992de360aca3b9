import type { Operand } from './model.ts';
import { add, isTrue, isUnanswered, roundTo, scalarsOf, tidy, toNumber, toText } from './operands.ts';
import { countCharacters } from './text.ts';

/** The functions of conditions. `check`, the server and the browser all go by this one table. */

/** What a function's body gets for an argument of each type. `rest` is that argument and all after it. */
const ARGUMENT_TYPES = {
  /** As it is: `null` for no answer, and a list for a field with several. */
  any: (operand: Operand): Operand => operand,
  condition: isTrue,
  /** No answer is 0, and text that is no number is NaN. */
  number: toNumber,
  text: toText,
  /** Any number of numbers and lists of them, without what is unanswered. It must come last. */
  numbers: (_operand: Operand, rest: Operand[]): number[] =>
    scalarsOf(rest)
      .filter((value) => !isUnanswered(value))
      .map(toNumber),
};

type ArgumentType = keyof typeof ARGUMENT_TYPES;

export interface ExpressionFunction {
  takes: readonly ArgumentType[];
  /** How many of the last arguments may be left out. They then count as unanswered. */
  optional?: number;
  body(...values: unknown[]): Operand;
}

/** Lets the type checker hold a body against its argument types. */
const taking = <const Takes extends readonly ArgumentType[]>(
  takes: Takes,
  body: (...values: { [At in keyof Takes]: ReturnType<(typeof ARGUMENT_TYPES)[Takes[At]]> }) => Operand,
  optional?: number,
): ExpressionFunction => ({ takes, optional, body: body as ExpressionFunction['body'] });

const combining = (combine: (a: number, b: number) => number, none: Operand): ExpressionFunction =>
  taking(['numbers'], (numbers) => (numbers.length ? numbers.reduce((a, b) => tidy(combine(a, b))) : none));

export const FUNCTIONS: Record<string, ExpressionFunction> = {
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

export const functionNamed = (name: string): ExpressionFunction | undefined =>
  Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : undefined;

export function arityOf({ takes, optional = 0 }: ExpressionFunction): { least: number; most: number } {
  return { least: takes.length - optional, most: takes.includes('numbers') ? Number.POSITIVE_INFINITY : takes.length };
}

export function call({ takes, body }: ExpressionFunction, operands: Operand[]): Operand {
  const result = body(...takes.map((type, at) => ARGUMENT_TYPES[type](operands[at] ?? null, operands.slice(at))));
  return typeof result === 'number' ? tidy(result) : result;
}
