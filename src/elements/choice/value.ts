import type { Raw, Reading, ValueType } from '../../engine/model.ts';
import { cleanText } from '../../engine/text.ts';
import { checkCount, type Range } from '../number/decimal.ts';

export interface ChoiceTexts {
  /** The plain text of those choices that have a label or hold Markdown, by their values. */
  texts?: Record<string, string>;
}

export interface ChoiceRules extends Range, ChoiceTexts {
  multiple?: boolean;
}

export const textOfChoice = (value: string, { texts = {} }: ChoiceTexts): string =>
  (Object.hasOwn(texts, value) && texts[value]) || value;

export const chosenValues = (raw: Raw): string[] => [...new Set(raw.values.map(cleanText).filter(Boolean))];

const choiceValue: ValueType<ChoiceRules, string | string[]> = {
  read(raw, rules, _surroundings, offered): Reading<string | string[]> {
    const strays = new Set(chosenValues(raw));
    if (!strays.size) return {};
    const byValue = new Set(offered.filter((choice) => strays.delete(choice)));
    // A label that several groups share is left for this to match. A value that is off offer is never taken for a label.
    const takeByLabel = (label: string): boolean => textOfChoice(label, rules) === label && strays.delete(label);
    const taken = offered.filter(
      (choice) => byValue.has(choice) || (strays.size && takeByLabel(textOfChoice(choice, rules))),
    );
    const all = [...taken, ...strays];
    const problem = strays.size ? { code: 'error_choice' } : undefined;
    if (rules.multiple) return { value: all, operand: taken, problem: problem ?? checkCount(taken.length, rules) };
    return {
      value: all[0],
      operand: taken[0],
      problem: all.length > 1 ? { code: 'error_too_many', limit: 1 } : problem,
    };
  },
  lines: (value, rules) => [value].flat().map((each) => textOfChoice(each, rules)),
};

export default choiceValue;
