import { suggest } from '../files/suggest.ts';

/** Looking for a near miss takes a pass over all candidates, so a file full of misses gets only so many. */
export class Suggestions {
  private left = 50;

  for(word: string, candidates: () => Iterable<string>): string | undefined {
    return this.foundBy(() => suggest(word, candidates()));
  }

  foundBy(look: () => string | undefined): string | undefined {
    return this.left-- > 0 ? look() : undefined;
  }
}
