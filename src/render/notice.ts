import type { Form, Language } from '../definition/form.ts';
import { isUnseen } from '../definition/unasked-fields.ts';
import type { Elements } from '../elements/registry.ts';
import type { Item } from '../engine/item.ts';
import { describeProblem, errorLine, fullLabel } from '../engine/messages.ts';
import type { Problem } from '../engine/model.ts';
import { hasPages } from '../engine/pages.ts';
import { itemAtPath } from '../engine/tree.ts';
import { filledLabel, labelOf } from './labels.ts';
import { onOneLine, summarise } from './summary.ts';
import type { Variables } from './templates.ts';

/** The notice above a form, with the errors and conflicts that it lists. */

export interface Notice {
  tone: 'success' | 'info' | 'warning' | 'danger';
  message: Problem;
  /** Further sentences. */
  additions?: Problem[];
  /** It concerns the wizard's open step alone. */
  isOfStep?: boolean;
}

export interface NoticeState {
  root: Item;
  notice?: Notice;
  /** The person's answers that differ from stored ones, by their paths. */
  conflicts?: { path: string; theirs: Item }[];
  /** The paths of answers that another person's change hides. */
  displaced?: string[];
  /** What was typed into an earlier version of the form, and has no place in this one. */
  dropped?: { label: string; answer: string }[];
}

interface ListedError {
  /** Missing for a `hidden` field, to which no link could lead. */
  path?: string;
  text: string;
  page: string;
}

export const fullLabelOf = (item: Item): string => fullLabel(item, labelOf);

/** The names of the pages that an item lies on, as in "Project › Dates". */
function pageNamesOf(item: Item): string[] {
  const { parent } = item;
  if (!parent) return [];
  if (!hasPages(parent)) return pageNamesOf(parent);
  const [{ tabs, tabParts }, position] = [parent.node.flags, parent.children.indexOf(item)];
  return [...pageNamesOf(parent), filledLabel(tabParts?.[position], parent) ?? tabs?.[position] ?? ''];
}

function listed(item: Item, problem: Problem, { messages }: Language): ListedError {
  const label = fullLabelOf(item);
  if (isUnseen(item.node)) return { text: errorLine(label, `${messages.error_from_link}`), page: '' };
  return {
    path: item.path,
    text: errorLine(label, describeProblem(messages, problem, item)),
    page: pageNamesOf(item).join(' › '),
  };
}

/** Those on no page come first, where they cannot be taken for a page's. */
function groupedByPage(errors: ListedError[]): { page: string; errors: ListedError[] }[] {
  const pages = new Set(['', ...errors.map(({ page }) => page)]);
  const groups = Array.from(pages, (page) => ({ page, errors: errors.filter((error) => error.page === page) }));
  return groups.filter((group) => group.errors.length);
}

export const textOfNotice = ({ message, additions = [] }: Notice, { messages }: Language): string =>
  [message, ...additions].map((sentence) => describeProblem(messages, sentence)).join(' ');

export function noticeVariables(
  { language }: Form,
  state: NoticeState,
  problems: Map<Item, Problem>,
  elements: Elements,
): Variables {
  const { root, notice, conflicts, displaced } = state;
  const answerOf = (item: Item): string => onOneLine(summarise(item, { elements, language }, true));
  const describe = (path: string): { label?: string; answer?: string } => {
    const item = itemAtPath(root, path);
    return item ? { label: fullLabelOf(item), answer: answerOf(item) } : {};
  };
  const errors = Array.from(problems, ([item, problem]) => listed(item, problem, language));
  return {
    notice: notice && { tone: notice.tone, isOfStep: notice.isOfStep, text: textOfNotice(notice, language) },
    dropped: state.dropped,
    errors,
    errorGroups: notice?.isOfStep && errors.length ? [{ errors }] : groupedByPage(errors),
    conflicts: conflicts?.map(({ path, theirs }) => {
      const { label, answer } = describe(path);
      return { path, label, storedPath: theirs.path, mine: answer, theirs: answerOf(theirs) };
    }),
    displaced: displaced?.map(describe),
  };
}
