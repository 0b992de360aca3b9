import { z } from 'zod';
import type { Pattern } from '../engine/model.ts';
import { composed } from '../engine/text.ts';
import { SIZE_UNITS } from './upload/value.ts';

/**
 * Schemas for options. YAML gives every scalar as text and the option decides its type. The `type` in
 * each `meta` is for editors, which do read `true` and `5` as a switch and a number.
 * Messages continue the sentence "`option` …".
 */

export const ANY_SCALAR: { type: string[] } = { type: ['string', 'number', 'boolean'] };

export type Option<T> = z.ZodType<T, unknown>;

/** An option whose text `convert` turns into a value, or into `undefined` where it is not what is `expected`. */
export function scalar<T>(expected: string, convert: (text: string) => T | undefined): Option<T> {
  return z
    .string({ error: `must be ${expected}` })
    .transform((written, context) => {
      const value = convert(written.trim());
      if (value === undefined) context.addIssue({ code: 'custom', message: `must be ${expected}, not “${written}”` });
      return value as T;
    })
    .meta(ANY_SCALAR);
}

export const text: Option<string> = z.string({ error: 'must be text' }).meta(ANY_SCALAR);

/**
 * The options that may be written for each language, as `{en: Yes, de: Ja}`. The compiler picks one language before an
 * option is read, so their schemas never see such a map.
 */
export const TRANSLATABLE_OPTIONS: z.core.$ZodRegistry<{ holds: 'text' | 'choices' }> = z.registry();

/** For editors: a text, or a map of them by language. */
export const ANY_LANGUAGES: Record<string, unknown> = {
  type: [...ANY_SCALAR.type, 'object'],
  propertyNames: { pattern: '^[A-Za-z]{2,3}([-_][A-Za-z0-9]+)*$' },
  additionalProperties: ANY_SCALAR,
};

/** A text that people see, or the address of something that they see. */
export const translatable: Option<string> = text.meta(ANY_LANGUAGES);
TRANSLATABLE_OPTIONS.add(translatable, { holds: 'text' });

export function readSwitch(written: string): boolean | undefined {
  if (/^(true|yes|on)$/i.test(written)) return true;
  return /^(false|no|off)$/i.test(written) ? false : undefined;
}

export const flag: Option<boolean> = scalar('true or false', readSwitch).meta({
  type: ['boolean', 'string'],
});

const readDecimal = (written: string): number | undefined =>
  /^[-+]?(\d+(\.\d+)?|\.\d+)$/.test(written) && Number.isFinite(Number(written)) ? Number(written) : undefined;

export const decimal: Option<number> = scalar('a number, such as 10 or 2.5', readDecimal);

export const step: Option<number> = scalar('a number above 0, or `any`', (written) => {
  if (written.toLowerCase() === 'any') return 0;
  const size = readDecimal(written);
  return size && size > 0 ? size : undefined;
});

export const whole = (least: number, most = 1e15): Option<number> =>
  scalar(`a whole number from ${least}${most < 1e15 ? ` to ${most}` : ' up'}`, (written) =>
    /^\d+$/.test(written) && Number(written) >= least && Number(written) <= most ? Number(written) : undefined,
  );

export const pixels: Option<number> = scalar(
  'a number of pixels, such as 200',
  (written) => Number(/^(\d{1,4}) ?(px)?$/i.exec(written)?.[1]) || undefined,
);

export function readSize(written: string): number | undefined {
  const match = /^(\d{1,15}(?:\.\d+)?) ?(?:([KMG])(?:i?B)?|B)?$/i.exec(written);
  if (!match) return undefined;
  return Math.floor(Number(match[1]) * 1024 ** SIZE_UNITS.indexOf(`${match[2]?.toUpperCase() ?? ''}B`)) || undefined;
}

export const size: Option<number> = scalar('a size, such as 500KB or 2MB', readSize);

/** For a limit that is of no use below 10 KB, so that a forgotten unit is noticed. */
export const largeSize: Option<number> = scalar('a size of at least 10KB with its unit, such as 10MB', (written) => {
  const bytes = readSize(written) ?? 0;
  return bytes >= 10 * 1024 ? bytes : undefined;
});

const HOURS: Record<string, number> = { h: 1, d: 24, w: 7 * 24, y: 365.25 * 24 };

