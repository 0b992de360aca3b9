import flatpickr from 'flatpickr';
import styles from 'flatpickr/dist/flatpickr.min.css';
import type { WidgetHost } from '../../widget.ts';

/** flatpickr with its style sheet, and what it lacks for keyboards and screen readers. Fetched on first opening. */

const sheet = document.createElement('style');
sheet.textContent = styles;
document.head.prepend(sheet);

const FREE_DAY = '.flatpickr-day:not(.flatpickr-disabled,.prevMonthDay,.nextMonthDay)';

/** Where the keyboard enters the days, or else the hour. */
const entranceOf = (calendar: HTMLElement): HTMLElement | undefined =>
  [`${FREE_DAY}.selected`, `${FREE_DAY}.today`, FREE_DAY, 'input']
    .map((selector) => calendar.querySelector<HTMLElement>(selector))
    .find((found) => found !== null);

/** The days are one stop for Tab, and the arrow keys move among them. */
function setTabStop(calendar: HTMLElement, focused: HTMLElement): void {
  const stop = focused.matches('.flatpickr-day') ? focused : entranceOf(calendar);
  for (const day of calendar.querySelectorAll<HTMLElement>('.flatpickr-day')) day.tabIndex = day === stop ? 0 : -1;
}

const MIRRORED_KEY_CODES: Record<string, number> = { ArrowLeft: 39, ArrowRight: 37 };

/** Takes back the keys that flatpickr would swallow. */
function handleKey(calendar: HTMLElement, event: KeyboardEvent): void {
  const focused = event.target as HTMLElement;
  const isPress = focused.matches('[role=button]') && (event.key === 'Enter' || event.key === ' ');
  // flatpickr takes the right arrow for the next day, also where that lies to the left.
  const mirrored = document.dir === 'rtl' && MIRRORED_KEY_CODES[event.key];
  if (mirrored) Object.defineProperty(event, 'keyCode', { value: mirrored });
  // WebKit on Linux has no `key` for Shift+Tab.
  const isTab = event.code === 'Tab';
  if (isTab) setTabStop(calendar, focused);
  if (isTab || isPress || focused.matches('select')) event.stopPropagation();
  if (!isPress) return;
  event.preventDefault();
  focused.click();
}

export function openCalendar(
  holder: HTMLElement,
  options: flatpickr.Options.Options,
  host: WidgetHost,
): flatpickr.Instance {
  const picker = flatpickr(holder, {
    ...options,
    inline: true,
    onDayCreate(_dates, _text, _picker, day: HTMLElement) {
      day.setAttribute('role', 'button');
      day.setAttribute('aria-disabled', `${day.matches('.flatpickr-disabled')}`);
    },
  });
  const calendar = picker.calendarContainer;
  const arrows = options.noCalendar ? {} : { previous_month: picker.prevMonthNav, next_month: picker.nextMonthNav };
  for (const [key, arrow] of Object.entries(arrows)) {
    arrow.tabIndex = 0;
    arrow.setAttribute('role', 'button');
    arrow.setAttribute('aria-label', host.say(key));
    // In a timer, since flatpickr turns the month after this listener.
    arrow.addEventListener('click', () =>
      setTimeout(() => {
        host.announce(`${picker.l10n.months.longhand[picker.currentMonth]} ${picker.currentYear}`);
        // At the last month on offer, the arrow disappears from under the focus.
        if (arrow.matches('.flatpickr-disabled')) entranceOf(calendar)?.focus();
      }),
    );
  }
  for (const control of calendar.querySelectorAll('input,select')) control.removeAttribute('tabindex');
  calendar.addEventListener('keydown', (event) => handleKey(calendar, event), true);
  entranceOf(calendar)?.focus({ preventScroll: true });
  return picker;
}
