import { addDays, addMonths } from '../../engine/calendar.ts';
import type { Locale, Problem, Surroundings } from '../../engine/model.ts';

/** Each is in stored form, or counted from today: `today`, `today+14d` or `today-216m+1d`. */
export interface MomentBounds {
  start?: string;
  end?: string;
}

export const isFromToday = (text: string | undefined): boolean => /^today([-+]\d+[dm])*$/.test(text ?? '');

export function resolveBound(bound: string | undefined, { now }: Pick<Surroundings, 'now'>): string | undefined {
  if (!bound || !isFromToday(bound)) return bound;
  let day: string | null = now().slice(0, 10);
  for (const [, amount, unit] of bound.matchAll(/([-+]\d+)(.)/g))
    day = (unit === 'd' ? addDays : addMonths)(day ?? '', Number(amount));
  return day ?? undefined;
}

export function checkBounds(
  value: string,
  bounds: MomentBounds,
  surroundings: Surroundings,
  format: (moment: string, locale: Locale) => string,
): Problem | undefined {
  // A month is held against the month of a bound.
  const [start, end] = [bounds.start, bounds.end].map((bound) =>
    resolveBound(bound, surroundings)?.slice(0, value.length),
  );
  if (start && value < start) return { code: 'error_start', limit: format(start, surroundings.locale) };
  // An end with no time includes the whole of that day.
  if (end && value.slice(0, end.length) > end) return { code: 'error_end', limit: format(end, surroundings.locale) };
  return undefined;
}
