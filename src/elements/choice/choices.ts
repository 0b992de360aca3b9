import { z } from 'zod';
import type { Choice, Field, Step } from '../../engine/model.ts';
import type { Compiler } from '../element.ts';
import { listOf, type Option } from '../options.ts';
import { cleanText } from '../text/value.ts';
import type { ChoiceTexts } from './value.ts';

/** Every choice that a field may ever offer, by its value. */
export type Choices = Map<string, Choice>;

export const choiceList: Option<string[]> = listOf(
  z
    .string({ error: 'must be a list of texts; put an entry in quotes if it holds “: ” or begins with [ or {' })
    .meta({ type: ['string', 'number', 'boolean'] }),
);

/** Adds the written choices to `known`, and gives their values. */
export function compileChoices(option: Step[], written: string[], known: Choices, compiler: Compiler): string[] {
  const values = new Set<string>();
  written.forEach((source, index) => {
    const value = cleanText(source);
    const at = [...option, index];
    if (!value) compiler.warn(at, 'This choice is empty, so it is left out.');
    else if (values.has(value)) compiler.warn(at, `The choice “${value}” is there twice, and is shown once.`);
    else {
      values.add(value);
      known.set(value, { value, ...compiler.inline(at, value) });
    }
  });
  if (!values.size) compiler.error(option, `\`${option.at(-1)}\` is empty.`, 'List at least one.');
  return [...values];
}

/** For the field's rules, which the browser gets too. */
export function plainTextsOf(known: Choices): ChoiceTexts {
  const marked = [...known.values()].filter(({ text, value }) => text !== value);
  return { texts: marked.length ? Object.fromEntries(marked.map(({ value, text }) => [value, text])) : undefined };
}

export const choicesOf = ({ flags }: Field): ReadonlyMap<string, Choice> => flags.choices ?? new Map();

/** The choice with this value, or a stand-in, as text only, for a value that is not among the choices. */
export function lookUpChoice(field: Field, value: string): Partial<Choice> & { value: string; text: string } {
  return choicesOf(field).get(value) ?? { value, text: value };
}

/** A condition may name a choice by its plain text. */
export function comparableChoice(text: string, field: Field): string {
  const known = choicesOf(field);
  return known.has(text) ? text : ([...known.values()].find((choice) => choice.text === text)?.value ?? text);
}

const AS_SWITCH: [stored: RegExp, choice: RegExp][] = [
  [/^(true|1)$/, /^(true|yes|y|on|\+)$/i],
  [/^false$/, /^(false|no|n|off|-)$/i],
];

/** formserver read an unquoted `Yes` as a switch and `1.10` as a number, and stored what PHP made of those. */
export function recoverChoice(stored: string, field: Field): string {
  const known = choicesOf(field);
  if (known.has(stored) || !stored) return stored;
  const spelling = AS_SWITCH.find(([pattern]) => pattern.test(stored))?.[1];
  const values = [...known.keys()];
  return values.find((value) => spelling?.test(value)) ?? values.find((value) => +value === +stored) ?? stored;
}
