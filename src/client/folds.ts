/**
 * A long form's hidden groups come in <noscript>, which a browser with scripts keeps as text and so need not build yet.
 * `render/long-forms.ts` has the reason.
 */

const FOLDED = '[id^=item-]>noscript';

export function unfold(wrapper: HTMLElement | null | undefined): void {
  const folded = wrapper?.firstChild as HTMLElement | undefined;
  if (wrapper && folded?.tagName === 'NOSCRIPT') wrapper.innerHTML = folded.textContent;
}

/** Call before the form's controls are read as a whole. */
export function unfoldAll(): void {
  for (const folded of document.querySelectorAll(FOLDED)) unfold(folded.parentElement);
}

/** One group at a time, so that nobody waits for it. */
export function unfoldInBackground(): void {
  const folded = document.querySelector(FOLDED);
  unfold(folded?.parentElement);
  if (folded?.isConnected === false) setTimeout(unfoldInBackground);
}
