import type { Raw } from '../../engine/model.ts';
import {
  type Choices,
  comparableChoices,
  flagsOfChoices,
  loadChoice,
  lookUpChoice,
  plainTextsOf,
  possibleChoices,
} from '../choice/choices.ts';
import { addOther, CHOICES_FROM, exclusiveValuesOf, gatherChoices, OTHER_OPTION } from '../choice/gather.ts';
import { choicesOption } from '../choice/written.ts';
import { alignment, COUNT_MESSAGES, COUNT_RULES, checkOrder, optional } from '../common.ts';
import { defineElement, type Family, type Input, scalarText, storedList } from '../element.ts';
import { flag } from '../options.ts';
import { isOtherAnswer, OTHER, otherLine } from '../special/other.ts';
import sorterValue, { arrange, fixedItems, type SorterEntry, type SorterRules } from './value.ts';

const toRaw = (entries: SorterEntry[]): Raw => ({
  order: entries.map((entry) => entry.value),
  values: entries.filter((entry) => entry.enabled).map((entry) => entry.value),
  other: entries.find((entry) => entry.other)?.other,
});

const sorterInput: Input<SorterRules> = {
  chart: 'order',
  possibleAnswers: possibleChoices,
  load(stored, field, { foreign }) {
    const entries: SorterEntry[] = [];
    for (const entry of storedList(stored)) {
      const given = typeof entry === 'object' ? entry : { value: entry };
      const {
        value = isOtherAnswer(entry) ? OTHER : null,
        enabled,
        other: typed,
      } = Object(given) as Partial<SorterEntry>;
      const [text, other] = [scalarText(value), scalarText(typed ?? '')];
      if (text === undefined || other === undefined || (other && !field.rules.other)) return undefined;
      entries.push({ value: loadChoice(text, field, foreign), enabled: !/^(false|0|)$/.test(`${enabled}`), other });
    }
    return toRaw(entries);
  },
  annotate: (lines) => lines.map((line, index) => `${index + 1}. ${line}`),
  values: ({ reading }) =>
    (reading.value as SorterEntry[]).flatMap(({ value, enabled, other = '' }) =>
      enabled ? otherLine(value, other) : [],
    ),
  comparable: comparableChoices,
  operandType: () => 'list',
  view({ node, raw, offered }) {
    const fixed = fixedItems(node.rules, offered).flat();
    return {
      entries: arrange(raw, node.rules, offered).map(({ value, enabled }) => ({
        ...lookUpChoice(node, value),
        enabled,
        other: node.rules.other && value === OTHER && { text: raw.other },
        fixed: fixed.includes(value),
        // An item that the definition has lost needs a way to be turned off.
        stray: !offered.includes(value),
      })),
    };
  },
  act(item, verb, position) {
    const entries = arrange(item.raw, item.node.rules, item.offered);
    const target = position + (verb === 'up' ? -1 : 1);
    const [moved, other] = [entries[position], entries[target]];
    const canMove = moved?.enabled || (item.node.rules.other && moved?.value === OTHER);
    if (!moved || !canMove || !other || fixedItems(item.node.rules, item.offered).flat().includes(other.value)) {
      return { control: `${verb}:${position}` };
    }
    return { raw: toRaw(entries.with(position, other).with(target, moved)), control: `${verb}:${target}` };
  },
  settle: ({ raw, node }) => (raw.order || raw.values.length ? undefined : node.initial),
};

export const sorterFamily: Family = {
  name: 'sorter',
  value: sorterValue,
  widget: 'widget.ts',
  styles: 'styles.css',
  messages: [...COUNT_MESSAGES, 'error_choice', 'error_exclusive', 'moved'],
  types: [
    defineElement({
      name: 'sorter',
      description: 'Items to put in order.',
      template: 'sorter',
      whenMissing: 'error_required_choice',
      options: {
        items: choicesOption('The items, in their first order: a list, or a map from value to label.').optional(),
        choices_from: CHOICES_FROM,
        other: OTHER_OPTION,
        alignment: alignment('vertical'),
        checkboxes: optional(flag, 'Lets people turn items off.'),
        fixFirst: optional(flag, 'Locks the first item in place.'),
        fixLast: optional(flag, 'Locks the last item in place.'),
      },
      validation: COUNT_RULES,
      compile({ checkboxes, fixFirst, fixLast, validation: { min, max }, ...options }, compiler) {
        const known: Choices = new Map();
        const { items, choices_from: from } = options;
        if (items || from) gatherChoices(['items'], items, from, known, compiler);
        else if (!('items' in options || 'choices_from' in options))
          compiler.error(
            ['items'],
            '`items` is missing.',
            'List them below `items:`, each on a line that begins with “- ”.',
          );
        const other = addOther(options.other, known, compiler) || undefined;
        const values = [...known.keys()];
        const marked = exclusiveValuesOf(known);
        const exclusive = checkboxes ? marked : undefined;
        if (marked && !checkboxes)
          compiler.warn(
            ['items'],
            '`exclusive` is ignored, since no item can be turned off.',
            'Add `checkboxes: true`.',
          );
        if (exclusive && (fixFirst || fixLast))
          compiler.error(
            ['items'],
            'An `exclusive` item goes with no other, but `fixFirst` and `fixLast` keep an item on.',
          );
        checkOrder({ min, max }, compiler);
        return {
          rules: { checkboxes, fixFirst, fixLast, min, max, other, exclusive, ...plainTextsOf(known) },
          offers: [{ when: true, values }],
          flags: flagsOfChoices(known),
          initial: { values: values.filter((value) => !exclusive?.includes(value)) },
        };
      },
      input: sorterInput,
    }),
  ],
};
