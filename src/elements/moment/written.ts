import type { Item } from '../../engine/item.ts';
import type { Field, Locale } from '../../engine/model.ts';
import { simplified } from '../../engine/text.ts';
import type { Compiler } from '../element.ts';
import { isFromToday, type MomentBounds, resolveBound } from './bounds.ts';
import { EXAMPLES, type MomentKind, parseInEitherOrder, parseMoment } from './value.ts';

/** Dates and times as an author writes them in an option. */

const SPELLINGS: Record<MomentKind, string> = {
  date: 'year-month-day',
  time: 'hours:minutes',
  datetime: 'year-month-day hours:minutes',
};

const asWritten = (moment: string): string => moment.replace('T', ' ');

const parseAsAny = (written: string, kinds: MomentKind[], locale: Locale): string | undefined =>
  kinds.map((kind) => parseMoment(written.trim(), kind, locale)).find(Boolean);

function complaintAbout(option: string, written: string, kinds: MomentKind[], locale: Locale): string {
  const [kind = 'date'] = kinds;
  const [dayFirst, monthFirst] =
    kinds.map((each) => parseInEitherOrder(written, each, locale)).find((moments) => moments.some(Boolean)) ?? [];
  const spelling = `Write it as ${SPELLINGS[kind]}`;
  if (dayFirst && monthFirst)
    return `\`${option}\` could be two different days: “${written}”. ${spelling}: ${asWritten(dayFirst)} or ${asWritten(monthFirst)}.`;
  return `\`${option}\` is not a real ${kind}: “${written}”. ${spelling}, like ${asWritten(dayFirst ?? monthFirst ?? EXAMPLES[kind])}.`;
}

/** Gives the stored form. If it is no moment of one of these kinds, the author is told why, and how to write it. */
export function compileMoment(
  option: string[],
  written: string,
  kinds: MomentKind[],
  compiler: Compiler,
  hint?: string,
): string | undefined {
  const moment = parseAsAny(written, kinds, compiler.main.locale);
  if (!moment) compiler.error(option, complaintAbout(`${option.at(-1)}`, written, kinds, compiler.main.locale), hint);
  return moment;
}

const SHIFT = /([-+])(\d{1,5})(d|w|m|y)(?:ays?|eeks?|onths?|ears?)?/g;
const IN_DAYS_OR_MONTHS: Record<string, [factor: number, unit: string]> = {
  d: [1, 'd'],
  w: [7, 'd'],
  m: [1, 'm'],
  y: [12, 'm'],
};

export const TODAY_HINT =
  'It may also be `today`, `today + 14d` or `today - 18y`. To compare two fields, use `rule: to >= from`.';

export const namesToday = (written: string): boolean => /^\s*today/i.test(written);

/** Gives `today - 18y` as `today-216m`. */
export function compileFromToday(option: string[], written: string, compiler: Compiler): string | undefined {
  const compiled = simplified(written)
    .toLowerCase()
    .replace(/\s|\(\)/g, '')
    .replace(SHIFT, (_shift, sign: string, amount: string, letter: string) => {
      const [factor = 1, unit] = IN_DAYS_OR_MONTHS[letter] ?? [];
      return `${sign}${Number(amount) * factor}${unit}`;
    });
  if (isFromToday(compiled) && resolveBound(compiled, { now: () => EXAMPLES.date })) return compiled;
  compiler.error(
    option,
    `\`${option.at(-1)}\` cannot be counted from today: “${written}”.`,
    'Write it like `today + 14d` or `today - 18y`. The units are d for days, w for weeks, m for months and y for years.',
  );
  return undefined;
}

/** A fixed bound and one that moves with today may be in order on some days, so only two of a kind are compared. */
export function checkBoundsInOrder(bounds: MomentBounds, compiler: Compiler): void {
  const [start, end] = [bounds.start, bounds.end].map((bound) => resolveBound(bound, { now: () => EXAMPLES.date }));
  if (start && end && isFromToday(bounds.start) === isFromToday(bounds.end) && start.slice(0, end.length) > end)
    compiler.error(['validation', 'start'], '`start` is after `end`, so no answer could be right.');
}

/** The day that a field begins with, where its default is counted from today. */
export function defaultFromToday({ node, context }: Item<Field>): string | undefined {
  const written = node.initial?.values[0];
  return isFromToday(written) ? resolveBound(written, context) : undefined;
}
