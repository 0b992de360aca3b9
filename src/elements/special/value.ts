import type { Problem, Reading, ValueType } from '../../engine/model.ts';
import { cleanText } from '../../engine/text.ts';
import choiceValue, { type ChoiceRules, chosenValues, textOfChoice } from '../choice/value.ts';
import {
  checkExclusive,
  exclusiveAmong,
  isOtherAnswer,
  OTHER,
  type OtherAnswer,
  otherLine,
  type SpecialChoices,
} from './other.ts';

export interface SpecialRules extends ChoiceRules, SpecialChoices {}

export type ChoiceAnswer = string | OtherAnswer;

function checkOther(chosen: string[], text: string, rules: SpecialRules): Problem | undefined {
  if (!rules.other || chosen.includes(OTHER) === Boolean(text)) return undefined;
  return { code: text ? 'error_other_unchosen' : 'error_other', choice: textOfChoice(OTHER, rules) };
}

const specialValue: ValueType<SpecialRules, ChoiceAnswer | ChoiceAnswer[]> = {
  read(raw, rules, surroundings, offered): Reading<ChoiceAnswer | ChoiceAnswer[]> {
    const text = rules.other ? cleanText(raw.other ?? '') : '';
    const given = chosenValues(raw);
    // Without scripts the box is always there, and typing into it is as good as choosing it.
    const values = text && (rules.multiple || !given.length) ? [...given, OTHER] : given;
    // “None of these” is a whole answer, however many choices are asked for.
    const min = exclusiveAmong(values, rules) === undefined ? rules.min : undefined;
    const { value, operand, problem } = choiceValue.read({ values }, { ...rules, min }, surroundings, offered);
    if (value === undefined) return {};
    const chosen = [value].flat();
    const answers = chosen.map((each) => (rules.other && each === OTHER ? { other: text } : each));
    return {
      value: rules.multiple ? answers : answers[0],
      operand,
      problem: checkExclusive(chosen, rules) ?? problem ?? checkOther(chosen, text, rules),
    };
  },
  lines: (value, rules) =>
    [value]
      .flat()
      .map((answer) =>
        isOtherAnswer(answer) ? otherLine(textOfChoice(OTHER, rules), answer.other) : textOfChoice(answer, rules),
      ),
};

export default specialValue;
