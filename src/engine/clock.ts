/** Gives a function that tells the date and time in a time zone, as `2026-03-04T09:30`. */
export function clockIn(timeZone: string | undefined): (moment?: Date) => string {
  let format: Intl.DateTimeFormat | undefined;
  return (moment = new Date()) => {
    // Swedish writes dates in ISO order.
    format ??= new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' });
    return format.format(moment).replace(' ', 'T');
  };
}
