import { all, type Control } from './dom.ts';

/** A control prints only what fits in it, so each gets a twin of plain text that the printer takes in its place. */
export function prepareForPaper(): void {
  for (const twin of all(document, '.ff-printed')) twin.remove();
  for (const control of all<Control>(document, 'textarea,select,input.input:not([type=password])')) {
    const twin = document.createElement('div');
    const chosen = [...(control.selectedOptions ?? [])].filter(({ value }) => value);
    twin.className = 'ff-printed';
    twin.textContent = chosen.map(({ text }) => text).join('\n') || control.value;
    (control.closest('.select') ?? control).before(twin);
  }
}
