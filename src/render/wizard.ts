import { isUnseen } from '../definition/unasked-fields.ts';
import type { Item } from '../engine/item.ts';
import { hasContent, obstaclesOn } from '../engine/pages.ts';

/** The steps of a wizard are those of its pages that have something to show. */

const isStep = (page: Item): boolean => hasContent(page, ({ node }) => isUnseen(node));

export const stepsOf = (wizard: Item): Item[] => wizard.children.filter(isStep);

/** The step after (1) or before (-1) a page, which need not be a step itself any more. */
export function stepBeside(page: Item, direction: 1 | -1): Item | undefined {
  const pages = page.parent?.children ?? [];
  const position = pages.indexOf(page);
  return direction > 0 ? pages.slice(position + 1).find(isStep) : pages.slice(0, position).findLast(isStep);
}

/** Nobody could mend a `hidden` field on its step. */
export const problemsOfStep = (page: Item): Item[] => obstaclesOn(page).filter(({ node }) => !isUnseen(node));

/** Where someone carries on with a draft: the first step that is not done, or else the last. */
export function stepToResume(root: Item): Item | undefined {
  const wizard = root.all().find(({ node }) => node.flags.isWizard);
  const steps = wizard ? stepsOf(wizard) : [];
  return steps.find((step) => problemsOfStep(step).length) ?? steps.at(-1);
}
