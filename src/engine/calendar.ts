/**
 * Counts with days as a calendar does. A moment is in its stored form: `2026-03`, `2026-03-04` or `2026-03-04T09:30`.
 * All is worked out in UTC, where no change of the clock makes a day shorter.
 */

const DAY_MS = 86_400_000;
const STORED = /^(\d{4})-(\d\d)(?:-(\d\d)([T ]\d\d:\d\d)?)?$/;

/** The midnight at which a moment's day begins. A month counts as its first day. */
function midnightOf(moment: string): Date {
  const [, year, month, day = '01'] = STORED.exec(moment) ?? [];
  const date = new Date(`${year}-${month}-${day}T00:00Z`);
  // JavaScript would take 30 February for a day in March.
  return date.getUTCDate() === Number(day) ? date : new Date(Number.NaN);
}

export const isStoredMoment = (text: string): boolean => !Number.isNaN(+midnightOf(text));

/** `date` as exactly as `moment` is given, and with its time. Nothing outside the years 1000 to 9999. */
function writtenLike(moment: string, date: Date): string | null {
  const year = date.getUTCFullYear();
  if (!(year >= 1000 && year <= 9999)) return null;
  return date.toISOString().slice(0, Math.min(10, moment.length)) + moment.slice(10).replace(' ', 'T');
}

export function addDays(moment: string, days: number): string | null {
  // Days lead out of a month's first day, so the result is a day.
  const day = moment.length < 10 ? `${moment}-01` : moment;
  return writtenLike(day, new Date(+midnightOf(moment) + Math.trunc(days) * DAY_MS));
}

/** A month that is too short gives its last day. */
export function addMonths(moment: string, months: number): string | null {
  const start = midnightOf(moment);
  const date = new Date(Date.UTC(start.getUTCFullYear(), start.getUTCMonth() + Math.trunc(months) + 1, 0));
  date.setUTCDate(Math.min(start.getUTCDate(), date.getUTCDate()));
  return writtenLike(moment, date);
}

export const daysBetween = (from: string, to: string): number => (+midnightOf(to) - +midnightOf(from)) / DAY_MS;

/** A month is whole once the same day has come again, so someone born on 29 February ages on 1 March. */
export function monthsBetween(from: string, to: string): number {
  const [first, last] = [midnightOf(from), midnightOf(to)];
  if (first > last) return -monthsBetween(to, from);
  const begun = (last.getUTCFullYear() - first.getUTCFullYear()) * 12 + last.getUTCMonth() - first.getUTCMonth();
  return begun - Number(last.getUTCDate() < first.getUTCDate());
}

/** Monday is 1, and Sunday is 7. */
export const weekdayOf = (moment: string): number => ((midnightOf(moment).getUTCDay() + 6) % 7) + 1;
