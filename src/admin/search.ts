import type { Submission } from '../storage/store.ts';
import { referenceOf } from '../submission/records/private-link.ts';
import { read } from './records.ts';

const fold = (text: string): string => text.normalize().toLowerCase();

function answersIn(value: unknown): string[] {
  if (typeof value !== 'object') return [`${value}`];
  // Generated names and the points of a drawing would match almost any number.
  const isFile = `${Object(value).path}`.startsWith('uploads/');
  return isFile ? answersIn(Object(value).file ?? '') : Object.values(value ?? {}).flatMap(answersIn);
}

/** Finds the submissions whose answers or reference hold every word of `query`. */
export function matcherFor(query: string): (submission: Submission) => boolean {
  const words = fold(query).split(/\s+/).filter(Boolean);
  // Quoting in YAML leaves runs of letters and digits alone, so most records are ruled out without parsing.
  const runs = words.flatMap((word) => word.match(/[\p{L}\d]+/gu) ?? []);
  return (submission) => {
    const reference = fold(referenceOf(submission.hash));
    const holdsAll = (parts: string[], text: string): boolean =>
      parts.every((part) => text.includes(part) || reference.includes(part));
    try {
      return (
        holdsAll(runs, fold(submission.bytes().toString())) &&
        holdsAll(words, fold(answersIn(read(submission).record?.data ?? '').join('\n')))
      );
    } catch {
      return holdsAll(words, '');
    }
  };
}