/** In milliseconds. There is no `m`, which could be minutes or months. */
export const duration: Option<number> = scalar('a number of hours, days, weeks or years, such as 90d', (written) => {
  const [, amount, unit = ''] = /^(\d{1,5}) ?(h|d|w|y|hours?|days?|weeks?|years?)$/.exec(written.toLowerCase()) ?? [];
  return Number(amount) * (HOURS[unit.charAt(0)] ?? 0) * 3_600_000 || undefined;
});

export const readWebAddress = (written: string): URL | undefined =>
  /^https?:\/\//i.test(written) && URL.canParse(written) ? new URL(written) : undefined;

export const webAddress: Option<string> = scalar(
  'an address that begins with https:// or http://',
  (written) => readWebAddress(written)?.href,
);

export const oneOf = <const Word extends string>(...words: Word[]): Option<Word> =>
  scalar(
    words
      .map((word) => `\`${word}\``)
      .join(', ')
      .replace(/, (?=[^,]*$)/, ' or '),
    (written) => words.find((word) => word === written.toLowerCase()),
  ).meta({ type: 'string', enum: words });

/** A list, where a lone entry needs no dash. */
export function listOf<T>(entry: Option<T>): Option<T[]> {
  const entrySchema = z.toJSONSchema(entry, { io: 'input' });
  delete entrySchema.$schema;
  return z
    .unknown()
    .transform((written) => (Array.isArray(written) ? written : [written]))
    .pipe(z.array(entry))
    .meta({ anyOf: [entrySchema, { type: 'array', items: entrySchema }] });
}

export const translatableList: Option<string[]> = listOf(translatable);
TRANSLATABLE_OPTIONS.add(translatableList, { holds: 'text' });

/** A CSS value that cannot end its declaration. */
export const cssValue: Option<string> = scalar('one CSS value, such as `#f5f5f5`', (written) =>
  /[{}]|;./.test(written) ? undefined : written.replace(/;$/, ''),
);

const POSIX_CLASSES: Record<string, string> = {
  alpha: 'A-Za-z',
  digit: '0-9',
  alnum: 'A-Za-z0-9',
  upper: 'A-Z',
  lower: 'a-z',
  space: '\\s',
  xdigit: '0-9A-Fa-f',
};

/** Reads `/pattern/flags` or a bare pattern. Throws a SyntaxError that says what is wrong. */
export function readPattern(written: string): Pattern {
  // Answers have their accents composed. An accent that begins a range of characters must stay one of its own.
  const spelt = /\p{M}-/u.test(written) ? written : composed(written);
  const [, body = spelt, given = ''] = /^\/(.*)\/([a-zA-Z]*)$/s.exec(spelt) ?? [];
  const unknown = /[^imsugD]/.exec(given);
  if (unknown) throw new SyntaxError(`the flag ${unknown[0]} is not supported; use i, m, s or u`);
  // PHP's spellings, which JavaScript would silently read as something else.
  const source = body.replace(/\\.|\[:(\w+):\]/gs, (piece, name: string | undefined) => {
    if (name) return Object.hasOwn(POSIX_CLASSES, name) ? (POSIX_CLASSES[name] as string) : piece;
    return piece === '\\A' ? '^' : /^\\z$/i.test(piece) ? '$' : piece;
  });
  const flags = [...new Set(given.replace(/[^ims]/g, ''))].join('');
  // The u flag forbids the needless escapes, such as \_, that PHP allows.
  const strict = source
    .replace(/\\(p|P)([A-Z])|\\x\{(\w+)\}|\\(.)/gs, (piece, p, category, code, escaped: string | undefined) => {
      if (p) return `\\${p}{${category}}`;
      if (code) return `\\u{${code}}`;
      return /[ -~]/.test(escaped as string) && !/[A-Za-z\d]/.test(escaped as string)
        ? `\\x${(escaped as string).charCodeAt(0).toString(16)}`
        : piece;
    })
    .replace(/(\\[wds])-(?=[^\]])/g, '$1\\x2d');
  try {
    return [new RegExp(strict, `${flags}u`).source, `${flags}u`];
  } catch (error) {
    if (/\\p\{/i.test(strict)) throw error;
    return [new RegExp(source, flags).source, flags];
  }
}

export const pattern: Option<Pattern> = z
  .string({ error: 'must be a pattern; put it in quotes if it begins with [ or {' })
  .transform((written, context) => {
    try {
      return readPattern(written.trim());
    } catch (error) {
      const reason = (error as Error).message.split(': ').at(-1)?.toLowerCase();
      context.addIssue({ code: 'custom', message: `is not a valid pattern: ${reason}` });
      return z.NEVER;
    }
  });
