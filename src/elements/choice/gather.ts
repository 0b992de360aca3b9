import type { Step } from '../../engine/model.ts';
import { cleanText } from '../../engine/text.ts';
import { suggest } from '../../files/suggest.ts';
import { optional } from '../common.ts';
import type { Compiler } from '../element.ts';
import { type Option, readSwitch, text, translatable } from '../options.ts';
import { OTHER } from '../special/other.ts';
import { choicesInFile } from './choice-file.ts';
import { type Choices, compileChoices } from './choices.ts';
import { STANDARD_LISTS, standardList } from './standard-lists.ts';
import type { WrittenChoice } from './written.ts';

/** Puts a field's choices together: those that are written, those of `choices_from`, and “Other”. */

export const CHOICES_FROM: Option<string | undefined> = optional(
  text,
  "countries, languages, currencies, or a CSV file in the form's folder with the columns value and label.",
);

export const OTHER_OPTION: Option<string | undefined> = optional(
  translatable,
  'true adds the choice “Other” with a box to type in. Any other text is the label of that choice.',
);

function listedChoices(option: Step[], written: string, compiler: Compiler): WrittenChoice[] | undefined {
  const name = written.trim();
  if (name.includes('.')) return choicesInFile(option, name, compiler);
  const list = standardList(name.toLowerCase(), compiler.main.code, compiler.code);
  const hint = `Write ${STANDARD_LISTS.join(', ')}, or the name of a file, such as towns.csv.`;
  if (!list)
    compiler.error(option, `There is no list “${name}”.`, suggest(name.replace(/y$/, 'ies'), STANDARD_LISTS) ?? hint);
  return list;
}

/**
 * Gives the values of the option `at`, and then those of the `choices_from` beside it. A written choice that has no
 * label of its own takes the one from that list, so `[GB, IE]` puts two countries first.
 */
export function gatherChoices(
  at: Step[],
  written: WrittenChoice[] | undefined,
  from: string | undefined,
  known: Choices,
  compiler: Compiler,
): string[] {
  const only = from === undefined && written?.length === 1 ? written[0]?.value : undefined;
  if (only && (STANDARD_LISTS.includes(only) || /\.csv$/i.test(only)))
    compiler.warn(at, `“${only}” is taken as the only choice.`, `For a list, write \`choices_from: ${only}\`.`);
  if (from === undefined) return compileChoices(at, written ?? [], known, compiler);
  const option = [...at.slice(0, -1), 'choices_from'];
  const listed = new Map(listedChoices(option, from, compiler)?.map((choice) => [choice.value, choice]));
  const first = (written ?? []).map((choice) => {
    const namesake = listed.get(cleanText(choice.value));
    listed.delete(cleanText(choice.value));
    return namesake && choice.label === choice.value && !choice.hint && !choice.exclusive
      ? { ...namesake, quota: choice.quota }
      : choice;
  });
  return [
    ...(first.length ? compileChoices(at, first, known, compiler) : []),
    ...(listed.size ? compileChoices(option, [...listed.values()], known, compiler) : []),
  ];
}

/** Says whether the field has the choice with a box. One that the author has given the value `other` serves as that. */
export function addOther(written: string | undefined, known: Choices, compiler: Compiler): boolean {
  const state = readSwitch(written?.trim() ?? 'false');
  if (state === false) return false;
  if (known.has(OTHER)) return true;
  const label = state ? `${compiler.messages.choice_other}` : `${written}`.trim();
  if ([...known.values()].some((choice) => choice.text.toLowerCase() === label.toLowerCase()))
    compiler.warn(['other'], `\`other\` adds the choice “${label}”, so it is shown twice.`, 'Remove it from the list.');
  known.set(OTHER, { value: OTHER, label, ...compiler.inline(['other'], label) });
  return true;
}

export function exclusiveValuesOf(known: Choices): string[] | undefined {
  const values = [...known.values()].flatMap(({ value, exclusive }) => (exclusive ? value : []));
  return values.length ? values : undefined;
}
