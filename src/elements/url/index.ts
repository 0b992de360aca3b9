import { initialText, loadTyped, TEXT_MESSAGES, TEXT_RULES, TYPED_OPTIONS } from '../common.ts';
import { defineElement, type Family } from '../element.ts';
import urlValue from './value.ts';

export const urlFamily: Family = {
  name: 'url',
  value: urlValue,
  messages: [...TEXT_MESSAGES, 'error_url'],
  types: [
    defineElement({
      name: 'url',
      description: 'A web address.',
      options: TYPED_OPTIONS,
      validation: TEXT_RULES,
      compile: ({ validation: { maxlength, match }, default: initial }) => ({
        rules: { maxlength, match },
        initial: initialText(initial),
      }),
      input: { load: (stored) => loadTyped(stored), operandType: () => 'words' },
    }),
  ],
};
