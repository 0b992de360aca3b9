import type { Item } from '../../engine/item.ts';
import type { Content } from '../../storage/store.ts';
import { parseFingerprint } from '../merging/fingerprint.ts';
import { type Differences, join, takeStoredAnswers } from '../merging/join.ts';
import { isEditOf, type Outcome, type Post } from '../post.ts';
import type { Services } from '../services.ts';
import { checkPostedFiles } from '../uploads/posted-files.ts';
import type { Entered } from './read.ts';

/** Step 3: joins the entries with what others have stored since the page was made, and finds their files. */

export interface Merged extends Entered {
  /** Missing where there was no stored record to merge with, as for a program's post or a first Save. */
  differences?: Differences;
  /** The files of all fields, hidden ones too, by key. */
  contents: Map<string, Content>;
}

/** The fingerprint of the record that the post may change. A program sends none, and replaces the whole record. */
function fingerprintToMergeWith(post: Post, { stored, own }: Entered): string | undefined {
  return post.fingerprint === undefined || (own?.sentAt && !isEditOf(post, own)) ? undefined : stored.fingerprint;
}

/** After a conflict, a person may choose stored answers over their own. This gives the entries with those put in. */
export function withChosenAnswers(post: Post, entered: Entered): Item {
  const { root, stored } = entered;
  if (!fingerprintToMergeWith(post, entered)) return root;
  return takeStoredAnswers(root, stored.root, post.storedAnswersChosen ?? []);
}

function joinWithStored(post: Post, entered: Entered): { root: Item; differences?: Differences } {
  const current = fingerprintToMergeWith(post, entered);
  if (!current) return { root: entered.root };
  const root = withChosenAnswers(post, entered);
  const isUnchanged = post.fingerprint === current && root === entered.root;
  if (isUnchanged) return { root, differences: { conflicts: [], displaced: [] } };
  return join(root, entered.stored.root, parseFingerprint(post.fingerprint), entered.stored.loading.elements);
}

export async function merge(post: Post, entered: Entered, services: Services): Promise<Merged> {
  const { stored, own } = entered;
  const joined = joinWithStored(post, entered);
  const { root, contents } = await checkPostedFiles(joined.root, post, stored.files, services);
  return { root, stored, own, contents, differences: joined.differences };
}

/** What a page needs that shows the merged entries again, with nothing stored. */
export function stateForNextPage(
  post: Post,
  { root, stored, own, differences }: Merged,
): Pick<Outcome, 'root' | 'fingerprint' | 'linkSecret' | 'differences'> {
  return { root, differences, fingerprint: differences && stored.fingerprint, linkSecret: own && post.linkSecret };
}
