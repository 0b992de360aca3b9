import { textAt } from '../engine/answer-text.ts';
import { parsePath } from '../engine/paths.ts';
import { isField } from '../engine/tree.ts';
import { all, partOf, show } from './dom.ts';
import type { Page } from './page.ts';

function write(element: HTMLElement | null, text: string): void {
  // Writing the same text again would make a screen reader repeat it.
  if (element && element.textContent !== text) element.textContent = text;
}

/** Keeps up what follows from other answers: computed fields, answers in text, and whether a field is required. */
export function followResults(page: Page): void {
  page.watchers.push((item) => {
    const { node } = item;
    if (node.kind === 'content' && node.showsAnswers) {
      for (const place of all(partOf(item), '[data-answer]'))
        write(place, textAt(item, parsePath(place.dataset.answer ?? '') ?? []));
    }
    if (!isField(item)) return;
    if (item.node.formula !== undefined) write(partOf(item, 'field'), item.text);
    if (typeof item.node.required !== 'boolean') {
      show(partOf(item, 'optional'), !item.required);
      const [control] = all(partOf(item), '[role=radiogroup],:not(fieldset)[aria-describedby]');
      if (control) control.ariaRequired = `${item.required}`;
    }
  });
}
