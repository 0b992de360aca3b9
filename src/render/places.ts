import { escapeUTF8 } from 'entities';
import type { Language } from '../definition/form.ts';
import { say } from '../engine/messages.ts';
import type { Node } from '../engine/model.ts';
import { pluralKey } from '../engine/plurals.ts';
import type { Variables } from './templates.ts';

/** By field and by value, for the choices that have a quota. */
export type PlacesLeft = ReadonlyMap<Node, ReadonlyMap<string, number>>;

interface ShownChoice {
  value: string;
  text: string;
  html?: string;
  chosen?: boolean;
}

function wordsFor(count: number, language: Language): string {
  return say(language.messages, count ? pluralKey('places_left', count, language) : 'places_none', { count });
}

/** The variables of a choice field, with the places left as part of each label, so that a site's own template shows them. */
export function withPlacesLeft(
  variables: Variables,
  left: ReadonlyMap<string, number> | undefined,
  language: Language,
): Variables {
  if (!left) return variables;
  const withCount = (choice: ShownChoice): object => {
    const count = left.get(choice.value);
    if (count === undefined) return choice;
    const words = `(${wordsFor(count, language)})`;
    const html = `${choice.html} <span class="ff-hint">${escapeUTF8(words)}</span>`;
    // A browser does not post what is disabled, and the person's own choice must not vanish.
    return { ...choice, html, text: `${choice.text} ${words}`, disabled: count === 0 && !choice.chosen };
  };
  const { choices, allChoices } = variables as Record<string, ShownChoice[]>;
  return { ...variables, choices: choices?.map(withCount), allChoices: allChoices?.map(withCount) };
}
