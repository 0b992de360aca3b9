import type { Expression, Operand, Scalar, Step } from './model.ts';

const NUMERIC = /^[-+]?(\d+(\.\d*)?|\.\d+)$/;

const flatten = (operand: Operand): Scalar[] => (Array.isArray(operand) ? operand.flatMap(flatten) : [operand]);
const isBlank = (value: Scalar): boolean => value === null || value === '';
/** NaN is the result that has no value. It compares as unanswered, but does not count as 0. */
const isEmpty = (operand: Operand): boolean => flatten(operand).every((value) => isBlank(value) || Number.isNaN(value));
const isNumeric = (value: Operand): boolean => typeof value === 'number' || NUMERIC.test(`${value}`);
const answered = (operand: Operand): Scalar[] => flatten(operand).filter((value) => !isEmpty(value));
const toText = (operand: Operand): string => answered(operand).join(', ');

export const isTrue = (operand: Operand): boolean => flatten(operand).some(Boolean);

function toNumber(operand: Operand): number {
  if (flatten(operand).every(isBlank)) return 0;
  return isNumeric(operand) || typeof operand === 'boolean' ? Number(operand) : Number.NaN;
}

/** Drops the noise of binary fractions, so that 0.1 + 0.2 is 0.3. Infinity becomes NaN, which nothing equals. */
function tidy(number: number): number {
  if (Number.isInteger(number)) return number + 0;
  return Number.isFinite(number) ? Number(number.toPrecision(15)) : Number.NaN;
}

/** A sum is only as exact as its larger part, which shows when most of that cancels out, as in 100.1 - 100.05. */
function add(a: number, b: number): number {
  const decimals = 14 - Math.floor(Math.log10(Math.max(Math.abs(a), Math.abs(b))));
  return decimals > 0 && decimals < 100 ? Number((a + b).toFixed(decimals)) : a + b;
}

/** Rounds halves away from zero, as on an invoice. */
export function roundTo(number: number, decimals: number): number {
  const scale = 10 ** decimals;
  return tidy((Math.sign(number) * Math.round(tidy(Math.abs(number) * scale))) / scale);
}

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
  const others = flatten(b);
  return flatten(a).some((value) => others.some((other) => (value ?? other) !== null && equal(value, other)));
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

const fold =
  (combine: (a: number, b: number) => number, none: Operand): Operator =>
  (...operands) => {
    const numbers = flatten(operands)
      .filter((value) => !isBlank(value))
      .map(toNumber);
    return numbers.length ? numbers.reduce((a, b) => tidy(combine(a, b))) : none;
  };

const OPERATIONS: Record<string, Operator> = {
  '==': equal,
  '!=': (a, b) => !equal(a, b),
  '<': (a, b) => compare(a, b) < 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>': (a, b) => compare(a, b) > 0,
  '>=': (a, b) => compare(a, b) >= 0,
  in: share,
  and: (a, b) => isTrue(a) && isTrue(b),
  or: (a, b) => isTrue(a) || isTrue(b),
  not: (a) => !isTrue(a),
  if: (test, then, otherwise) => (isTrue(test) ? then : otherwise),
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
  length: (a) => (Array.isArray(a) ? a : [...toText(a)]).length,
  abs: arithmetic(Math.abs),
  round: arithmetic(roundTo),
  roundTo: arithmetic(roundTo),
  floor: arithmetic(Math.floor),
  ceil: arithmetic(Math.ceil),
  min: fold(Math.min, null),
  max: fold(Math.max, null),
  sum: fold(add, 0),
};

export function evaluate(expression: Expression, lookUp: (steps: Step[]) => Operand): Operand {
  if (!Array.isArray(expression)) return expression;
  const [operator, ...operands] = expression;
  if (operator === '$') return lookUp(operands as Step[]);
  return (OPERATIONS[operator] as Operator)(...operands.map((operand) => evaluate(operand, lookUp)));
}
