import type { Item } from './item.ts';
import type { Problem } from './model.ts';

export type Messages = Readonly<Record<string, string>>;

/** Fills a message's `{placeholders}`. */
export function say(messages: Messages, key: string, values: Readonly<Record<string, string | number>> = {}): string {
  return (messages[key] ?? key).replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? `${values[name]}` : whole,
  );
}

/** The key of a message as it is shown at this item, which may have words of its own for it. */
export const keyAt = (item: Item | undefined, key: string): string => item?.node.messages?.[key] ?? key;

export function describeProblem(messages: Messages, problem: Problem, item?: Item): string {
  return say(messages, keyAt(item, problem.code), problem);
}

/** An item's label, which for a clone's row has its number: "Person 2". */
export function nameOf(item: Item, labelOf: (item: Item) => string): string {
  const { parent } = item;
  return parent?.node.kind === 'clone' ? `${labelOf(item)} ${parent.children.indexOf(item) + 1}` : labelOf(item);
}

/** An item's label, with the rows, columns and matrix that tell it from its namesakes: "Phone (Person 2)". */
export function fullLabel(item: Item, labelOf: (item: Item) => string): string {
  const surroundings: string[] = [];
  for (let around = item.parent; around?.parent; around = around.parent) {
    if (around.parent.node.kind === 'clone' || around.parent.node.type === 'table' || around.node.flags.isOneQuestion)
      surroundings.unshift(nameOf(around, labelOf));
  }
  const name = nameOf(item, labelOf);
  return surroundings.length ? `${name} (${surroundings.join(', ')})` : name;
}

/** A line of the list of errors. The label of a tick box is often a whole sentence, and then needs no colon. */
export const errorLine = (label: string, message: string): string =>
  `${label}${/[.!?؟:]$/.test(label) ? '' : ':'} ${message}`;

/** A problem whose words are an author's or a plugin's own. */
export const literal = (text: string): Problem => ({ code: '{text}', text: `${text}` });
