import { add, answered } from '../operands.ts';
import { type FunctionTable, taking } from './define.ts';

/** A choice such as “Does not apply” is no number, and is left out like one that is unanswered. */
function average(values: number[]): number {
  const numbers = values.filter((value) => !Number.isNaN(value));
  return numbers.reduce(add, 0) / numbers.length;
}

const listFunctions: FunctionTable = {
  first: taking(['any'], (list) => answered(list)[0] ?? null),
  average: taking(['numbers'], average),
};

export default listFunctions;
