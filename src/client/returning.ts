import { all } from './dom.ts';

/** What a page needs that is reached again, by Back or a reload. */

const arrival: string | undefined = (
  performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined
)?.type;
const isReturn: boolean = arrival === 'back_forward';

/**
 * Going back, and in Firefox on a reload too, a browser may lay the old entries over a fresh page, but without their
 * rows, files and conditional choices. That half of a form is taken away; the draft has the whole.
 */
export async function undoRefill(main: HTMLElement): Promise<void> {
  if (isReturn) {
    if (document.readyState !== 'complete') await new Promise((resolve) => addEventListener('pageshow', resolve));
    // Chromium reports what it has filled in as edits, in a task of their own.
    await new Promise((resolve) => setTimeout(resolve));
  }
  if (isReturn || arrival === 'reload')
    for (const form of all(main, 'form')) HTMLFormElement.prototype.reset.call(form);
}

/** A page that is fetched anew on Back counts as the old one, so that the same answers are not sent a second time. */
export function keepPageId(main: HTMLElement): void {
  const inputs = all<HTMLInputElement>(main, '[name=_token]');
  if (isReturn) for (const input of inputs) input.defaultValue = history.state ?? input.value;
  // Replacing the state of a posted page would make its reload a plain GET, and lose the entries.
  if (main.dataset.origin === 'posted') return;
  const remember = (): void => history.replaceState(inputs[0]?.value, '');
  remember();
  // Each of a form's pages is a step of its own in the history.
  addEventListener('hashchange', remember);
}
