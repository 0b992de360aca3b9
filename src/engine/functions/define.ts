import type { Operand, Surroundings } from '../model.ts';
import { isTrue, isUnanswered, scalarsOf, tidy, toNumber, toText } from '../operands.ts';

/** What a function of conditions is, and how it is called. */

/** What a function's body gets for an argument of each type. `rest` is that argument and all after it. */
const ARGUMENT_TYPES = {
  /** As it is: `null` for no answer, and a list for a field with several. */
  any: (operand: Operand): Operand => operand,
  condition: isTrue,
  /** No answer is 0, and text that is no number is NaN. */
  number: toNumber,
  text: toText,
  /** In its stored form, or any other text. */
  date: toText,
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
  /** Gets the surroundings after its arguments. */
  body(...values: unknown[]): Operand;
}

export type FunctionTable = Record<string, ExpressionFunction>;

type Arguments<Takes extends readonly ArgumentType[]> = {
  [At in keyof Takes]: ReturnType<(typeof ARGUMENT_TYPES)[Takes[At]]>;
};

/** Lets the type checker hold a body against its argument types. */
export const taking = <const Takes extends readonly ArgumentType[]>(
  takes: Takes,
  body: (...values: [...Arguments<Takes>, Surroundings]) => Operand,
  optional?: number,
): ExpressionFunction => ({ takes, optional, body: body as ExpressionFunction['body'] });

export function call({ takes, body }: ExpressionFunction, operands: Operand[], surroundings: Surroundings): Operand {
  const values = takes.map((type, at) => ARGUMENT_TYPES[type](operands[at] ?? null, operands.slice(at)));
  const result = body(...values, surroundings);
  return typeof result === 'number' ? tidy(result) : result;
}
