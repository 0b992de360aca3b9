import { applyPageAction } from '../entries/page-actions.ts';
import type { Outcome, Post } from '../post.ts';
import type { Services } from '../services.ts';
import { attachmentsIn } from '../uploads/attachments.ts';
import { type Merged, stateForNextPage } from './merge.ts';

/** Step 6 for a button that stores nothing, such as "Add another" on a page without scripts. */
export async function changePage(post: Post, merged: Merged, { elements }: Services): Promise<Outcome> {
  const { root, focus } = applyPageAction(merged.root, post.action, elements);
  const remaining = new Set(attachmentsIn(root).map(({ key }) => key));
  await post.intake?.release([...merged.contents.keys()].filter((key) => !remaining.has(key)));
  return { ...stateForNextPage(post, merged), status: 'shown', root, focus };
}
