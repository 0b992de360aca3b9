import type { Locale } from '../../engine/model.ts';

/** Writes a stored date or time in the language's own form. */
export function formatMoment(stored: string, { dateFormat }: Locale): string {
  return stored.replace(/^(\d{4})-(\d\d)-(\d\d)(T?)/, (_whole, year: string, month: string, day: string, t: string) => {
    return dateFormat.replace('YYYY', year).replace('MM', month).replace('DD', day) + (t && ' ');
  });
}
