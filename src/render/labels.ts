import { escapeUTF8 } from 'entities';
import nunjucks from 'nunjucks';
import { GAP } from '../definition/answers-in-labels.ts';
import { MOUNT_PATH } from '../definition/form.ts';
import { htmlToPlainText } from '../definition/markdown/index.ts';
import { textAt } from '../engine/answer-text.ts';
import type { Item } from '../engine/item.ts';
import type { Node, Step, TextWithAnswers } from '../engine/model.ts';
import { formatPath } from '../engine/paths.ts';
import { withIsolatedAnswers } from './direction.ts';

/**
 * Labels and hints with each `{{path}}` filled in. Paths are looked up from the item itself, or from the table in whose
 * heading the words stand.
 */

/** Of an answer in a label of a mail or a PDF. The answer itself stands there in full. */
const LONGEST_ANSWER = 200;

/** On one line, so that an answer cannot pass for another field in a plain mail. */
function briefAnswer(from: Item, steps: Step[]): string {
  const text = textAt(from, steps).replace(/\s+/g, ' ');
  return text.length > LONGEST_ANSWER ? [...text.slice(0, LONGEST_ANSWER)].slice(0, -1).join('') + GAP : text || GAP;
}

export const filledLabel = (parts: TextWithAnswers | undefined, from: Item): string | undefined =>
  parts && withIsolatedAnswers(parts, (steps) => briefAnswer(from, steps));

export function labelOf(item: Item, from: Item = item): string {
  const { label, labelParts } = item.node.display;
  return filledLabel(labelParts, from) ?? label;
}

export function hintHtmlOf(item: Item, from: Item = item): string | undefined {
  const { hint } = item.node.display;
  return hint && withIsolatedAnswers(hint, (steps) => briefAnswer(from, steps), true);
}

export function hintTextOf(item: Item, from: Item = item): string | undefined {
  const html = hintHtmlOf(item, from);
  return html && htmlToPlainText(html);
}

/** For a page, whose script keeps the answers up to date. */
export function liveHtml(parts: TextWithAnswers | undefined, from: Item, mountPath: unknown): object | undefined {
  const html = parts?.map((part) =>
    Array.isArray(part)
      ? `<span class="ff-gap" data-answer="${formatPath(part)}">${escapeUTF8(textAt(from, part))}</span>`
      : part.replaceAll(MOUNT_PATH, () => `${mountPath ?? ''}`),
  );
  return html && new nunjucks.runtime.SafeString(html.join(''));
}

/** The same for parts that are plain text. */
export const liveText = (parts: TextWithAnswers | undefined, from: Item): object | undefined =>
  liveHtml(
    parts?.map((part) => (Array.isArray(part) ? part : escapeUTF8(part))),
    from,
    MOUNT_PATH,
  );

function namesAnswers({ display, flags }: Node): boolean {
  const texts = [display.labelParts, display.hint, flags.parts, ...(flags.tabParts ?? [])];
  return texts.some((parts) => parts?.some(Array.isArray));
}

/** Whether an element's own markup has a `{{path}}`. A table's has the labels of its columns and rows. */
export function showsAnswers(node: Node): boolean {
  const columns = node.kind === 'group' && node.type === 'table' ? node.children : [];
  return [node, ...columns, ...columns.flatMap((column) => (column.kind === 'group' ? column.children : []))].some(
    namesAnswers,
  );
}
