import type { Submission } from '../storage/store.ts';
import { referenceOf } from '../submission/records/private-link.ts';
import { readSubmission } from './records.ts';
import { searchable } from './searchable.ts';

function answersIn(value: unknown): string[] {
  if (typeof value !== 'object') return [`${value}`];
  // Generated names and the points of a drawing would match almost any number.
  const isFile = `${Object(value).path}`.startsWith('uploads/');
  return isFile ? answersIn(Object(value).file ?? '') : Object.values(value ?? {}).flatMap(answersIn);
}

/** Finds the submissions whose answers or reference hold every word of `query`. */
export function matcherFor(query: string): (submission: Submission) => boolean {
  const words = searchable(query).split(/\s+/).filter(Boolean);
  // Kept for speed: parsing a record takes many times as long as reading it. Quoting in YAML leaves runs of letters and
  // digits alone, so a record whose bytes lack one of these is ruled out without parsing. Only an escape such as
  // \uFEFF can split a run, since the search passes over what it stands for.
  const runs = words.flatMap((word) => word.match(/[\p{L}\d]+/gu) ?? []);
  return (submission) => {
    const reference = searchable(referenceOf(submission.hash));
    const holdsAll = (parts: string[], text: string): boolean =>
      parts.every((part) => text.includes(part) || reference.includes(part));
    try {
      const written = searchable(submission.bytes().toString());
      return (
        (holdsAll(runs, written) || written.includes('\\u')) &&
        holdsAll(words, searchable(answersIn(readSubmission(submission).record?.data ?? '').join('\n')))
      );
    } catch {
      return holdsAll(words, '');
    }
  };
}
