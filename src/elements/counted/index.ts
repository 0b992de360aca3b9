import { say } from '../../engine/messages.ts';
import type { CountingLanguage } from '../../engine/plurals.ts';
import type { Family } from '../element.ts';
import { amountOf, type LengthRules, limitsOf } from './lengths.ts';
import countedValue from './value.ts';

export const LENGTH_MESSAGES = ['error_minlength', 'error_minwords', 'error_maxwords'];

/** The limits in words. They stand below the field until something is typed, and for good without scripts. */
export function noteOnLengths(rules: LengthRules, language: CountingLanguage): string {
  const { messages } = language;
  const sentences = limitsOf(rules).map(({ unit, least, most }) => {
    const amount = amountOf(most ?? least ?? 0, unit, language);
    if (!least || !most) return say(messages, most ? 'count_most' : 'count_least', { amount });
    return say(messages, least === most ? 'count_exactly' : 'count_between', { least, amount });
  });
  return sentences.join(' ');
}

/** Reads the text fields that have `minlength`, `minwords`, `maxwords` or a `counter`. */
export const countedFamily: Family = {
  name: 'counted',
  value: countedValue,
  widget: 'widget.ts',
  styles: 'styles.css',
  messages: [
    ...LENGTH_MESSAGES,
    ...['over', 'lacking', 'left', 'entered'].map((state) => `count_${state}`),
    'words',
    'characters',
  ],
  types: [],
};
