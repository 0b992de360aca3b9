import type { Raw } from '../../engine/model.ts';
import {
  type Choices,
  comparableChoices,
  compileChoices,
  flagsOfChoices,
  loadChoice,
  lookUpChoice,
  plainTextsOf,
} from '../choice/choices.ts';
import { choicesOption } from '../choice/written.ts';
import { alignment, COUNT_MESSAGES, COUNT_RULES, checkOrder, optional } from '../common.ts';
import { defineElement, type Family, type Input, scalarText, storedList } from '../element.ts';
import { flag } from '../options.ts';
import sorterValue, { arrange, fixedItems, type SorterEntry, type SorterRules } from './value.ts';

const toRaw = (entries: SorterEntry[]): Raw => ({
  order: entries.map((entry) => entry.value),
  values: entries.filter((entry) => entry.enabled).map((entry) => entry.value),
});

const sorterInput: Input<SorterRules> = {
  load(stored, field, { foreign }) {
    const entries: SorterEntry[] = [];
    for (const entry of storedList(stored)) {
      const { value, enabled } = (typeof entry === 'object' ? (entry ?? {}) : { value: entry }) as Partial<SorterEntry>;
      const text = scalarText(value ?? null);
      if (text === undefined) return undefined;
      entries.push({ value: loadChoice(text, field, foreign), enabled: !/^(false|0|)$/.test(`${enabled}`) });
    }
    return toRaw(entries);
  },
  annotate: (lines) => lines.map((line, index) => `${index + 1}. ${line}`),
  comparable: comparableChoices,
  view({ node, raw, offered }) {
    const fixed = fixedItems(node.rules, offered).flat();
    return {
      entries: arrange(raw, node.rules, offered).map(({ value, enabled }) => ({
        ...lookUpChoice(node, value),
        enabled,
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
    if (!moved?.enabled || !other || fixedItems(item.node.rules, item.offered).flat().includes(other.value)) {
      return { control: `${verb}:${position}` };
    }
    return { raw: toRaw(entries.with(position, other).with(target, moved)), control: `${verb}:${target}` };
  },
  settle: ({ raw, offered }) => (raw.order || raw.values.length ? undefined : { values: offered }),
};

export const sorterFamily: Family = {
  name: 'sorter',
  value: sorterValue,
  widget: 'widget.ts',
  styles: 'styles.css',
  messages: [...COUNT_MESSAGES, 'error_choice', 'moved'],
  types: [
    defineElement({
      name: 'sorter',
      description: 'Items to put in order.',
      template: 'sorter',
      options: {
        items: choicesOption('The items, in their first order: a list, or a map from value to label.'),
        alignment: alignment('vertical'),
        checkboxes: optional(flag, 'Lets people turn items off.'),
        fixFirst: optional(flag, 'Locks the first item in place.'),
        fixLast: optional(flag, 'Locks the last item in place.'),
      },
      validation: COUNT_RULES,
      compile({ items, checkboxes, fixFirst, fixLast, validation: { min, max } }, compiler) {
        const known: Choices = new Map();
        const values = compileChoices(['items'], items, known, compiler);
        checkOrder({ min, max }, compiler);
        return {
          rules: { checkboxes, fixFirst, fixLast, min, max, ...plainTextsOf(known) },
          offers: [{ when: true, values }],
          flags: flagsOfChoices(known),
          initial: { values },
        };
      },
      input: sorterInput,
    }),
  ],
};
