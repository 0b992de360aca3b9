import type { Item } from '../../engine/item.ts';
import type { Field, Raw } from '../../engine/model.ts';
import { type Input, scalarText, storedList } from '../element.ts';
import { isOtherAnswer, OTHER, otherLine } from '../special/other.ts';
import type { ChoiceAnswer, SpecialRules } from '../special/value.ts';
import { choicesOf, comparableChoices, loadChoice, lookUpChoice, possibleChoices, typeOfChoices } from './choices.ts';

/** The server's half of every field whose answer is among its choices. */

const answersOf = ({ reading }: Item<Field>): ChoiceAnswer[] => [reading.value ?? []].flat() as ChoiceAnswer[];

export const chosenValuesOf = (item: Item<Field>): string[] =>
  answersOf(item).map((answer) => (isOtherAnswer(answer) ? OTHER : answer));

export const choiceInput: Input<SpecialRules> = {
  chart: 'choices',
  possibleAnswers: possibleChoices,
  load(stored, field, { foreign }) {
    const raw: Raw = { values: [] };
    for (const entry of storedList(stored)) {
      const isOther = field.rules.other && isOtherAnswer(entry) && raw.other === undefined;
      const text = scalarText((isOther ? entry.other : entry) ?? '');
      if (text === undefined) return undefined;
      if (isOther) raw.other = text;
      raw.values.push(isOther ? OTHER : loadChoice(text, field, foreign));
    }
    return raw;
  },
  values: (item) => answersOf(item).map((answer) => (isOtherAnswer(answer) ? otherLine(OTHER, answer.other) : answer)),
  comparable: comparableChoices,
  operandType: (field) => (field.rules.multiple ? 'list' : typeOfChoices(field)),
  act: () => ({ raw: { values: [] } }),
  view(item) {
    const { node, offered, raw } = item;
    const chosen = new Set(chosenValuesOf(item));
    // A choice that is no longer on offer stays on the page, so that nobody's answer vanishes.
    const shown = [...new Set([...offered, ...chosen])];
    return {
      multiple: node.rules.multiple,
      anyChosen: chosen.size > 0,
      anyStray: shown.length > offered.length,
      choices: shown.map((value) => ({ ...lookUpChoice(node, value), chosen: chosen.has(value) })),
      allChoices: [...choicesOf(node).values()],
      other: node.rules.other && {
        text: raw.other,
        label: lookUpChoice(node, OTHER).text,
        isOpen: chosen.has(OTHER) || Boolean(raw.other),
      },
    };
  },
};
