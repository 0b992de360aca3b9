import { escapeUTF8 } from 'entities';
import { isStoredMoment } from '../../engine/calendar.ts';
import type { Choice, Field, Flags, Step } from '../../engine/model.ts';
import { isNumeric } from '../../engine/operands.ts';
import { cleanText, simplified } from '../../engine/text.ts';
import { warnOfUnfilledAnswer } from '../common.ts';
import type { Compiler, OperandType } from '../element.ts';
import type { ChoiceTexts } from './value.ts';
import type { WrittenChoice } from './written.ts';

/** Every choice that a field may ever offer, by its value. */
export type Choices = Map<string, Choice>;

/** Gives the value under which a choice is stored. Two groups of choices may each count from 1, with other labels. */
function freeValue(at: Step[], value: string, label: string, known: Choices, compiler: Compiler): string {
  const taken = known.get(value)?.label;
  if (taken === undefined || taken === label) return value;
  compiler.warn(
    at,
    `The value “${value}” stands for “${taken}” already, so “${label}” is stored as its label.`,
    'Give each choice a value of its own.',
  );
  return label;
}

/** Adds the written choices to `known`, and gives their values. */
export function compileChoices(option: Step[], written: WrittenChoice[], known: Choices, compiler: Compiler): string[] {
  const values = new Set<string>();
  for (const choice of written) {
    const { step, value: given, label: source, hint, otherNames, exclusive, was, quota: places } = choice;
    const at = step === undefined ? option : [...option, step];
    const wordsOf = (words: string): ReturnType<Compiler['inline']> =>
      step === undefined ? { html: escapeUTF8(words), writtenText: words, text: words } : compiler.inline(at, words);
    const wanted = cleanText(given);
    const label = cleanText(source) || wanted;
    const translation = cleanText((step === undefined ? choice.translation : compiler.translationOf(at)) ?? '');
    if (step !== undefined && option[0] !== 'rows')
      warnOfUnfilledAnswer(at, `${translation || label} ${hint}`, compiler);
    const quota = option.at(-1) === 'choices' ? places : undefined;
    if (quota !== places)
      compiler.warn(
        [...at, 'quota'],
        `\`quota\` is ignored in \`${option.at(-1)}\`.`,
        'It limits the choices of a radioset, a checklist or a dropdown.',
      );
    if (!wanted) compiler.warn(at, 'This choice is empty, so it is left out.');
    else if (values.has(wanted)) compiler.warn(at, `The choice “${wanted}” is there twice, and is shown once.`);
    else {
      const value = freeValue(at, wanted, label, known, compiler);
      values.add(value);
      const namesake = known.get(value);
      if (namesake) {
        namesake.quota ??= quota;
        continue;
      }
      const more = { hint: hint === undefined ? undefined : wordsOf(hint), exclusive, was: was?.map(cleanText), quota };
      const inMain = wordsOf(label);
      const { html, text } = translation ? wordsOf(translation) : inMain;
      known.set(value, { value, label, ...inMain, html, text, otherNames, ...more });
    }
  }
  for (const { step = 0, was = [] } of written) {
    for (const taken of was.filter((earlier) => values.has(cleanText(earlier))))
      compiler.warn([...option, step, 'was'], `“${taken}” is still a choice, so its answers stay with it.`);
  }
  if (!values.size) compiler.error(option, `\`${option.at(-1)}\` is empty.`, 'List at least one.');
  return [...values];
}

/** For the field's rules, which the browser gets too. */
export function plainTextsOf(known: Choices): ChoiceTexts {
  const differing = [...known.values()].filter(({ text, value }) => text !== value);
  return {
    texts: differing.length ? Object.fromEntries(differing.map(({ value, text }) => [value, text])) : undefined,
  };
}

export const flagsOfChoices = (known: Choices): Flags => ({
  choices: known,
  hasChoiceWithComma: [...known.values()].some(({ text }) => text.includes(',')),
});

