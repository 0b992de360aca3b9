import type { Item } from '../../engine/item.ts';
import { containersAround } from '../../engine/pages.ts';
import { itemAtPath, itemsWithProblems } from '../../engine/tree.ts';
import type { WizardState } from '../../render/item-view.ts';
import type { Notice } from '../../render/notice.ts';
import { problemsOfStep, stepToResume } from '../../render/wizard.ts';
import type { Outcome, Post } from '../../submission/post.ts';
import { flaggedIn, noticeOfSave } from './saved-notice.ts';

/** What the form's page says and marks when it comes back after a post. */

export function noticeOfOutcome(
  { action, form }: Post,
  { status, reason, root, checkedPage }: Outcome,
  flagged: Item[],
): Notice | undefined {
  if (status === 'conflict') return { tone: 'warning', message: { code: 'conflict' } };
  if (status === 'saved') return noticeOfSave(root, form.language);
  if (status === 'shown' && !flagged.length) return reason && { tone: 'info', message: reason, isOfStep: true };
  const message = reason ?? { code: action === 'save' ? 'save_prevented' : 'send_prevented' };
  return { tone: 'danger', message, isOfStep: checkedPage !== undefined };
}

/** The next page is of the present version. So whatever else it says, it must say that the form has changed. */
export function noticeFor(post: Post, outcome: Outcome, flagged: Item[]): Notice | undefined {
  const notice = noticeOfOutcome(post, outcome, flagged);
  if (!post.earlierPage) return notice;
  const additions = [
    ...(notice?.additions ?? []),
    ...(notice && notice.message.code !== 'form_changed_unsent' ? [{ code: 'form_changed' }] : []),
    ...(post.earlierPage.wasPrivate ? [{ code: 'form_now_shared' }] : []),
  ];
  return { tone: 'warning', message: { code: 'form_changed' }, ...notice, additions };
}

export function flaggedAfter({ action }: Post, { root, showsProblems, checkedPage }: Outcome): Item[] {
  const step = checkedPage && itemAtPath(root, checkedPage);
  if (step) return problemsOfStep(step);
  if (showsProblems && action === 'save') return flaggedIn(root);
  return itemsWithProblems(root).filter((item) => showsProblems || item.refusal);
}

/** After a refused Send, the step with the first error opens, and Send is within reach from there. */
export function wizardAfter(
  { action, wizard }: Post,
  outcome: Outcome,
  flagged: Item[],
  isReviewed: boolean,
): WizardState {
  const { showsProblems, root, focus } = outcome;
  const hasErrorsInSteps = showsProblems && flagged.flatMap(containersAround).some(({ node }) => node.flags.isWizard);
  const wasOpen = isReviewed ? stepToResume(root)?.path : wizard?.openPage;
  const openPage = focus?.control === 'step' ? focus.path : wasOpen;
  return {
    openPage: hasErrorsInSteps ? undefined : openPage,
    hasSeenAll: wizard?.hasSeenAll || isReviewed || (showsProblems && action !== 'save'),
  };
}
