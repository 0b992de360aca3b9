import { z } from 'zod';
import type { Flags, Offer } from '../../engine/model.ts';
import { suggest } from '../../files/suggest.ts';
import { alignment, COUNT_MESSAGES, COUNT_RULES, checkOrder, optional, SUFFIX } from '../common.ts';
import {
  type Compiled,
  type Compiler,
  defineElement,
  type Family,
  type Input,
  type Parsed,
  scalarText,
  storedList,
} from '../element.ts';
import { flag, text, whole } from '../options.ts';
import {
  type Choices,
  choicesOf,
  comparableChoices,
  compileChoices,
  flagsOfChoices,
  loadChoice,
  lookUpChoice,
  plainTextsOf,
  valuesNamed,
} from './choices.ts';
import choiceValue, { type ChoiceRules, chosenValues } from './value.ts';
import { choiceList, choicesOption } from './written.ts';

const OPTIONS = {
  ...SUFFIX,
  choices: choicesOption(
    'What can be chosen: a list, or a map from value to label. Inline Markdown is allowed.',
  ).optional(),
  conditional_choices: optional(
    z.array(
      z.object({
        visible: optional(text, 'The condition under which these choices are offered; always unless given.'),
        choices: choicesOption('The choices.'),
      }),
      { error: 'must be a list whose entries have `choices`, and perhaps `visible`' },
    ),
    'Groups of choices, each offered while its condition holds. Wins over choices.',
  ),
  default: optional(choiceList, 'What is chosen while nothing has been saved.'),
};

function compileOffers(options: Parsed<typeof OPTIONS>, known: Choices, compiler: Compiler): Offer[] {
  if (!options.conditional_choices) {
    if (options.choices) return [{ when: true, values: compileChoices(['choices'], options.choices, known, compiler) }];
    const wasWritten = 'choices' in options || 'conditional_choices' in options;
    const hint = 'List them below `choices:`, each on a line that begins with “- ”.';
    if (!wasWritten) compiler.error(['choices'], '`choices` is missing.', hint);
    return [];
  }
  if (options.choices) compiler.warn(['choices'], '`choices` is not used, because `conditional_choices` wins over it.');
  return options.conditional_choices.map((group, index) => {
    const at = ['conditional_choices', index];
    const offer: Offer = { when: true, values: compileChoices([...at, 'choices'], group.choices, known, compiler) };
    if (group.visible === undefined) return offer;
    compiler.expression([...at, 'visible'], group.visible, (condition) => {
      offer.when = condition;
    });
    return offer;
  });
}

function compileChoice(
  options: Parsed<typeof OPTIONS>,
  rules: ChoiceRules,
  compiler: Compiler,
  flags: Flags = {},
): Compiled<ChoiceRules> {
  const known: Choices = new Map();
  const offers = compileOffers(options, known, compiler);
  const defaults = (options.default ?? []).flatMap((written, index) => {
    const [value] = valuesNamed(written, known);
    if (value === undefined && known.size)
      compiler.warn(
        ['default', index],
        `The default “${written}” is not among the choices.`,
        suggest(written, known.keys()),
      );
    return value ?? [];
  });
  checkOrder(rules, compiler);
  return {
    rules: { ...rules, ...plainTextsOf(known) },
    offers,
    flags: { ...flags, ...flagsOfChoices(known) },
    derived: { conditional: Boolean(options.conditional_choices) },
    initial: { values: rules.multiple ? defaults : defaults.slice(0, 1) },
  };
}

const choiceInput: Input<ChoiceRules> = {
  chart: 'choices',
  load(stored, field, { foreign }) {
    const values = storedList(stored).map((entry) => scalarText(entry ?? ''));
    if (!values.every((value) => value !== undefined)) return undefined;
    return { values: values.map((value) => loadChoice(value, field, foreign)) };
  },
  comparable: comparableChoices,
  act: () => ({ raw: { values: [] } }),
  view({ node, reading, offered }) {
    const chosen = new Set([reading.value ?? []].flat() as string[]);
    // A choice that is no longer on offer stays on the page, so that nobody's answer vanishes.
    const shown = [...new Set([...offered, ...chosen])];
    return {
      multiple: node.rules.multiple,
      anyChosen: chosen.size > 0,
      anyStray: shown.length > offered.length,
      choices: shown.map((value) => ({ ...lookUpChoice(node, value), chosen: chosen.has(value) })),
      allChoices: [...choicesOf(node).values()],
    };
  },
};

export const choiceFamily: Family = {
  name: 'choice',
  value: choiceValue,
  messages: [...COUNT_MESSAGES, 'error_choice'],
  types: [
    defineElement({
      name: 'radioset',
      description: 'One of a few choices, all in view.',
      template: 'choices',
      options: { ...OPTIONS, alignment: alignment('horizontal') },
      compile: (options, compiler) => compileChoice(options, {}, compiler),
      input: choiceInput,
    }),
    defineElement({
      name: 'checklist',
      description: 'Any number of choices, with tick boxes.',
      template: 'choices',
      options: { ...OPTIONS, alignment: alignment('horizontal') },
      validation: COUNT_RULES,
      compile: ({ validation: { min, max }, ...options }, compiler) =>
        compileChoice(options, { multiple: true, min, max }, compiler),
      input: choiceInput,
    }),
    defineElement({
      name: 'dropdown',
      description: 'A choice from a list.',
      template: 'dropdown',
      options: {
        ...OPTIONS,
        empty_label: optional(text, 'Shown while nothing is chosen. Without it, the list starts on its first choice.'),
        multiselect: optional(flag, 'Allows several choices.'),
        size: optional(whole(1), 'The rows that a multiselect shows.'),
      },
      validation: COUNT_RULES,
      compile: ({ validation: { min, max }, ...options }, compiler) =>
        compileChoice(options, { multiple: options.multiselect, min, max }, compiler, {
          startsOnFirstChoice: !options.multiselect && options.empty_label === undefined,
        }),
      input: {
        ...choiceInput,
        settle({ node, raw, offered }) {
          const isLeftEmpty = node.readonly || !node.flags.startsOnFirstChoice;
          return isLeftEmpty || chosenValues(raw).length ? undefined : { values: offered.slice(0, 1) };
        },
      },
    }),
  ],
};
