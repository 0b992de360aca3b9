import type { Pattern } from '../engine/model.ts';
import { runTimed } from '../files/timed.ts';

const SLICE_MS = 100;
/** Past this many slow patterns in one request, the rest are not tried. */
const MOST_SLOW = 2;

const compiled: WeakMap<Pattern, RegExp> = new WeakMap();

/** Bounds the time that one request spends in the author's patterns. An answer that a pattern is too slow for fails it. */
export class PatternGuard {
  private readonly results: Map<Pattern, Map<string, boolean>> = new Map();
  private readonly slow: Set<string> = new Set();
  private wanted?: [Pattern, string][];

  constructor(
    private readonly isNeeded: boolean,
    private readonly onSlow: (source: string) => void,
  ) {}

  matches(pattern: Pattern, text: string): boolean {
    if (!this.results.get(pattern)?.has(text)) {
      if (this.wanted) this.wanted.push([pattern, text]);
      else this.test([[pattern, text]]);
    }
    return this.results.get(pattern)?.get(text) ?? false;
  }

  /** A timer costs far more than a match, so `rehearse` is run to learn all that will be asked, and one timer covers them. */
  prepare(rehearse: () => void): void {
    if (!this.isNeeded) return;
    const wanted: [Pattern, string][] = [];
    this.wanted = wanted;
    rehearse();
    this.wanted = undefined;
    if (wanted.length) this.test(wanted);
  }

  private test(pairs: [Pattern, string][]): void {
    let next = 0;
    let retried = false;
    const work = (): void => {
      for (; next < pairs.length; next++) {
        const [pattern, text] = pairs[next] as [Pattern, string];
        const expression = compiled.get(pattern) ?? new RegExp(...pattern);
        compiled.set(pattern, expression);
        const isSpent = this.slow.has(pattern[0]) || this.slow.size >= MOST_SLOW;
        const results = this.results.get(pattern) ?? new Map();
        this.results.set(pattern, results.set(text, !isSpent && expression.test(text)));
      }
    };
    while (!runTimed(work, SLICE_MS) && next < pairs.length) {
      // The first time may be a busy machine's fault.
      const [source] = (pairs[next] as [Pattern, string])[0];
      if (retried && !this.slow.has(source)) {
        this.slow.add(source);
        this.onSlow(source);
      }
      retried = true;
    }
  }
}
