import { initialText, loadTyped, optional } from '../common.ts';
import { defineElement, type Family, type Input } from '../element.ts';
import { flag } from '../options.ts';
import checkboxValue, { type CheckboxRules } from './value.ts';

const checkboxInput: Input<CheckboxRules> = {
  load: (stored) => loadTyped(stored),
  values: ({ reading }) => [`${reading.value}`],
  chart: 'choices',
  possibleAnswers: ({ rules: { words } }) => [
    [true, words[1]],
    [false, words[0]],
  ],
  operandType: () => 'switch',
  view: ({ reading }) => ({ isTicked: reading.value === true }),
};

export const checkboxFamily: Family = {
  name: 'checkbox',
  value: checkboxValue,
  styles: 'styles.css',
  messages: ['error_tick'],
  types: [
    defineElement({
      name: 'checkbox',
      description: 'One box to tick, with its label beside it.',
      hasMarkdownLabel: true,
      whenMissing: 'error_required_tick',
      options: { default: optional(flag, 'true ticks it while nothing has been saved.') },
      compile: ({ default: isTicked }, { messages }) => ({
        rules: { words: [`${messages.tick_no}`, `${messages.tick_yes}`] } satisfies CheckboxRules,
        initial: initialText(isTicked === undefined ? undefined : `${isTicked}`),
      }),
      input: checkboxInput,
    }),
  ],
};
