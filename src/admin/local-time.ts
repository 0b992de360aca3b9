import type { Site } from '../site/site.ts';
import { DAY } from '../storage/store.ts';

/** Days and times as the office means them, in the site's time zone. */

const MINUTE = 60_000;
const LOCAL_TIME = /^(19|[2-8]\d)\d\d-\d\d-\d\d([T ]\d\d:\d\d)?$/;

const asIfUtc = (local: string): number =>
  Date.parse(`${local.replace(' ', 'T')}${local.length > 10 ? '' : 'T00:00'}Z`);

/** Such as `2026-03-04` or `2026-03-04 09:30`, and no 30 February. */
export function isLocalTime(text: string): boolean {
  const moment = LOCAL_TIME.test(text) ? asIfUtc(text) : Number.NaN;
  return !Number.isNaN(moment) && new Date(moment).toISOString().startsWith(text.replace(' ', 'T'));
}

export const daysLater = (day: string, days: number): string =>
  new Date(asIfUtc(day) + days * DAY).toISOString().slice(0, 10);

/** The first moment at which the clock has reached a day or time. Summer time may skip it, even at midnight. */
export function startOf(local: string, clock: Site['clock']): number {
  const wanted = local.replace(' ', 'T');
  let [low, high] = [(asIfUtc(local) - DAY) / MINUTE, (asIfUtc(local) + DAY) / MINUTE];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (clock(new Date(middle * MINUTE)) < wanted) low = middle + 1;
    else high = middle;
  }
  return low * MINUTE;
}

/** The first moment after a day, or after a minute. */
export const endOf = (local: string, clock: Site['clock']): number =>
  local.length > 10 ? startOf(local, clock) + MINUTE : startOf(daysLater(local, 1), clock);
