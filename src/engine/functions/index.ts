import { BASIC_FUNCTIONS } from './basic.ts';
import dates from './dates.ts';
import type { ExpressionFunction, FunctionTable } from './define.ts';
import lists from './lists.ts';
import texts from './texts.ts';

/** By their files in this folder. Each is a bundle, which only the forms that call one of its functions load. */
export const FUNCTION_BUNDLES: Record<string, FunctionTable> = { dates, lists, texts };

/** All functions of conditions. */
export const FUNCTIONS: FunctionTable = Object.assign({}, BASIC_FUNCTIONS, ...Object.values(FUNCTION_BUNDLES));

export const functionNamed = (name: string): ExpressionFunction | undefined =>
  Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : undefined;

export function arityOf({ takes, optional = 0 }: ExpressionFunction): { least: number; most: number } {
  return { least: takes.length - optional, most: takes.includes('numbers') ? Number.POSITIVE_INFINITY : takes.length };
}
