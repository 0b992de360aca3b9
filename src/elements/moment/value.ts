import type { Locale, Problem, Reading, ValueType } from '../../engine/model.ts';
import { simplified } from '../../engine/text.ts';
import { checkText, type TextRules, typedText } from '../text/value.ts';
import { checkBounds, type MomentBounds } from './bounds.ts';
import { formatMoment } from './format.ts';
import { monthNamed, withoutParticles } from './month-names.ts';

export type MomentKind = 'date' | 'time' | 'datetime';

export interface MomentRules extends TextRules, MomentBounds {
  kind: MomentKind;
}

export const pad = (number: number, length = 2): string => `${number}`.padStart(length, '0');

type Day = [year: number, month: number, day: number];

function splitDate(text: string, locale: Locale): Day | undefined {
  const iso = /^(\d{4})([-./])(\d\d?)\2(\d\d?)$/.exec(text);
  if (iso) return [Number(iso[1]), Number(iso[3]), Number(iso[4])];

  const numeric = /^(\d\d?)([-./]) ?(\d\d?)\2 ?(\d{4})$/.exec(text);
  if (numeric) {
    const [a, b, year] = [numeric[1], numeric[3], numeric[4]].map(Number) as Day;
    const { dateFormat } = locale;
    // Whoever writes points puts the day first, also on an American form.
    const isOwnForm = dateFormat.includes(numeric[2] as string) || (numeric[2] === '.' && dateFormat[0] === 'D');
    if (isOwnForm && dateFormat[0] !== 'Y') return dateFormat[0] === 'D' ? [year, b, a] : [year, a, b];
    if (a > 12 || a === b) return [year, b, a];
    return b > 12 ? [year, a, b] : undefined;
  }

  const named = /^(?:(\d\d?)\.? (\p{L}{3,})\.?|(\p{L}{3,})\.? (\d\d?)),? (\d{4})$/u.exec(withoutParticles(text));
  const month = named && monthNamed(named[2] ?? (named[3] as string), locale);
  return month ? [Number(named[5]), month, Number(named[1] ?? named[4])] : undefined;
}

function parseDate(text: string, locale: Locale): string | undefined {
  const [year = 0, month = 0, day = 0] = splitDate(text, locale) ?? [];
  const exists = year >= 1000 && day > 0 && new Date(Date.UTC(year, month - 1, day)).getUTCMonth() === month - 1;
  return exists ? `${year}-${pad(month)}-${pad(day)}` : undefined;
}

function parseTime(text: string): string | undefined {
  const match = /^(\d\d?)(?:[:.h](\d\d)(?::00)?|h|(?= ?[ap]m))(?: ?([ap])m)?$/.exec(text.toLowerCase());
  if (!match) return undefined;
  const [hour, minute, half] = [Number(match[1]), Number(match[2] ?? 0), match[3]];
  if (minute > 59 || hour > (half ? 12 : 23) || (half && !hour)) return undefined;
  return `${pad(half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour)}:${pad(minute)}`;
}

/** The stored form of a typed date or time, or `undefined` if it is not exactly one real moment. */
export function parseMoment(typed: string, kind: MomentKind, locale: Locale): string | undefined {
  if (typed.length > 50) return undefined;
  const text = simplified(typed).trim().replace(/\s+/g, ' ');
  if (kind !== 'datetime') return kind === 'date' ? parseDate(text, locale) : parseTime(text);
  const [, day = '', clock = ''] = /^(.*\d)(?:T|,? )(\d\d?(?:[:.h].*| ?[ap]m))$/i.exec(text) ?? [];
  const [date, time] = [parseDate(day, locale), parseTime(clock)];
  return date && time && `${date}T${time}`;
}

/** Date formats that take any separator. */
const IN_EITHER_ORDER = ['DD./-MM./-YYYY', 'MM./-DD./-YYYY'];

/** What a typed date would be with the day first, and with the month first. */
export const parseInEitherOrder = (typed: string, kind: MomentKind, locale: Locale): (string | undefined)[] =>
  IN_EITHER_ORDER.map((dateFormat) => parseMoment(typed, kind, { ...locale, dateFormat }));

export const EXAMPLES: Record<MomentKind, string> = { date: '2026-12-31', time: '14:30', datetime: '2026-12-31T14:30' };

export function whyUnreadable(typed: string, kind: MomentKind, locale: Locale): Problem {
  const example = formatMoment(EXAMPLES[kind], locale);
  const [one, other] = parseInEitherOrder(typed, kind, locale).map((moment) => moment && formatMoment(moment, locale));
  return one && other ? { code: 'error_two_days', example, one, other } : { code: `error_${kind}`, example };
}

const momentValue: ValueType<MomentRules, string> = {
  read(raw, rules, surroundings): Reading<string> {
    const text = typedText(raw);
    if (!text) return {};
    const value = parseMoment(text, rules.kind, surroundings.locale);
    if (!value) return { value: text, problem: whyUnreadable(text, rules.kind, surroundings.locale) };
    const problem = checkBounds(value, rules, surroundings, formatMoment) ?? checkText(value, rules, surroundings);
    return { value, operand: value, problem };
  },
  // What could not be read stays as it was typed.
  lines: (value, { kind }, locale) => [parseMoment(value, kind, locale) ? formatMoment(value, locale) : value],
};

export default momentValue;
