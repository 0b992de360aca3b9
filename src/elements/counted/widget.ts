import { cleanText } from '../../engine/text.ts';
import type { Widget } from '../widget.ts';
import { describeCount } from './lengths.ts';
import type { CountedRules } from './value.ts';

/** Counts while the person types, and never stops them: a text that is too long can be pasted, and then cut down. */

/** A screen reader hears the count only when the typing pauses. */
const PAUSE_MS = 1000;

const widget: Widget<CountedRules> = (element, { item, messages, announce }) => {
  const control = element.querySelector<HTMLInputElement>('input[name],textarea');
  const note = document.getElementById(`note-${item.path}`);
  if (!control || !note || !item.node.rules.counter) return;
  const limits = note.textContent;
  const language = { code: document.documentElement.lang, messages };
  let timer: number | undefined;

  const update = (): string => {
    const text = cleanText(control.value);
    const { words, isOver } = describeCount(text, item.node.rules, language);
    note.textContent = text ? words : limits;
    note.classList.toggle('ff-over', isOver);
    return note.textContent;
  };

  control.addEventListener('input', () => {
    const before = note.textContent;
    const words = update();
    if (words === before) return;
    clearTimeout(timer);
    timer = window.setTimeout(() => document.activeElement === control && announce(words), PAUSE_MS);
  });
  update();
};

export default widget;
