import type { Item } from './item.ts';
import type { Problem } from './model.ts';

export type Messages = Readonly<Record<string, string>>;

/** Fills a message's `{placeholders}`. */
export function say(messages: Messages, key: string, values: Readonly<Record<string, string | number>> = {}): string {
  const message = messages[key] ?? key;
  return !message.includes('{')
    ? message
    : message.replace(/\{(\w+)\}/g, (whole, name: string) => (Object.hasOwn(values, name) ? `${values[name]}` : whole));
}

export function describeProblem(messages: Messages, problem: Problem): string {
  return say(messages, problem.code, problem);
}

/** An item's label, with the rows and columns that tell it from its namesakes: "Phone (People 2)". */
export function fullLabel(item: Item, labelOf: (item: Item) => string): string {
  const nameOf = (named: Item): string =>
    named.parent?.node.kind === 'clone'
      ? `${labelOf(named.parent)} ${named.parent.children.indexOf(named) + 1}`
      : labelOf(named);
  const places: string[] = [];
  for (let place = item.parent; place?.parent; place = place.parent) {
    if (place.parent.node.kind === 'clone' || place.parent.node.type === 'table') places.unshift(nameOf(place));
  }
  return places.length ? `${nameOf(item)} (${places.join(', ')})` : nameOf(item);
}

/** A problem whose words are an author's or a plugin's own. */
export const literal = (text: string): Problem => ({ code: '{text}', text: `${text}` });
