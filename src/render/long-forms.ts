import type { Form } from '../definition/form.ts';
import type { Item } from '../engine/item.ts';
import { isGroup } from '../engine/tree.ts';

/**
 * Kept for speed: on a long form, a browser spends most of its time building and laying out what nobody sees yet. So
 * groups say how tall they are, which lets it lay out only those in view. And hidden groups are folded into <noscript>,
 * which `client/folds.ts` builds once the page is usable.
 */

const LONG_FORM = 150;
const REM_A_FIELD = 6;

export interface Deferral {
  /** A guess in rem. */
  height?: number;
  /** Folded, for the script to build later. */
  deferred?: boolean;
}

function heightOf(item: Item): number | undefined {
  const isWorthIt = item.children.length > 0 || (item.parent?.children.length ?? 0) > LONG_FORM / 2;
  return isWorthIt ? REM_A_FIELD * item.all().filter((inside) => !inside.children.length).length : undefined;
}

function canBeFolded(item: Item, html: string): boolean {
  const isOutermostHidden = isGroup(item) && !item.shown && item.parent?.visible === true;
  // The script renames rows element by element, and one <noscript> cannot hold another.
  return isOutermostHidden && !item.path.includes('[') && !/noscript/i.test(html);
}

export function deferralOf(item: Item, html: string, form: Form, isPosted: boolean): Deferral {
  if (form.nodes.length <= LONG_FORM) return {};
  // If the script fails to load, a folded group is not posted, so it must hold nothing that a person has entered.
  return { height: heightOf(item), deferred: !isPosted && canBeFolded(item, html) };
}
