import type { Item } from '../../engine/item.ts';
import { itemAtPath } from '../../engine/tree.ts';
import { problemsOfStep, stepBeside } from '../../render/wizard.ts';
import { countPlaces, withPlacesChecked } from '../places.ts';
import type { Outcome, Post } from '../post.ts';
import type { Services } from '../services.ts';
import { type Merged, stateForNextPage } from './merge.ts';

/** A wizard's Back and Next, where no script handles them. */

function openPageOf({ wizard }: Post, root: Item): Item | undefined {
  const page = wizard && itemAtPath(root, wizard.openPage);
  return page?.parent?.node.flags.isWizard && page.parent.visible ? page : undefined;
}

/**
 * Without scripts, a page cannot know that its own answers add a step or take the last one away. And Enter presses Send
 * on every step. So the entries decide whether the person has come to the end.
 */
export function asTheWizardMeansIt(post: Post, root: Item): Post {
  const { form, action, wizard } = post;
  const page = openPageOf(post, root);
  const isLast = page && !stepBeside(page, 1);
  if (page && !isLast && action === 'send' && !wizard?.hasSeenAll) return { ...post, action: 'next' };
  return isLast && action === 'next' && form.hasReview && post.isUnreviewed ? { ...post, action: 'send' } : post;
}

export const turnsPage = ({ action }: Post): boolean => action === 'next' || action === 'back';

export async function turnPage(post: Post, merged: Merged, services: Services): Promise<Outcome> {
  const { form, action } = post;
  const root = withPlacesChecked(merged.root, form, await countPlaces(form, services, merged.own?.hash));
  const [page, state] = [openPageOf(post, root), { ...stateForNextPage(post, merged), root }];
  if (!page) return { ...state, status: 'shown' };
  if (action === 'next' && problemsOfStep(page).length)
    return { ...state, status: 'refused', reason: { code: 'next_prevented' }, checkedPage: page.path };
  const target = stepBeside(page, action === 'next' ? 1 : -1);
  if (!target && action === 'next') return { ...state, status: 'shown', reason: { code: 'wizard_ended' } };
  return { ...state, status: 'shown', focus: { path: (target ?? page).path, control: 'step' } };
}
