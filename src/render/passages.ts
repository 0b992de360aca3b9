import { escapeUTF8 } from 'entities';
import { textAt } from '../engine/answer-text.ts';
import type { Item } from '../engine/item.ts';
import { withIsolatedAnswers } from './direction.ts';

/** The HTML of an element that takes no answer, with each `{{path}}` filled in. Empty room has none. */
export function passageHtmlOf(item: Item): string | undefined {
  const { type, flags, display } = item.node;
  if (flags.parts) return withIsolatedAnswers(flags.parts, (steps) => textAt(item, steps), true);
  const [url, label] = [escapeUTF8(`${display.derived?.url ?? ''}`), escapeUTF8(display.label)];
  if (type === 'download') return `<p><a href="${url}">${label}</a></p>`;
  if (type !== 'image') return undefined;
  const caption = display.labelled ? label : '';
  const alt = display.options.alt === undefined ? caption : escapeUTF8(`${display.options.alt}`);
  const width = /^\d+(?=px$)/.exec(`${display.options.width}`) ?? '';
  return `<p><img src="${url}" alt="${alt}" width="${width}">${caption && `<br>${caption}`}</p>`;
}
