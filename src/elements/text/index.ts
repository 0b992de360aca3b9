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
import { defineElement, type ElementType, type Family, type Input, type Shape } from '../element.ts';
import { text, whole } from '../options.ts';
import textValue, { type TextRules } from './value.ts';

const textInput: Input<TextRules> = {
  load: (stored) => loadTyped(stored),
};

/** An element whose answer is plain text. */
export function textElement(name: string, description: string, template: string, more: Shape = {}): ElementType {
  return defineElement({
    name,
    description,
    template,
    options: { ...more, ...TYPED_OPTIONS },
    validation: { ...TEXT_RULES, ...NUMBER_RULES },
    compile({ validation: { min, max, maxlength, match }, default: initial }, compiler) {
      checkOrder({ min, max }, compiler);
      return { rules: { min, max, maxlength, match }, initial: initialText(initial) };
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
      description: 'A fixed value that is stored and mailed but not shown.',
      template: 'hidden',
      options: { value: text.describe('The value.') },
      compile: ({ value }) => ({ rules: {}, initial: initialText(value), flags: { constant: true } }),
      input: textInput,
    }),
  ],
};
