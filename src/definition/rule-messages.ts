import { z } from 'zod';
import { optional, warnOfUnfilledAnswer } from '../elements/common.ts';
import type { Compiler, ElementType, Shape } from '../elements/element.ts';
import { translatable } from '../elements/options.ts';
import type { KnownType } from '../elements/registry.ts';

/** `validation.messages`: an author's own words for what a rule says. */

/** The messages that each name stands for. Where two have the same one, the later wins. */
const KEYS: Record<string, string[]> = {
  required: ['error_required'],
  invalid: [
    'email',
    'phone',
    'url',
    'number',
    'thousands',
    'digits',
    'integer',
    'date',
    'time',
    'datetime',
    'two_days',
    'month',
  ].map((kind) => `error_${kind}`),
  min: ['error_min', 'error_too_few'],
  max: ['error_max', 'error_too_many'],
  step: ['error_step', 'error_integer'],
  format: ['error_iban', 'error_luhn'],
  ...Object.fromEntries(
    'minlength maxlength minwords maxwords match start end filesize fileext exclusive other'
      .split(' ')
      .map((rule) => [rule, [`error_${rule}`]]),
  ),
};

/** These hold without being written below `validation`. */
const ALWAYS_IN_FORCE = /^(required|invalid|step|filesize|exclusive|other)$/;

function hasRule({ options, validation = {}, ownOptions }: ElementType, name: string): boolean {
  if (name === 'required') return true;
  if (name === 'invalid') return 'placeholder' in options;
  if (name === 'exclusive' || name === 'other') return 'other' in options;
  return !ownOptions && name in validation;
}

export function messagesOption(element: ElementType): Shape[string] {
  const names = [...Object.keys(KEYS).filter((name) => hasRule(element, name)), ...(element.hasRows ? [] : ['rule'])];
  const about = (name: string): string =>
    name === 'invalid'
      ? 'Shown where the answer cannot be read as this type.'
      : `Shown in place of our words for \`${name}\`.`;
  const shape = Object.fromEntries(names.map((name) => [name, optional(translatable, about(name))]));
  return optional(z.object(shape), 'Your own words for what each rule says. {limit} stands for its limit.');
}

/** `rules` are the options below `validation`. */
export function compileMessages(
  written: Record<string, string | undefined>,
  rules: Record<string, unknown>,
  { whenMissing, family, otherFamilies = [], ownOptions }: KnownType,
  compiler: Compiler,
): Record<string, string> | undefined {
  const shown = ['error_required', ...[family, ...otherFamilies].flatMap(({ messages = [] }) => messages)];
  const messages: Record<string, string> = whenMissing ? { error_required: whenMissing } : {};
  for (const [name, keys] of Object.entries(KEYS)) {
    const words = written[name]?.trim();
    if (!words) continue;
    warnOfUnfilledAnswer(['validation', 'messages', name], words, compiler);
    if (!ALWAYS_IN_FORCE.test(name) && rules[name] === undefined)
      compiler.warn(
        ['validation', 'messages', name],
        `This message is never shown, since there is no rule \`${name}\`.`,
      );
    // That is what a plugin's type says of an answer that it cannot read.
    const meant = ownOptions && name === 'invalid' ? ['error_match'] : keys;
    for (const key of meant) if (shown.includes(key)) messages[key] = words;
  }
  return Object.keys(messages).length ? messages : undefined;
}
