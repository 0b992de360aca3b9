import type { Problem } from '../../engine/model.ts';
import { type ChoiceTexts, textOfChoice } from '../choice/value.ts';

/** The two choices that are more than a value: “Other” with its box, and one that goes with no other. */

/** The value of the choice with a box. */
export const OTHER = 'other';

export interface SpecialChoices extends ChoiceTexts {
  other?: boolean;
  /** The values that go with no other. */
  exclusive?: string[];
}

export interface OtherAnswer {
  other: string;
}

export const isOtherAnswer = (answer: unknown): answer is OtherAnswer =>
  typeof answer === 'object' && `${Object.keys(answer ?? {})}` === OTHER;

export const otherLine = (label: string, text: string): string =>
  text ? `${label.replace(/:$/, '')}: ${text}` : label;

export const exclusiveAmong = (chosen: string[], { exclusive }: SpecialChoices): string | undefined =>
  chosen.find((value) => exclusive?.includes(value));

export function checkExclusive(chosen: string[], rules: SpecialChoices): Problem | undefined {
  const lone = chosen.length > 1 ? exclusiveAmong(chosen, rules) : undefined;
  return lone === undefined ? undefined : { code: 'error_exclusive', choice: textOfChoice(lone, rules) };
}
