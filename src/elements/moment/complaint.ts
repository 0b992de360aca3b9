import type { Locale } from '../../engine/model.ts';
import { EXAMPLES, type MomentKind, parseMoment } from './value.ts';

/** Date formats that take any separator, with the day first and with the month first. */
const IN_EITHER_ORDER = ['DD./-MM./-YYYY', 'MM./-DD./-YYYY'];

const SPELLINGS: Record<MomentKind, string> = {
  date: 'year-month-day',
  time: 'hours:minutes',
  datetime: 'year-month-day hours:minutes',
};

const asWritten = (moment: string): string => moment.replace('T', ' ');

/** Tells an author why an option is no moment of one of these kinds, and how to write it. */
export function complaintAboutMoment(option: string, written: string, kinds: MomentKind[], locale: Locale): string {
  const [kind = 'date'] = kinds;
  const [dayFirst, monthFirst] = IN_EITHER_ORDER.map((dateFormat) =>
    kinds.map((each) => parseMoment(written.trim(), each, { ...locale, dateFormat })).find(Boolean),
  );
  const spelling = `Write it as ${SPELLINGS[kind]}`;
  if (dayFirst && monthFirst)
    return `\`${option}\` could be two different days: “${written}”. ${spelling}: ${asWritten(dayFirst)} or ${asWritten(monthFirst)}.`;
  return `\`${option}\` is not a real ${kind}: “${written}”. ${spelling}, like ${asWritten(dayFirst ?? monthFirst ?? EXAMPLES[kind])}.`;
}
