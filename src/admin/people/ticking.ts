import { splitPhone } from '../../elements/phone/value.ts';
import { searchable } from '../../storage/searchable.ts';
import { openArchived } from '../../submission/records/archive.ts';
import { readHistory } from '../../submission/records/history.ts';
import type { Services } from '../../submission/services.ts';
import { searchWordsIn } from '../inbox/view.ts';
import { everyStateOf, type Finding, type FoundAnswers, linesOf } from './findings.ts';

/** Which findings start with a tick. A search finds widely, but what is ticked gets erased, or is handed to the person. */

/** A search for ada@example.org also finds nada@example.org, and nobody should have to notice that. */
function standsWholeIn(text: string, word: string): boolean {
  const escaped = word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  return new RegExp(`(?<![\\p{L}\\d][._+-]?)${escaped}(?![._-]?[\\p{L}\\d])`, 'u').test(text);
}

/** All words must be in one answer, or make up several whole answers, as a first and a last name do. */
function standTogether(words: string[], answers: string[]): boolean {
  if (answers.some((answer) => words.every((word) => standsWholeIn(answer, word)))) return true;
  const wholeAnswers = answers.map(searchWordsIn).filter((own) => own.every((word) => words.includes(word)));
  return new Set(wholeAnswers.flat()).size === words.length;
}

/** By the rows of clones, since each may be about another person. Choices are left out: Tom of North is not Tom North. */
function typedAnswersOf({ kind, form, read }: FoundAnswers, services: Services): string[][] {
  const { answered, leftovers } = openArchived(form, read, services);
  const byRow = new Map<string, string[]>();
  const add = (path: string, texts: string[]): void => {
    const row = path.slice(0, path.lastIndexOf(']') + 1);
    byRow.set(row, [...(byRow.get(row) ?? []), ...texts]);
  };
  for (const item of answered) {
    const spellings = services.elements.inputOf(item.node).spellings?.(item) ?? [];
    add(item.path, item.node.offers ? [item.raw.other ?? ''] : [item.lines.join('\n'), ...spellings]);
  }
  for (const { path, text } of leftovers) add(path, [text]);
  const { reference = '', submission } = read;
  const entries = submission && kind === 'submission' ? readHistory(submission, form).entries : [];
  add('', [reference, reference.replace('-', ''), ...entries.flatMap(({ remark }) => remark ?? [])]);
  add('', [read.record?.sender?.name ?? '', read.record?.sender?.email ?? '']);
  return [...byRow.values()];
}

/** A delivery has only its text, in which an answer may follow its question on one line. */
const withoutLeadIn = (line: string): string => line.replace(/^[^:?]*[:?] /, '');

export function isSurelyAbout(search: string, finding: Finding, services: Services): boolean {
  const rows =
    finding.kind === 'delivery' || finding.kind === 'invitation'
      ? [linesOf(finding).flatMap((line) => [line, withoutLeadIn(line)])]
      : everyStateOf(finding).flatMap((state) => typedAnswersOf(state, services));
  const [words, digits] = [searchWordsIn(search), splitPhone(search)?.digits];
  return rows
    .map((answers) => answers.map(searchable))
    .some((answers) => standTogether(words, answers) || (digits !== undefined && standTogether([digits], answers)));
}
