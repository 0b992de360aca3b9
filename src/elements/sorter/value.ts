import type { Raw, Reading, ValueType } from '../../engine/model.ts';
import { type ChoiceTexts, chosenValues, textsOfChoices } from '../choice/value.ts';
import { checkCount, type Range } from '../number/decimal.ts';

export interface SorterRules extends Range, ChoiceTexts {
  checkboxes?: boolean;
  fixFirst?: boolean;
  fixLast?: boolean;
}

export interface SorterEntry {
  value: string;
  enabled: boolean;
}

/** The items that cannot be moved or turned off: at the top, and at the bottom. */
export function fixedItems(rules: SorterRules, items: string[]): [first: string[], last: string[]] {
  const first = rules.fixFirst ? items.slice(0, 1) : [];
  return [first, rules.fixLast ? items.slice(first.length).slice(-1) : []];
}

/** `raw.values` are the enabled items, and `raw.order` all of them; items that neither names come last. */
export function arrange(raw: Raw, rules: SorterRules, items: string[]): SorterEntry[] {
  const ticked = new Set(chosenValues(raw));
  const [first, last] = fixedItems(rules, items);
  const known = new Set(items);
  const mentioned = chosenValues({ values: [...(raw.order ?? []), ...ticked, ...items] });
  const movable = mentioned.filter((value) => !first.includes(value) && !last.includes(value));
  const isLocked = (value: string): boolean => first.includes(value) || last.includes(value);
  return [...first, ...movable, ...last]
    .filter((value) => known.has(value) || ticked.has(value))
    .map((value) => ({ value, enabled: !rules.checkboxes || isLocked(value) || ticked.has(value) }));
}

const enabledIn = (entries: SorterEntry[]): string[] =>
  entries.flatMap(({ enabled, value }) => (enabled ? [value] : []));

const sorterValue: ValueType<SorterRules, SorterEntry[]> = {
  read(raw, rules, _surroundings, items): Reading<SorterEntry[]> {
    const entries = arrange(raw, rules, items);
    const enabled = enabledIn(entries);
    const reading = { value: entries, operand: enabled };
    if (entries.length > items.length) return { ...reading, problem: { code: 'error_choice' } };
    return { ...reading, problem: enabled.length ? checkCount(enabled.length, rules) : undefined };
  },
  lines: (entries, rules) => textsOfChoices(enabledIn(entries), rules),
};

export default sorterValue;
