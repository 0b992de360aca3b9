import { distance } from 'fastest-levenshtein';

const sorted = (word: string): string => [...word].sort().join('');

/** The candidate that `word` is most likely a slip for. */
export function nearestWord(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase().slice(0, 200);
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= bestDistance) continue;
    const known = candidate.toLowerCase();
    // Two letters in the wrong order are one slip, although they take two edits.
    const apart = distance(typed, known) - (sorted(typed) === sorted(known) ? 0.5 : 0);
    if (apart < bestDistance && apart < candidate.length) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  const best = nearestWord(word, candidates);
  return best === undefined ? undefined : `Did you mean \`${best}\`?`;
}

/** Turns each of our words, with the other words that people use for it, into a table by those. */
export const byOtherWords = (table: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(table).flatMap(([ours, others]) => others.split(' ').map((other) => [other, ours])));
