import { z } from 'zod';
import type { Step } from '../../engine/model.ts';
import { fold, keepingOrder } from '../../files/options.ts';
import { isMap } from '../../files/yaml.ts';
import { ANY_LANGUAGES, ANY_SCALAR, listOf, type Option, readSwitch, TRANSLATABLE_OPTIONS, whole } from '../options.ts';

/** The ways in which an author may write choices: a list or a map, of texts or of entries with options. */

export interface WrittenChoice {
  /** Its place in the list or map. One from `choices_from` has none, and its words are plain text. */
  step?: Step;
  value: string;
  /** In the form's main language, which alone decides what is stored. */
  label: string;
  /** For one from `choices_from`, the label in the language that is being compiled. */
  translation?: string;
  hint?: string;
  otherNames?: string[];
  exclusive?: boolean;
  was?: string[];
  quota?: number;
}

const NOT_A_LIST =
  'must be a list of texts; put an entry in quotes if it holds “: ” or begins with [ or {. For values with labels, write `value: label` with no dash';
const NOT_A_LABEL = 'takes one line of text as the label of each value; put it in quotes if it begins with [ or {';

export const choiceList: Option<string[]> = listOf(z.string({ error: NOT_A_LIST }).meta(ANY_SCALAR));

export const ENTRY_OPTIONS: readonly string[] = ['value', 'label', 'hint', 'exclusive', 'was', 'quota'];

/** Gives the choice, or what is wrong with it. */
function readChoice(step: Step, written: unknown): WrittenChoice | string {
  const key = typeof step === 'string' ? step : undefined;
  if (typeof written === 'string') return { step, value: key ?? written, label: written };
  const options = Object.entries(isMap(written) ? written : {}).map(([name, given]) => [fold(name), given] as const);
  if (!options.some(([name]) => ENTRY_OPTIONS.includes(name))) return key === undefined ? NOT_A_LIST : NOT_A_LABEL;
  const allowed = key === undefined ? ENTRY_OPTIONS : ENTRY_OPTIONS.slice(1);
  const [unknown] = options.find(([name]) => !allowed.includes(name)) ?? [];
  if (unknown !== undefined) return `has a choice with \`${unknown}\`, but a choice takes only: ${allowed.join(', ')}`;
  const {
    label = '',
    value = key ?? label,
    hint = '',
    exclusive = 'false',
    was = [],
    quota,
  } = Object.fromEntries(options);
  const earlier = [was].flat();
  if (![value, label, hint, ...earlier].every((part) => typeof part === 'string'))
    return 'has a choice whose `value`, `label`, `hint` or `was` is not text';
  if (!value) return 'has a choice with no `label` and no `value`';
  const isExclusive = readSwitch(`${exclusive}`.trim());
  if (isExclusive === undefined) return 'has a choice whose `exclusive` is not true or false';
  const places = quota === undefined ? undefined : whole(0).safeParse(quota);
  if (places?.error) return 'has a choice whose `quota` is not a whole number';
  return {
    step,
    quota: places?.data,
    value: `${value}`,
    label: `${label}`,
    hint: `${hint}`.trim() || undefined,
    exclusive: isExclusive || undefined,
    was: earlier.length ? (earlier as string[]) : undefined,
  };
}

const ENTRY_SCHEMA = {
  type: 'object',
  additionalProperties: false,
  properties: {
    value: { ...ANY_SCALAR, description: 'What is stored; the label unless given.' },
    label: { ...ANY_LANGUAGES, description: 'What people see.' },
    hint: { ...ANY_LANGUAGES, description: 'Smaller text under the label.' },
    exclusive: { type: ['boolean', 'string'], description: 'true where it goes with no other, as “None of these”.' },
    quota: { type: ['integer', 'string'], description: 'How often it may be chosen, over all submissions.' },
    was: {
      anyOf: [ANY_SCALAR, { type: 'array', items: ANY_SCALAR }],
      description: 'What was stored for this choice before it was renamed.',
    },
  },
};

export function choicesOption(description: string): Option<WrittenChoice[]> {
  const choice = { anyOf: [ANY_LANGUAGES, ENTRY_SCHEMA] };
  const schema = z
    .unknown()
    .transform((written, context) => {
      const entries: [Step, unknown][] = [...(written instanceof Map ? written : [written].flat()).entries()];
      return entries.flatMap(([step, entry]) => {
        const read = readChoice(step, entry);
        if (typeof read !== 'string') return [read];
        context.addIssue({ code: 'custom', message: read, path: [step] });
        return [];
      });
    })
    .meta({
      description,
      anyOf: [ANY_SCALAR, { type: 'array', items: choice }, { type: 'object', additionalProperties: choice }],
    });
  TRANSLATABLE_OPTIONS.add(schema, { holds: 'choices' });
  return keepingOrder(schema);
}
