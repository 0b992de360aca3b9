import {
  checkOrder,
  initialText,
  loadTyped,
  NUMBER_MESSAGES,
  NUMBER_RULES,
  optional,
  TEXT_MESSAGES,
  TEXT_RULES,
  TYPED_OPTIONS,
  valueAsCell,
} from '../common.ts';
import { defineElement, type Family, type Input } from '../element.ts';
import { decimal, step } from '../options.ts';
import { formatNumber, retypeNumber } from './decimal.ts';
import numberValue, { type NumberRules } from './value.ts';

const STEP = { step: optional(step, 'Allows decimals: 0.01 for cents, or any. Whole numbers unless given.') };

const numberInput: Input<NumberRules> = {
  chart: 'numbers',
  operandType: () => 'number',
  cell: valueAsCell,
  retype: (typed, _field, from, to) => retypeNumber(typed, from, to),
  load: (stored, _field, { locale }) =>
    typeof stored === 'number' ? { values: [formatNumber(stored, locale)] } : loadTyped(stored),
};

export const numberFamily: Family = {
  name: 'number',
  value: numberValue,
  messages: [...TEXT_MESSAGES, ...NUMBER_MESSAGES, 'error_integer', 'error_step'],
  types: [
    defineElement({
      name: 'numberinput',
      description: 'A number.',
      template: 'numberinput',
      options: { ...TYPED_OPTIONS, ...STEP, default: optional(decimal, 'The answer while nothing has been saved.') },
      validation: { ...TEXT_RULES, ...NUMBER_RULES, ...STEP },
      compile(options, compiler) {
        const { min, max, maxlength, match } = options.validation;
        const rules = { min, max, maxlength, match, step: options.step ?? options.validation.step ?? 1 };
        checkOrder(rules, compiler);
        // The number pads of iOS have no minus key.
        const keypad = rules.step % 1 || !rules.step ? 'decimal' : 'numeric';
        return {
          rules,
          derived: { inputmode: (min ?? 0) < 0 || (max ?? 0) < 0 ? 'text' : keypad },
          initial: initialText(
            options.default === undefined ? undefined : formatNumber(options.default, compiler.locale),
          ),
        };
      },
      input: numberInput,
    }),
  ],
};
