import { isStoredMoment } from '../../engine/calendar.ts';
import { AFFIXES, optional, valueAsCell } from '../common.ts';
import { defineElement, type Family, type Input, scalarText } from '../element.ts';
import { text, whole } from '../options.ts';
import computedValue, { type ComputedRules } from './value.ts';

const computedInput: Input<ComputedRules> = {
  chart: 'numbers',
  // Counts only in a record that is read afterwards; in a form, the expression decides.
  load: (stored) => ({ values: [], result: typeof stored === 'number' ? stored : scalarText(stored) }),
  cell(item) {
    const cell = valueAsCell(item);
    return item.node.rules.isDate && isStoredMoment(`${cell}`) && `${cell}`.length >= 10 ? { moment: `${cell}` } : cell;
  },
  view: (item) => ({ value: item.text }),
};

export const computedFamily: Family = {
  name: 'computed',
  value: computedValue,
  types: [
    defineElement({
      name: 'computed',
      description: 'A value that is worked out from other answers.',
      template: 'computed',
      options: {
        ...AFFIXES,
        expression: text.describe('How it is worked out, in the language of conditions: items.count * items.price.'),
        decimals: optional(whole(0, 10), 'The decimals that it is rounded to and shown with.'),
      },
      compile: ({ expression, decimals }) => ({ rules: { decimals }, formula: [['expression'], expression] }),
      input: computedInput,
    }),
  ],
};
