import { textAt } from '../engine/answer-text.ts';
import { parsePath } from '../engine/paths.ts';
import { isField } from '../engine/tree.ts';
import { hasConditionalChoices } from './conditions.ts';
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
    if (node.showsAnswers) {
      for (const element of all(partOf(item), '[data-answer]'))
        if (page.around(element) === item) write(element, textAt(item, parsePath(element.dataset.answer ?? '') ?? []));
    }
    if (!isField(item)) return;
    if (item.node.formula !== undefined) write(partOf(item, 'field'), item.text);
    // A choice is not required while nothing is on offer.
    if (typeof item.node.required !== 'boolean' || hasConditionalChoices(item.node)) {
      const { required } = item;
      show(partOf(item, 'optional'), !required);
      show(partOf(item, 'required'), required);
      const [control] = all(partOf(item), '[role=radiogroup],div.field [name][aria-describedby]');
      if (control) control.ariaRequired = `${required}`;
    }
  });
}
