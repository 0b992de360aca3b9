import { part, type Widget } from '../widget.ts';
import { resolveBound } from './bounds.ts';
import { formatMoment } from './format.ts';
import { type MomentRules, pad, parseMoment } from './value.ts';

/** The calendar is only a way of typing: it never touches the field until something is picked. */

const toDate = (stored: string | undefined, time = '00:00'): Date | undefined =>
  stored
    ? new Date(stored.length < 10 ? `2000-01-01T${stored}` : stored.length > 10 ? stored : `${stored}T${time}`)
    : undefined;

const LONGEST_WEEKDAY = 6;

function namesIn(language: string, options: Intl.DateTimeFormatOptions, dates: Date[]): never {
  return dates.map((date) => date.toLocaleDateString(language, { ...options, calendar: 'gregory' })) as never;
}

function calendarLocale(language: string): object {
  const months = Array.from({ length: 12 }, (_month, index) => new Date(2023, index));
  // 2023 began on a Sunday, as flatpickr's list of days does.
  const days = Array.from({ length: 7 }, (_day, index) => new Date(2023, 0, index + 1));
  const name = (unit: string): string => new Intl.DisplayNames(language, { type: 'dateTimeField' }).of(unit) ?? unit;
  const shortDays: string[] = namesIn(language, { weekday: 'short' }, days);
  // Arabic does not shorten them, and they would run into each other.
  const haveRoom = shortDays.every(({ length }) => length <= LONGEST_WEEKDAY);
  return {
    weekdays: {
      shorthand: haveRoom ? shortDays : namesIn(language, { weekday: 'narrow' }, days),
      longhand: namesIn(language, { weekday: 'long' }, days),
    },
    months: {
      shorthand: namesIn(language, { month: 'short' }, months),
      longhand: namesIn(language, { month: 'long' }, months),
    },
    firstDayOfWeek: language === 'en-US' ? 0 : 1,
    yearAriaLabel: name('year'),
    monthAriaLabel: name('month'),
    hourAriaLabel: name('hour'),
    minuteAriaLabel: name('minute'),
  };
}

/** Closes a popover once the focus has gone on to something else. */
function closeOnLeaving(popover: HTMLElement, opener: HTMLElement): void {
  let lastKey = '';
  popover.addEventListener(
    'keydown',
    ({ code }) => {
      lastKey = code;
    },
    true,
  );
  popover.addEventListener('focusout', () => {
    const hasTabbed = lastKey === 'Tab';
    lastKey = '';
    setTimeout(() => {
      const focused = document.activeElement as HTMLElement;
      // A click on the opener closes it anyway, and flatpickr drops the focus whenever it draws the days anew.
      if (popover.contains(focused) || (!hasTabbed && (focused === opener || focused === document.body))) return;
      popover.togglePopover(false);
      // The stand-in for popovers in Safari 16 has just moved it to the opener.
      focused.focus();
    });
  });
}

const widget: Widget<MomentRules> = (element, host) => {
  const { item, changed, complain, say } = host;
  const opener = part(element, '.ff-pick');
  const input = part<HTMLInputElement>(element, 'input');
  const popover = part(element, '.ff-calendar');
  const { kind, start, end } = item.node.rules;
  const { context } = item;
  let picker: { destroy(): void; selectedDates: Date[] } | undefined;

  let hasTyped = false;

  const close = (next: HTMLElement): void => {
    popover.togglePopover(false);
    next.focus();
  };

  const pick = ([date]: Date[]): void => {
    if (!date) return;
    const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
    const time = `${pad(date.getHours())}:${pad(date.getMinutes())}`;
    input.value = formatMoment({ date: day, time, datetime: `${day}T${time}` }[kind], context.locale);
    changed();
    if (kind === 'date') close(input);
  };

  const open = async (): Promise<void> => {
    const { openCalendar } = await import('./calendar/widget.ts');
    const bounds =
      kind === 'time'
        ? { minTime: start, maxTime: end }
        : { minDate: toDate(resolveBound(start, context)), maxDate: toDate(resolveBound(end, context), '23:59') };
    picker?.destroy();
    hasTyped = false;
    const options = {
      ...Object.fromEntries(Object.entries(bounds).filter(([, bound]) => bound)),
      enableTime: kind !== 'date',
      noCalendar: kind === 'time',
      time_24hr: true,
      ariaDateFormat: 'j F Y',
      locale: calendarLocale(/^[a-z]{2,3}(-[A-Z]{2})?/.exec(document.documentElement.lang)?.[0] ?? 'en'),
      defaultDate: toDate(parseMoment(input.value.trim(), kind, context.locale)),
      onChange: pick,
    };
    picker = openCalendar(part(popover, 'div'), options, host);
  };

  const giveUp = (cause: unknown): void => {
    close(input);
    opener.hidden = true;
    complain(say('calendar_failed'));
    reportError(cause);
  };

  closeOnLeaving(popover, opener);
  popover.addEventListener('toggle', (event) => {
    if ((event as ToggleEvent).newState === 'open') open().catch(giveUp);
    else {
      picker?.destroy();
      picker = undefined;
    }
  });
  // flatpickr reports a typed time only after a pause, and none at all for the time that it opens with.
  const takeTime = (): void => {
    const [hour, minute] = ['hour', 'minute'].map((unit) =>
      Number(popover.querySelector<HTMLInputElement>(`.flatpickr-${unit}`)?.value),
    );
    const day = kind === 'time' ? new Date(2000, 0) : picker?.selectedDates[0];
    if (day && Number(hour) < 24 && Number(minute) < 60)
      pick([new Date(new Date(day).setHours(hour as number, minute))]);
  };
  part(popover, ':scope > button').addEventListener('click', takeTime);
  popover.addEventListener('focusout', ({ target }) => {
    if (picker && (target as Element).matches('.flatpickr-hour,.flatpickr-minute') && hasTyped) takeTime();
  });
  popover.addEventListener('input', (event) => {
    hasTyped = true;
    // After a click between its digits, flatpickr would roll an hour of 1092 over to 20.
    const box = event.target as HTMLInputElement;
    const { data } = event as InputEvent;
    if (box.closest('.flatpickr-time') && box.value.length > 2) box.value = data?.slice(0, 2) ?? '';
  });
  // Before flatpickr, which would keep Escape to itself, and let Enter send the form.
  popover.addEventListener(
    'keydown',
    (event) => {
      const isInput = event.target instanceof HTMLInputElement;
      if (event.key === 'Escape') {
        event.stopPropagation();
        close(opener);
      }
      if (event.key !== 'Enter' || !isInput) return;
      event.preventDefault();
      if (!event.target.closest('.flatpickr-time')) return;
      event.stopPropagation();
      takeTime();
      close(input);
    },
    true,
  );

  // On a slow line, the calendar may have been opened before this code was there to fill it.
  // `:is()` keeps Safari 16 from throwing at a selector that it does not know.
  if (!popover.matches(':is(:popover-open)')) return;
  if (document.activeElement?.matches('input,select,textarea')) popover.togglePopover(false);
  else open().catch(giveUp);
};

export default widget;
