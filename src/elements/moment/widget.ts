import { part, type Widget } from '../widget.ts';
import { formatMoment, type MomentRules, pad, parseMoment, resolveBound } from './value.ts';

/** The calendar is only a way of typing: it never touches the field until something is picked. */

const toDate = (stored: string | undefined, time = '00:00'): Date | undefined =>
  stored
    ? new Date(stored.length < 10 ? `2000-01-01T${stored}` : stored.length > 10 ? stored : `${stored}T${time}`)
    : undefined;

function namesIn(language: string, options: Intl.DateTimeFormatOptions, dates: Date[]): never {
  return dates.map((date) => date.toLocaleDateString(language, options)) as never;
}

function calendarLocale(language: string): object {
  const months = Array.from({ length: 12 }, (_month, index) => new Date(2023, index));
  // 2023 began on a Sunday, as flatpickr's list of days does.
  const days = Array.from({ length: 7 }, (_day, index) => new Date(2023, 0, index + 1));
  const name = (unit: string): string => new Intl.DisplayNames(language, { type: 'dateTimeField' }).of(unit) ?? unit;
  return {
    weekdays: {
      shorthand: namesIn(language, { weekday: 'short' }, days),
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

const widget: Widget<MomentRules> = (element, { item, changed, say }) => {
  const input = part<HTMLInputElement>(element, 'input');
  const popover = part(element, '.ff-calendar');
  const { kind, start, end } = item.node.rules;
  const { context } = item;
  let picker: { destroy(): void; selectedDates: Date[] } | undefined;

  let hasTyped = false;

  const pick = ([date]: Date[]): void => {
    if (!date) return;
    const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
    const time = `${pad(date.getHours())}:${pad(date.getMinutes())}`;
    input.value = formatMoment({ date: day, time, datetime: `${day}T${time}` }[kind], context.locale);
    changed();
    if (kind !== 'date') return;
    popover.hidePopover();
    input.focus();
  };

  const open = async (): Promise<void> => {
    const { flatpickr } = await import('./calendar/widget.ts');
    const bounds =
      kind === 'time'
        ? { minTime: start, maxTime: end }
        : { minDate: toDate(resolveBound(start, context)), maxDate: toDate(resolveBound(end, context), '23:59') };
    picker?.destroy();
    hasTyped = false;
    picker = flatpickr(part(popover, 'div'), {
      ...Object.fromEntries(Object.entries(bounds).filter(([, bound]) => bound)),
      inline: true,
      enableTime: kind !== 'date',
      noCalendar: kind === 'time',
      time_24hr: true,
      ariaDateFormat: 'j F Y',
      locale: calendarLocale(/^[a-z]{2,3}(-[A-Z]{2})?/.exec(document.documentElement.lang)?.[0] ?? 'en'),
      defaultDate: toDate(parseMoment(input.value.trim(), kind, context.locale)),
      onChange: pick,
      onDayCreate(_dates, _text, _picker, day: HTMLElement) {
        day.role = 'button';
        day.ariaDisabled = `${day.matches('.flatpickr-disabled')}`;
      },
    });
    for (const [selector, key] of [
      ['prev', 'previous_month'],
      ['next', 'next_month'],
    ] as const) {
      popover.querySelector(`.flatpickr-${selector}-month`)?.setAttribute('title', say(key));
    }
    const free = '.flatpickr-day:not(.flatpickr-disabled,.prevMonthDay)';
    const first = [`${free}.selected`, `${free}.today`, free, 'input'].map((selector) => part(popover, selector));
    for (const control of popover.querySelectorAll('input,select')) control.removeAttribute('tabindex');
    first.find(Boolean)?.focus();
  };

  popover.addEventListener('toggle', (event) => {
    if ((event as ToggleEvent).newState === 'open') open().catch(() => popover.hidePopover());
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
  // Before flatpickr, which would keep Tab and Escape to itself, and let Enter send the form.
  popover.addEventListener(
    'keydown',
    (event) => {
      const isInput = event.target instanceof HTMLInputElement;
      if (event.key === 'Escape' || (isInput && event.key === 'Tab')) event.stopPropagation();
      if (event.key !== 'Enter' || !isInput) return;
      event.preventDefault();
      if (!event.target.closest('.flatpickr-time')) return;
      event.stopPropagation();
      takeTime();
      popover.hidePopover();
      input.focus();
    },
    true,
  );
};

export default widget;