export const hasQuotas = (choices: ReadonlyMap<string, Choice> | undefined): boolean =>
  [...(choices?.values() ?? [])].some(({ quota }) => quota !== undefined);

export const choicesOf = ({ flags }: Field): ReadonlyMap<string, Choice> => flags.choices ?? new Map();

/** The choice with this value, or a stand-in, as text only, for a value that is not among the choices. */
export function lookUpChoice(field: Field, value: string): Partial<Choice> & { value: string; text: string } {
  return choicesOf(field).get(value) ?? { value, text: value };
}

export const possibleChoices = (field: Field): [string, string][] =>
  Array.from(choicesOf(field).values(), ({ value, text }) => [value, text]);

/** One choice may be a number to calculate with, or a date. */
export function typeOfChoices(field: Field): OperandType | undefined {
  const values = [...choicesOf(field).keys()];
  if (values.some((value) => isNumeric(simplified(value)))) return undefined;
  return values.some(isStoredMoment) ? undefined : 'words';
}

/** From the least sure to the surest. */
const NAMES = ['otherNames', 'text', 'writtenText', 'label', 'was', 'value'] as const;

const indexes: WeakMap<object, Map<string, string[]>> = new WeakMap();

function indexByName(known: ReadonlyMap<string, Choice>): Map<string, string[]> {
  const entries = NAMES.flatMap((part) => {
    const byName = new Map<string, string[]>();
    for (const choice of known.values()) {
      for (const name of [choice[part] ?? []].flat().map(simplified))
        if (!byName.get(name)?.push(choice.value)) byName.set(name, [choice.value]);
    }
    return [...byName];
  });
  return new Map(entries);
}

/**
 * The choices that a text names by their value or an earlier one, by their label, or by the words of that without
 * Markdown. Several groups of choices may each have one with the same label, such as "Other".
 */
export function valuesNamed(text: string, known: ReadonlyMap<string, Choice>): string[] {
  if (known.has(text)) return [text];
  const index = indexes.get(known) ?? indexByName(known);
  indexes.set(known, index);
  return index.get(simplified(cleanText(text))) ?? [];
}

export function comparableChoices(text: string, field: Field): string[] {
  const values = valuesNamed(text, choicesOf(field));
  return values.length ? values : [text];
}

const AS_SWITCH: [stored: RegExp, choice: RegExp][] = [
  [/^(true|1)$/, /^(true|yes|y|on|\+)$/i],
  [/^false$/, /^(false|no|n|off|-)$/i],
];

/**
 * formserver stored a choice's label, also where it had a value. It read an unquoted `Yes` as a switch and `1.10` as a
 * number, and stored what PHP made of those.
 */
function recoverChoices(stored: string, known: ReadonlyMap<string, Choice>): string[] {
  const choices = [...known.values()];
  const labelled = choices.filter(({ label }) => label === stored).map(({ value }) => value);
  const named = labelled.length ? labelled : valuesNamed(stored, known);
  if (named.length) return named;
  const spelling = AS_SWITCH.find(([pattern]) => pattern.test(stored))?.[1];
  const guess = choices.find(({ label }) => spelling?.test(label)) ?? choices.find(({ label }) => +label === +stored);
  return guess ? [guess.value] : [];
}

/**
 * The value of the choice that a record or a program means, or else the text itself. Which of several with one label is
 * meant depends on what is on offer, so their words are left for the field's reading to match.
 */
export function loadChoice(stored: string, field: Field, foreign: boolean): string {
  const text = cleanText(stored);
  const [value = text, other] = text ? (foreign ? recoverChoices : valuesNamed)(text, choicesOf(field)) : [];
  if (other === undefined) return value;
  const words = lookUpChoice(field, value).text;
  // The reading would take words that are another choice's value for that choice.
  return lookUpChoice(field, words).text === words ? words : value;
}
