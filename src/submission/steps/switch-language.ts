import { itemAtPath } from '../../engine/tree.ts';
import { stepBeside } from '../../render/wizard.ts';
import { answersAsText } from '../merging/fingerprint.ts';
import type { Outcome, Post } from '../post.ts';
import { type Merged, stateForNextPage } from './merge.ts';

/** Step 6 for the language switch. The entries have been put into the new language as they were read. */

function isUntouched({ wizard }: Post, { root, stored }: Merged): boolean {
  const step = wizard && itemAtPath(root, wizard.openPage);
  const items = root.all();
  if ((step && stepBeside(step, -1)) || items.some(({ refusal }) => refusal)) return false;
  return items.length === stored.root.all().length && answersAsText(root) === answersAsText(stored.root);
}

export function switchLanguage(post: Post, merged: Merged): Outcome {
  const showsProblems = post.action === 'language:errors';
  return {
    ...stateForNextPage(post, merged),
    status: 'shown',
    showsProblems,
    isUntouched: !showsProblems && isUntouched(post, merged),
  };
}
