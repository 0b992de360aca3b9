import type { Reading, ValueType } from '../../engine/model.ts';

export interface CheckboxRules {
  /** How people read a box that is not ticked, and one that is. */
  words: [no: string, yes: string];
}

/** Nothing for a text that means neither. */
export function readTick(text: string): boolean | undefined {
  if (/^(true|yes|on|1)$/i.test(text.trim())) return true;
  return /^(false|no|off|0|)$/i.test(text.trim()) ? false : undefined;
}

const checkboxValue: ValueType<CheckboxRules, boolean | string> = {
  read({ values }): Reading<boolean | string> {
    const stray = values.find((text) => readTick(text) === undefined);
    if (stray !== undefined) return { value: stray, problem: { code: 'error_tick' } };
    // A browser posts nothing for a box that is not ticked.
    const isTicked = values.some(readTick);
    return { value: isTicked, operand: isTicked };
  },
  lines: (value, { words }) => [typeof value === 'string' ? value : words[value ? 1 : 0]],
};

export default checkboxValue;
