import type { Raw, Reading, ValueType } from '../../engine/model.ts';
import { cleanText } from '../../engine/text.ts';
import { chosenValues, textOfChoice } from '../choice/value.ts';
import { checkCount, type Range } from '../number/decimal.ts';
import { checkExclusive, exclusiveAmong, OTHER, otherLine, type SpecialChoices } from '../special/other.ts';

export interface SorterRules extends Range, SpecialChoices {
  checkboxes?: boolean;
  fixFirst?: boolean;
  fixLast?: boolean;
}

export interface SorterEntry {
  value: string;
  enabled: boolean;
  /** What is typed into the box of the item “Other”, which is on only while there is something. */
  other?: string;
}

/** The items that cannot be moved or turned off: at the top, and at the bottom. */
export function fixedItems(rules: SorterRules, items: string[]): [first: string[], last: string[]] {
  const first = rules.fixFirst ? items.slice(0, 1) : [];
  const others = items.slice(first.length).filter((value) => !rules.other || value !== OTHER);
  return [first, rules.fixLast ? others.slice(-1) : []];
}

/** `raw.values` are the enabled items, and `raw.order` all of them; items that neither names come last. */
export function arrange(raw: Raw, rules: SorterRules, items: string[]): SorterEntry[] {
  const ticked = new Set(chosenValues(raw));
  const [first, last] = fixedItems(rules, items);
  const known = new Set(items);
  const mentioned = chosenValues({ values: [...(raw.order ?? []), ...ticked, ...items] });
  const movable = mentioned.filter((value) => !first.includes(value) && !last.includes(value));
  const isLocked = (value: string): boolean => first.includes(value) || last.includes(value);
  const other = cleanText(raw.other ?? '');
  const entryOf = (value: string): SorterEntry => {
    if (rules.other && value === OTHER) return other ? { value, enabled: true, other } : { value, enabled: false };
    return { value, enabled: !rules.checkboxes || isLocked(value) || ticked.has(value) };
  };
  return [...first, ...movable, ...last].filter((value) => known.has(value) || ticked.has(value)).map(entryOf);
}

const enabledIn = (entries: SorterEntry[]): string[] =>
  entries.flatMap(({ enabled, value }) => (enabled ? [value] : []));

const sorterValue: ValueType<SorterRules, SorterEntry[]> = {
  read(raw, rules, _surroundings, items): Reading<SorterEntry[]> {
    const entries = arrange(raw, rules, items);
    const enabled = enabledIn(entries);
    const reading = { value: entries, operand: enabled };
    if (entries.length > items.length) return { ...reading, problem: { code: 'error_choice' } };
    if (exclusiveAmong(enabled, rules) !== undefined) return { ...reading, problem: checkExclusive(enabled, rules) };
    return { ...reading, problem: enabled.length ? checkCount(enabled.length, rules) : undefined };
  },
  lines: (entries, rules) =>
    entries.flatMap(({ value, enabled, other = '' }) => (enabled ? otherLine(textOfChoice(value, rules), other) : [])),
};

export default sorterValue;
