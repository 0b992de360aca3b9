import { addDays, addMonths, daysBetween, monthsBetween, weekdayOf } from '../calendar.ts';
import { type FunctionTable, taking } from './define.ts';

/** Where a date is missing, the result has no value. It is never 0, which would be someone's age. */
const dateFunctions: FunctionTable = {
  today: taking([], ({ now }) => now().slice(0, 10)),
  days: taking(['date', 'date'], daysBetween),
  months: taking(['date', 'date'], monthsBetween),
  years: taking(['date', 'date'], (from, to) => Math.trunc(monthsBetween(from, to) / 12)),
  addDays: taking(['date', 'number'], addDays),
  addMonths: taking(['date', 'number'], addMonths),
  addYears: taking(['date', 'number'], (moment, years) => addMonths(moment, Math.trunc(years) * 12)),
  weekday: taking(['date'], weekdayOf),
};

export default dateFunctions;
