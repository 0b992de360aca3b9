import { optional, SUFFIX } from '../common.ts';
import { defineElement, type ElementType, type Input, scalarText } from '../element.ts';
import { text, whole } from '../options.ts';
import type { ComputedRules } from './value.ts';

const computedInput: Input<ComputedRules> = {
  family: 'computed',
  chart: 'numbers',
  // Counts only in a record that is read afterwards; in a form, the expression decides.
  load: (stored) => ({ values: [], result: typeof stored === 'number' ? stored : scalarText(stored) }),
  describe: (item) => [item.text],
  cell: ({ reading }) => reading.value as number | string,
  view: (item) => ({ value: item.text }),
};

export const COMPUTED_ELEMENTS: ElementType[] = [
  defineElement({
    name: 'computed',
    description: 'A value that is worked out from other answers.',
    options: {
      ...SUFFIX,
      expression: text.describe('How it is worked out, in the language of conditions: items.count * items.price.'),
      decimals: optional(whole(0, 10), 'The decimals that it is rounded to and shown with.'),
    },
    compile: ({ expression, decimals }) => ({ rules: { decimals }, formula: [['expression'], expression] }),
    input: computedInput,
  }),
];
