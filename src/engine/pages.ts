import type { Item } from './item.ts';
import type { Expression, Step } from './model.ts';

/** The way through `pages`, also where they nest: one Back and one Next lead through all of them. */

/** What the server and the browser each know of a container. */
export interface Paging {
  /** The pages that have a tab at present. */
  pagesOf(container: Item): Item[];
  activeOf(container: Item): Item | undefined;
}

export const hasPages = (item: Item | undefined): boolean => item?.node.type === 'pages';

/** The containers of pages around an item, from the innermost to the outermost. */
export const containersAround = ({ parent }: Item): Item[] =>
  parent ? [...(hasPages(parent) ? [parent] : []), ...containersAround(parent)] : [];

/** The outermost containers of pages that are shown, at or inside an item. */
export function containersAt(item: Item): Item[] {
  if (!item.shown) return [];
  return hasPages(item) ? [item] : item.children.flatMap(containersAt);
}

/** The page that Next (`step` 1) or Back (-1) leads to. Pages inside the open page come first. */
export function neighbourPage(container: Item, step: number, paging: Paging): Item | undefined {
  const active = paging.activeOf(container);
  if (!active) return undefined;
  const inner = containersAt(active).flatMap((each) => neighbourPage(each, step, paging) ?? []);
  const pages = paging.pagesOf(container);
  return inner.at(step > 0 ? 0 : -1) ?? pages[pages.indexOf(active) + step];
}

/** Whether anything of it is on the page. A wizard skips a step whose conditions have hidden all of that. */
export function hasContent(item: Item, isUnseen: (item: Item) => unknown): boolean {
  const isHolder = item.node.kind === 'group' && item.children.length > 0;
  return item.shown && (isHolder ? item.children.some((child) => hasContent(child, isUnseen)) : !isUnseen(item));
}

/** Whether an expression asks for an answer on one of these pages, itself or through a computed field. */
function asksFor(expression: Expression | undefined, from: Item, pages: Item[]): boolean {
  if (!Array.isArray(expression)) return false;
  const [name, ...operands] = expression;
  if (name !== '$') return operands.some((operand) => asksFor(operand, from, pages));
  const isAsked = (item: Item): boolean =>
    pages.some(({ path }) => `${item.path}.`.replace('[', '.').startsWith(`${path}.`)) ||
    (item.node.kind === 'field' && asksFor(item.node.formula, item, pages));
  return [from.find(operands as Step[]) ?? []].flat().some(isAsked);
}

/** What keeps Next from leaving a wizard's step. A rule about a later step cannot be met yet, and waits for Send. */
export function obstaclesOn(step: Item): Item[] {
  const pages = step.parent?.children ?? [];
  const later = pages.slice(pages.indexOf(step) + 1);
  const waitsForLater = (item: Item): boolean =>
    item.node.kind === 'field' &&
    item.problem?.text === item.node.rule?.message &&
    asksFor(item.node.rule?.test, item, later);
  return step.all().filter((item) => item.problem && !waitsForLater(item));
}
