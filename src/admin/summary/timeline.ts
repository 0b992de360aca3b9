import type { Site } from '../../site/site.ts';
import { daysLater, endOf } from '../local-time.ts';

/** Submissions over time, by the shortest period that needs no more bars than can be told apart on a phone. */

const MOST_BARS = 45;

interface Period {
  name: string;
  /** The first day of the period that a day is in. */
  startOf(day: string): string;
  labelOf(start: string): string;
}

const mondayOf = (day: string): string => daysLater(day, -((new Date(day).getUTCDay() + 6) % 7));

const YEAR: Period = {
  name: 'year',
  startOf: (day) => `${day.slice(0, 4)}-01-01`,
  labelOf: (start) => start.slice(0, 4),
};

const PERIODS: Period[] = [
  { name: 'day', startOf: (day) => day, labelOf: (start) => start },
  { name: 'week', startOf: mondayOf, labelOf: (start) => `Week of ${start}` },
  { name: 'month', startOf: (day) => `${day.slice(0, 7)}-01`, labelOf: (start) => start.slice(0, 7) },
];

export interface TimeChart {
  period: string;
  most: number;
  bars: { text: string; count: number; percent: number }[];
}

export class Timeline {
  private readonly byDay: Map<string, number> = new Map();
  private day = '';
  private endOfDay = Number.NEGATIVE_INFINITY;

  constructor(private readonly clock: Site['clock']) {}

  /** Takes the moments oldest first, and so asks the slow clock only when a day is over. */
  count(sentAt: number): void {
    if (sentAt >= this.endOfDay) {
      this.day = this.clock(new Date(sentAt)).slice(0, 10);
      this.endOfDay = endOf(this.day, this.clock);
    }
    this.byDay.set(this.day, (this.byDay.get(this.day) ?? 0) + 1);
  }

  chart(): TimeChart | undefined {
    const days: string[] = [];
    for (let [day] = this.byDay.keys(); day && day <= this.day; day = daysLater(day, 1)) days.push(day);
    const period = PERIODS.find(({ startOf }) => new Set(days.map(startOf)).size <= MOST_BARS) ?? YEAR;
    const counts = new Map<string, number>();
    for (const day of days) {
      const text = period.labelOf(period.startOf(day));
      counts.set(text, (counts.get(text) ?? 0) + (this.byDay.get(day) ?? 0));
    }
    const most = Math.max(...counts.values());
    const bars = Array.from(counts, ([text, count]) => ({ text, count, percent: Math.ceil((100 * count) / most) }));
    return bars.length ? { period: period.name, most, bars } : undefined;
  }
}
