import type { ValueType } from '../../engine/model.ts';
import textValue, { type TextRules } from '../text/value.ts';
import { checkLengths, type LengthRules } from './lengths.ts';

export interface CountedRules extends TextRules, LengthRules {
  /** Whether the count is shown. */
  counter?: boolean;
}

const countedValue: ValueType<CountedRules, string> = {
  ...textValue,
  read(raw, rules, surroundings, offered) {
    const reading = textValue.read(raw, rules, surroundings, offered);
    return reading.value ? { ...reading, problem: checkLengths(reading.value, rules) ?? reading.problem } : reading;
  },
};

export default countedValue;
