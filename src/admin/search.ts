import type { Submission } from '../storage/store.ts';
import { referenceOf } from '../submission/records/private-link.ts';
import { readSubmission } from './records.ts';

/** The small letter of Σ depends on the letters around it, so its two forms count as one. */
const caseless = (text: string): string => text.normalize().toLowerCase().replaceAll('ς', 'σ');

function answersIn(value: unknown): string[] {
  if (typeof value !== 'object') return [`${value}`];
  // Generated names and the points of a drawing would match almost any number.
  const isFile = `${Object(value).path}`.startsWith('uploads/');
  return isFile ? answersIn(Object(value).file ?? '') : Object.values(value ?? {}).flatMap(answersIn);
}

/** Finds the submissions whose answers or reference hold every word of `query`. */
export function matcherFor(query: string): (submission: Submission) => boolean {
  const words = caseless(query).split(/\s+/).filter(Boolean);
  // Kept for speed: parsing a record takes many times as long as reading it. Quoting in YAML leaves runs of letters and
  // digits alone, so a record whose bytes lack one of these is ruled out without parsing.
  const runs = words.flatMap((word) => word.match(/[\p{L}\d]+/gu) ?? []);
  return (submission) => {
    const reference = caseless(referenceOf(submission.hash));
    const holdsAll = (parts: string[], text: string): boolean =>
      parts.every((part) => text.includes(part) || reference.includes(part));
    try {
      return (
        holdsAll(runs, caseless(submission.bytes().toString())) &&
        holdsAll(words, caseless(answersIn(readSubmission(submission).record?.data ?? '').join('\n')))
      );
    } catch {
      return holdsAll(words, '');
    }
  };
}
