import type { Language } from '../../definition/form.ts';
import { isUnseen } from '../../definition/unasked-fields.ts';
import type { Item } from '../../engine/item.ts';
import type { Problem } from '../../engine/model.ts';
import { pluralKey } from '../../engine/plurals.ts';
import { itemsWithProblems } from '../../engine/tree.ts';
import type { Notice } from '../../render/notice.ts';

/** In a draft, a question that has no answer yet is no mistake. */

const isUnanswered = ({ node, problem }: Item): boolean => problem?.code === 'error_required' && !isUnseen(node);

export const flaggedIn = (root: Item): Item[] => itemsWithProblems(root).filter((item) => !isUnanswered(item));

/** The rows of a matrix are one question. */
function countUnanswered(root: Item): number {
  const unanswered = root.all().filter(isUnanswered);
  return new Set(unanswered.map((item) => (item.parent?.node.flags.isOneQuestion ? item.parent : item))).size;
}

export function noticeOfSave(root: Item, language: Language, warnings: Problem[] = []): Notice {
  const [count, hasMistakes] = [countUnanswered(root), flaggedIn(root).length > 0];
  const left = count ? [{ code: pluralKey('questions_left', count, language), count }] : [];
  return {
    tone: hasMistakes || warnings.length ? 'warning' : 'success',
    message: { code: hasMistakes ? 'form_invalid' : 'form_valid' },
    additions: [...left, ...warnings],
  };
}
