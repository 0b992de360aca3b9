import type { Locale } from '../../engine/model.ts';
import type { Compiler } from '../element.ts';
import { EXAMPLES, type MomentKind, parseMoment } from './value.ts';

/** Dates and times as an author writes them in an option. */

/** Date formats that take any separator, with the day first and with the month first. */
const IN_EITHER_ORDER = ['DD./-MM./-YYYY', 'MM./-DD./-YYYY'];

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
  const [dayFirst, monthFirst] = IN_EITHER_ORDER.map((dateFormat) =>
    parseAsAny(written, kinds, { ...locale, dateFormat }),
  );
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
  const moment = parseAsAny(written, kinds, compiler.locale);
  if (!moment) compiler.error(option, complaintAbout(`${option.at(-1)}`, written, kinds, compiler.locale), hint);
  return moment;
}
