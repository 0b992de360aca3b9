import { call, type FunctionTable } from './functions/define.ts';
import type { Expression, Operand, Step, Surroundings } from './model.ts';
import {
  add,
  answered,
  asCompared,
  isEmpty,
  isNumeric,
  isTrue,
  scalarsOf,
  tidy,
  toNumber,
  toText,
} from './operands.ts';

function equal(a: Operand, b: Operand): boolean {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) && isEmpty(b);
  if (Array.isArray(a) || Array.isArray(b)) {
    return answered(a).every((value) => share(value, b)) && answered(b).every((value) => share(value, a));
  }
  if (typeof a === 'number' || typeof b === 'number') return toNumber(a) === toNumber(b);
  return `${a}` === `${b}`;
}

/** Two unanswered fields share nothing, but an unanswered field is in `['']`. */
function share(a: Operand, b: Operand): boolean {
  const others = scalarsOf(b);
  return scalarsOf(a).some((value) => others.some((other) => (value ?? other) !== null && equal(value, other)));
}

/** Negative, zero or positive; NaN where the two have no order. */
function compare(a: Operand, b: Operand): number {
  if (isEmpty(a) || isEmpty(b)) return Number.NaN;
  if (typeof a === 'number' || typeof b === 'number' || (isNumeric(a) && isNumeric(b))) {
    return toNumber(a) - toNumber(b);
  }
  return Number(`${a}` > `${b}`) - Number(`${a}` < `${b}`);
}

type Operator = (...operands: Operand[]) => Operand;

const arithmetic =
  (calculate: (a: number, b: number) => number): Operator =>
  (a = null, b = null) =>
    tidy(calculate(toNumber(a), toNumber(b)));

const comparison =
  (holds: (a: Operand, b: Operand) => boolean): Operator =>
  (a = null, b = null) =>
    holds(asCompared(a), asCompared(b));

const OPERATORS = {
  '==': comparison(equal),
  '!=': comparison((a, b) => !equal(a, b)),
  '<': comparison((a, b) => compare(a, b) < 0),
  '<=': comparison((a, b) => compare(a, b) <= 0),
  '>': comparison((a, b) => compare(a, b) > 0),
  '>=': comparison((a, b) => compare(a, b) >= 0),
  in: comparison(share),
  and: (a, b) => isTrue(a) && isTrue(b),
  or: (a, b) => isTrue(a) || isTrue(b),
  not: (a) => !isTrue(a),
  '+': arithmetic(add),
  '-': arithmetic((a, b) => add(a, -b)),
  '*': arithmetic((a, b) => a * b),
  '/': arithmetic((a, b) => a / b),
  '%': arithmetic((a, b) =>
    Number.isInteger(a) && Number.isInteger(b) ? a % b : add(a, -b * Math.trunc(tidy(a / b))),
  ),
  '^': arithmetic((a, b) => a ** b),
  '||': (a, b) => toText(a) + toText(b),
  list: (...operands) => operands,
} satisfies Record<string, Operator>;

export type OperatorName = keyof typeof OPERATORS;

export function evaluate(
  expression: Expression,
  lookUp: (steps: Step[]) => Operand,
  context: Surroundings & { functions: FunctionTable },
): Operand {
  if (!Array.isArray(expression)) return expression;
  const [name, ...inner] = expression;
  if (name === '$') return lookUp(inner as Step[]);
  const operands = inner.map((operand) => evaluate(operand, lookUp, context));
  const known = context.functions[name];
  const operator: Operator = OPERATORS[name as OperatorName];
  return known ? call(known, operands, context) : operator(...operands);
}
