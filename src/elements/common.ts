import type { Item } from '../engine/item.ts';
import type { Raw, Step } from '../engine/model.ts';
import { type Cell, type Compiler, scalarText } from './element.ts';
import type { Range } from './number/decimal.ts';
import { decimal, type Option, oneOf, pattern, text, translatable, whole } from './options.ts';

/** Options and checks that several families share. */

export const optional = <T>(option: Option<T>, description: string): Option<T | undefined> =>
  option.optional().describe(description);

export const AFFIXES = {
  prefix: optional(translatable, 'Text before the answer, such as £. The mail shows it too.'),
  suffix: optional(translatable, 'Text after the answer, such as a unit. The mail shows it too.'),
};

export const TYPED_OPTIONS = {
  ...AFFIXES,
  placeholder: optional(translatable, 'Faint text in the empty field.'),
  default: optional(text, 'The answer while nothing has been saved.'),
  autocomplete: optional(text, 'What browsers may fill in: name, email, tel, postal-code, bday and so on.'),
};

export const TEXT_RULES = {
  maxlength: optional(whole(1), 'The most characters allowed.'),
  match: optional(pattern, 'A regular expression that the answer must match: /pattern/flags.'),
};

export const NUMBER_RULES = {
  min: optional(decimal, 'The smallest number allowed.'),
  max: optional(decimal, 'The largest number allowed.'),
};

export const COUNT_RULES = {
  min: optional(whole(0), 'The fewest that may be given.'),
  max: optional(whole(1), 'The most that may be given.'),
};

/** The messages of `checkText`, of `readNumber` with `checkRange`, and of `checkCount`. */
export const TEXT_MESSAGES = ['error_maxlength', 'error_match'];
export const NUMBER_MESSAGES = ['error_number', 'error_thousands', 'error_digits', 'error_min', 'error_max'];
export const COUNT_MESSAGES = ['error_too_few', 'error_too_many'];

export const alignment = (usual: string): Option<'horizontal' | 'vertical' | undefined> =>
  optional(oneOf('horizontal', 'vertical'), `Side by side or below each other; ${usual} unless given.`);

export function checkOrder({ min, max }: Range, compiler: Pick<Compiler, 'error'>, under = ['validation']): void {
  if (min !== undefined && max !== undefined && min > max) {
    compiler.error([...under, 'min'], `\`min\` (${min}) is above \`max\` (${max}), so no answer could be right.`);
  }
}

export const initialText = (value: string | undefined): Raw | undefined =>
  value === undefined ? undefined : { values: [value] };

/** Loads a stored scalar as typed text, first giving `write` the chance to put it in the language's form. */
export function loadTyped(stored: unknown, write: (text: string) => string = (same) => same): Raw | undefined {
  const value = scalarText(Array.isArray(stored) && stored.length < 2 ? (stored[0] ?? '') : stored);
  return value === undefined ? undefined : { values: [write(value.trim())] };
}

/** A cell that keeps a number a number. */
export const valueAsCell = ({ reading: { value } }: Item): Cell => (typeof value === 'number' ? value : `${value}`);

/** For a text in which `{{path}}` would reach people as it is written. */
export function warnOfUnfilledAnswer(option: Step[], written: string, compiler: Compiler): void {
  const [placeholder] = /\{\{[^{}]+\}\}/.exec(written) ?? [];
  if (placeholder)
    compiler.warn(
      option,
      `\`${placeholder}\` is shown as written here.`,
      'Answers are filled in only in the labels and hints of questions, in `markdown`, and in `meta.success`.',
    );
}
