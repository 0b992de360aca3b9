import type { ValueType } from '../../engine/model.ts';
import specialValue, { type ChoiceAnswer, type SpecialRules } from '../special/value.ts';

const searchValue: ValueType<SpecialRules, ChoiceAnswer | ChoiceAnswer[]> = {
  ...specialValue,
  read(raw, rules, surroundings, offered) {
    // An export reads every record, and need not go through thousands of choices for each.
    const isPlain = raw.values.length === 1 && !raw.other && offered.includes(raw.values[0] as string);
    const reading = specialValue.read(raw, rules, surroundings, isPlain ? raw.values : offered);
    return reading.problem?.code === 'error_choice' ? { ...reading, problem: { code: 'error_search' } } : reading;
  },
};

export default searchValue;
