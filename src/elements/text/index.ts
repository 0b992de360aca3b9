import { checksumFamily } from '../checksum/index.ts';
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
} from '../common.ts';
import { countedFamily, noteOnLengths } from '../counted/index.ts';
import type { LengthRules } from '../counted/lengths.ts';
import { type Compiler, defineElement, type ElementType, type Family, type Input, type Shape } from '../element.ts';
import { retypeNumber } from '../number/decimal.ts';
import { flag, oneOf, text, whole } from '../options.ts';
import textValue, { type TextRules } from './value.ts';

const textInput: Input<TextRules> = {
  load: (stored) => loadTyped(stored),
  // With a range, the text is read as a number.
  retype: (typed, { rules }, from, to) =>
    (rules.min ?? rules.max) === undefined ? typed : retypeNumber(typed, from, to),
  operandType: ({ rules }) => (rules.email ? 'words' : undefined),
};

const LENGTH_RULES = {
  minlength: optional(whole(1), 'The fewest characters allowed.'),
  minwords: optional(whole(1), 'The fewest words allowed.'),
  maxwords: optional(whole(1), 'The most words allowed.'),
};

function checkLengthsInOrder(rules: LengthRules, compiler: Compiler): void {
  for (const [least, most] of [
    ['minlength', 'maxlength'],
    ['minwords', 'maxwords'],
  ] as const) {
    if (Number(rules[least]) > Number(rules[most]))
      compiler.error(['validation', least], `\`${least}\` is above \`${most}\`, so no answer could be right.`);
  }
}

/** An element whose answer is plain text. */
export function textElement(name: string, description: string, template: string, more: Shape = {}): ElementType {
  return defineElement({
    name,
    description,
    template,
    otherFamilies: [countedFamily, checksumFamily],
    options: {
      ...more,
      ...TYPED_OPTIONS,
      counter: optional(flag, 'Shows a count while people type. It is on with minlength, minwords or maxwords.'),
    },
    validation: {
      ...TEXT_RULES,
      ...LENGTH_RULES,
      ...NUMBER_RULES,
      format: optional(oneOf('iban', 'luhn'), 'Checks the digits of an IBAN, or of a card or other Luhn number.'),
    },
    compile({ validation, default: initial, counter: wantsCounter }, compiler) {
      const { min, max, maxlength, match, minlength, minwords, maxwords, format } = validation;
      checkOrder({ min, max }, compiler);
      checkLengthsInOrder(validation, compiler);
      const needsCounting = Boolean(minlength ?? minwords ?? maxwords);
      const canCount = !format && (needsCounting || maxlength !== undefined);
      const counter = (canCount && (wantsCounter ?? needsCounting)) || undefined;
      if (wantsCounter && !canCount)
        compiler.warn(
          ['counter'],
          '`counter` is ignored. It needs a limit such as `maxlength` or `maxwords`, and no `format`.',
        );
      return {
        rules: { min, max, maxlength, match, minlength, minwords, maxwords, format, counter },
        family: format ? checksumFamily : needsCounting || counter ? countedFamily : undefined,
        derived: counter && { lengthNote: noteOnLengths(validation, compiler) },
        initial: initialText(initial),
      };
    },
    input: textInput,
  });
}

export const textFamily: Family = {
  name: 'text',
  value: textValue,
  messages: [...TEXT_MESSAGES, ...NUMBER_MESSAGES, 'error_email'],
  types: [
    textElement('textinput', 'One line of text.', 'textinput'),
    textElement('textarea', 'Several lines of text.', 'textarea', {
      rows: optional(whole(1), 'The height in lines.'),
      cols: optional(whole(1), 'The width in characters.'),
    }),
    defineElement({
      name: 'email',
      description: 'One email address.',
      template: 'email',
      options: TYPED_OPTIONS,
      validation: TEXT_RULES,
      compile: ({ validation: { maxlength, match }, default: initial }) => ({
        rules: { maxlength, match, email: true },
        initial: initialText(initial),
      }),
      input: textInput,
    }),
    defineElement({
      name: 'hidden',
      description: 'A value that is stored and mailed but not shown. It is fixed, or comes from the address.',
      template: 'hidden',
      options: {
        value: optional(text, 'The value. With prefill, it counts where the address has none.'),
        prefill: optional(flag, 'true takes the value from the address, as in ?source=poster.'),
      },
      validation: TEXT_RULES,
      compile({ value, prefill, validation: { maxlength, match } }, compiler) {
        const initial = initialText(value);
        if (prefill) return { rules: { maxlength, match }, initial, flags: { unseen: true, prefill } };
        if (!initial)
          compiler.error([], 'A hidden field needs a `value`.', 'Or add `prefill: true`, to take it from the address.');
        return { rules: {}, initial, flags: { constant: true } };
      },
      input: textInput,
    }),
  ],
};
