import type { OperandType } from '../elements/element.ts';
import { functionNamed } from '../engine/functions/index.ts';
import type { Expression } from '../engine/model.ts';
import { formatPath } from '../engine/paths.ts';
import { COMPARISONS } from './comparisons.ts';
import { pathOf } from './dependencies.ts';

/** The kinds of value that an operator or a function cannot work with, and what to write in its place. */

/** With no `type`, it may be anything. */
export interface Typed {
  expression: Expression;
  type?: OperandType;
}

/** Unlike `in`, which holds one value against several. */
export const comparesTwoValues = (operator: string): boolean => operator !== 'in' && COMPARISONS.has(operator);

type Mismatch = [message: string, hint: string];

const NOUNS: Record<OperandType, string> = {
  number: 'a number',
  date: 'a date',
  time: 'a time of day',
  words: 'text',
  switch: 'true or false',
  list: 'a list',
};

/** As an author would write it, with the inside of a call left out. */
function spell({ expression }: Typed): string {
  if (!Array.isArray(expression)) return typeof expression === 'string' ? `'${expression}'` : `${expression}`;
  const steps = pathOf(expression);
  if (steps) return formatPath(steps);
  return functionNamed(expression[0]) ? `${expression[0]}(${expression.length > 1 ? '…' : ''})` : '(…)';
}

const describe = (operand: Typed): string => `\`${spell(operand)}\` is ${NOUNS[operand.type ?? 'words']}`;

function inPlaceOfArithmetic(operator: string, misfit: Typed, [a, b]: Typed[]): string {
  const name = spell(misfit);
  if (misfit.type === 'list') return `Use \`sum(${name})\` for its total, or \`length(${name})\` for how many it has.`;
  if (misfit.type === 'time') return 'Times can be compared, as in `end > start`, but not added or subtracted.';
  if (misfit.type === 'words') {
    const joining = operator === '+' ? 'Join texts with `||`. ' : '';
    return `${joining}To calculate with a choice, give it a number as its value, as in \`10: Adult\`.`;
  }
  if (a && b && operator === '-' && a.type === b.type) {
    const both = `(${spell(b)}, ${spell(a)})`;
    return `Use \`days${both}\`, \`months${both}\` or \`years${both}\`.`;
  }
  const other = misfit === a ? b : a;
  if (!other || !/^[-+]$/.test(operator)) return 'Count with dates by `days`, `months` or `years`.';
  return `Use \`addDays(${name}, ${operator === '-' ? '-' : ''}${spell(other)})\`, \`addMonths\` or \`addYears\`.`;
}

function aboutNumbers(name: string, misfit: Typed | undefined, operands: Typed[]): Mismatch | undefined {
  if (!misfit) return undefined;
  const [a, b] = operands.map(spell);
  const isExtreme = /^(min|max)$/.test(name) && misfit.type === 'date' && b;
  return [
    `${describe(misfit)}, so \`${name}\` gives no result.`,
    isExtreme
      ? `Use \`if(${a} ${name === 'min' ? '<' : '>'} ${b}, ${a}, ${b})\`.`
      : inPlaceOfArithmetic(name, misfit, operands),
  ];
}

const isNoNumber = ({ type }: Typed): boolean => type !== undefined && type !== 'number' && type !== 'switch';

function aboutComparison(operator: string, one: Typed, other: Typed): Mismatch | undefined {
  const message = `${describe(one)} and ${describe(other)}, so the two cannot be compared.`;
  const [name, { expression }] = [spell(one), other];
  const isPartOfDate = typeof expression === 'string' && /^\d/.test(expression);
  if (one.type === 'date' && other.type === 'number')
    return [message, `Put a date in quotes, as in '2026-03-04'. For an age, use \`years(${name}, today())\`.`];
  if (one.type === 'date' && typeof expression === 'string' && other.type === 'words' && !isPartOfDate)
    return [message, "Write a date as '2026-03-04'. Use `today()` for today, and `weekday` for the day of the week."];
  if (one.type === 'time' && other.type === 'number') return [message, "Put a time in quotes, as in '09:30'."];
  if (one.type === 'list' && other.type === 'number' && /[<>]/.test(operator))
    return [message, `Use \`length(${name})\`, \`sum(${name})\`, \`min(${name})\` or \`max(${name})\`.`];
  if (one.type === 'switch' && typeof expression === 'string' && !/^(true|false)$/.test(expression))
    return [message, `Write \`${name}\` for yes, or \`not ${name}\` for no.`];
  return undefined;
}

function aboutCall(name: string, operands: Typed[]): Mismatch | undefined {
  const takes = functionNamed(name)?.takes ?? [];
  const wanted = (at: number): string | undefined => takes[Math.min(at, takes.length - 1)];
  const noDate = operands.find(({ type }, at) => wanted(at) === 'date' && type && type !== 'date');
  if (noDate)
    return [
      `${describe(noDate)}, but \`${name}\` needs a date there.`,
      "Name a date field, use `today()`, or write a date in quotes, as in '2026-03-04'.",
    ];
  const isMisfit = (operand: Typed, at: number): boolean =>
    isNoNumber(operand) && (wanted(at) === 'number' || (wanted(at) === 'numbers' && operand.type !== 'list'));
  return aboutNumbers(name, operands.find(isMisfit), operands);
}

export function complaintAboutTypes(name: string, operands: Typed[]): Mismatch | undefined {
  const [a, b] = operands;
  if (/^[-+*/%^]$/.test(name)) return aboutNumbers(name, operands.find(isNoNumber), operands);
  if (a && b && comparesTwoValues(name)) return aboutComparison(name, a, b) ?? aboutComparison(name, b, a);
  return aboutCall(name, operands);
}
