import { z } from 'zod';
import type { Flags, Offer, Step } from '../../engine/model.ts';
import { suggest } from '../../files/suggest.ts';
import { AFFIXES, alignment, COUNT_MESSAGES, COUNT_RULES, checkOrder, optional } from '../common.ts';
import { type Compiled, type Compiler, defineElement, type Family, type Parsed } from '../element.ts';
import { flag, text, translatable, whole } from '../options.ts';
import { searchFamily } from '../search/index.ts';
import { specialFamily } from '../special/index.ts';
import { OTHER } from '../special/other.ts';
import type { SpecialRules } from '../special/value.ts';
import { type Choices, flagsOfChoices, plainTextsOf, valuesNamed } from './choices.ts';
import { addOther, CHOICES_FROM, exclusiveValuesOf, gatherChoices, OTHER_OPTION } from './gather.ts';
import { choiceInput } from './input.ts';
import choiceValue, { chosenValues } from './value.ts';
import { choiceList, choicesOption } from './written.ts';

const OPTIONS = {
  ...AFFIXES,
  choices: choicesOption(
    'What can be chosen: a list, or a map from value to label. Inline Markdown is allowed.',
  ).optional(),
  choices_from: CHOICES_FROM,
  other: OTHER_OPTION,
  conditional_choices: optional(
    z.array(
      z.object({
        visible: optional(text, 'The condition under which these choices are offered; always unless given.'),
        choices: choicesOption('The choices.').optional(),
        choices_from: CHOICES_FROM,
      }),
      { error: 'must be a list whose entries have `choices`, and perhaps `visible`' },
    ),
    'Groups of choices, each offered while its condition holds. Wins over choices.',
  ),
  default: optional(choiceList, 'What is chosen while nothing has been saved.'),
};

type ChoiceOptions = Parsed<typeof OPTIONS>;

/** `at` leads to the map that has these options. */
function offerOf(
  at: Step[],
  options: Pick<ChoiceOptions, 'choices' | 'choices_from'>,
  known: Choices,
  compiler: Compiler,
): Offer {
  const { choices, choices_from: from } = options;
  if (choices || from) return { when: true, values: gatherChoices([...at, 'choices'], choices, from, known, compiler) };
  const wasWritten = ['choices', 'choices_from', 'conditional_choices'].some((name) => name in options);
  const hint = 'List them below `choices:`, each on a line that begins with “- ”.';
  if (!wasWritten) compiler.error([...at, 'choices'], '`choices` is missing.', hint);
  return { when: true, values: [] };
}

function compileOffers(options: ChoiceOptions, known: Choices, compiler: Compiler): Offer[] {
  if (!options.conditional_choices) return [offerOf([], options, known, compiler)];
  for (const name of ['choices', 'choices_from'] as const)
    if (options[name]) compiler.warn([name], `\`${name}\` is not used, because \`conditional_choices\` wins over it.`);
  return options.conditional_choices.map((group, index) => {
    const at = ['conditional_choices', index];
    const offer = offerOf(at, group, known, compiler);
    if (group.visible === undefined) return offer;
    compiler.expression([...at, 'visible'], group.visible, (condition) => {
      offer.when = condition;
    });
    return offer;
  });
}

function compileChoice(
  options: ChoiceOptions,
  rules: SpecialRules,
  compiler: Compiler,
  flags: Flags = {},
): Compiled<SpecialRules> {
  const known: Choices = new Map();
  const offers = compileOffers(options, known, compiler);
  const hadOther = known.has(OTHER);
  const other = addOther(options.other, known, compiler) || undefined;
  if (other && !hadOther && options.conditional_choices) offers.push({ when: true, values: [OTHER] });
  else if (other && !hadOther) offers[0]?.values.push(OTHER);
  const exclusive = rules.multiple ? exclusiveValuesOf(known) : undefined;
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
    rules: { ...rules, other, exclusive, ...plainTextsOf(known) },
    family: other || exclusive ? specialFamily : undefined,
    offers,
    flags: { ...flags, ...flagsOfChoices(known) },
    derived: {
      conditional: Boolean(options.conditional_choices),
      hasHints: [...known.values()].some(({ hint }) => hint) || undefined,
    },
    initial: { values: rules.multiple ? defaults : defaults.slice(0, 1) },
  };
}

const SHARED = { whenMissing: 'error_required_choice', otherFamilies: [specialFamily], input: choiceInput };

export const choiceFamily: Family = {
  name: 'choice',
  value: choiceValue,
  messages: [...COUNT_MESSAGES, 'error_choice'],
  types: [
    defineElement({
      ...SHARED,
      name: 'radioset',
      description: 'One of a few choices, all in view.',
      template: 'choices',
      options: { ...OPTIONS, alignment: alignment('horizontal') },
      compile: (options, compiler) => compileChoice(options, {}, compiler),
    }),
    defineElement({
      ...SHARED,
      name: 'checklist',
      description: 'Any number of choices, with tick boxes.',
      template: 'choices',
      options: { ...OPTIONS, alignment: alignment('horizontal') },
      validation: COUNT_RULES,
      compile: ({ validation: { min, max }, ...options }, compiler) =>
        compileChoice(options, { multiple: true, min, max }, compiler),
    }),
    defineElement({
      ...SHARED,
      otherFamilies: [specialFamily, searchFamily],
      name: 'dropdown',
      description: 'A choice from a list.',
      template: 'dropdown',
      options: {
        ...OPTIONS,
        empty_label: optional(
          translatable,
          'Shown while nothing is chosen. Without it, the list starts on its first choice.',
        ),
        multiselect: optional(flag, 'Allows several choices.'),
        searchable: optional(flag, 'Lets people type to find a choice in a long list.'),
        size: optional(whole(1), 'The rows that a multiselect shows.'),
      },
      validation: COUNT_RULES,
      compile({ validation: { min, max }, multiselect, searchable, ...options }, compiler) {
        if (multiselect && searchable)
          compiler.warn(
            ['searchable'],
            '`searchable` is ignored beside `multiselect`.',
            'For several choices, put a searchable dropdown into a `clone`.',
          );
        const written = [options, ...(options.conditional_choices ?? [])].flatMap(({ choices = [] }) => choices);
        // Nobody wants the first of all countries, and the first of several classes may be full.
        const needsEmptyEntry = options.choices_from || written.some(({ quota }) => quota !== undefined);
        const startsEmpty = multiselect || searchable || needsEmptyEntry || options.empty_label !== undefined;
        const compiled = compileChoice(options, { multiple: multiselect, min, max }, compiler, {
          startsOnFirstChoice: !startsEmpty,
        });
        const searches = searchable && !multiselect;
        const derived = {
          ...compiled.derived,
          searchable: searches,
          hasEmptyEntry: Boolean(searches || needsEmptyEntry) || undefined,
        };
        return { ...compiled, derived, family: searches ? searchFamily : compiled.family };
      },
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
