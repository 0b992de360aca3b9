import type { Pattern } from '../../engine/model.ts';
import { runTimed } from '../../files/timed.ts';

const LONGEST_TRY_MS = 100;
/** Enough for two tries, since the first may have been stopped only because the machine was busy. */
const ALLOWED_MS: number = 2 * LONGEST_TRY_MS;
/** Once this many patterns have been too slow in one request, no other is tried. */
const MOST_SLOW = 2;

/** Bounds the time that one request spends in the author's patterns. An answer that a pattern is too slow for fails it. */
export class PatternGuard {
  private readonly slow: Set<string> = new Set();
  private readonly results: Map<Pattern, Map<string, boolean>> = new Map();
  private millisecondsLeft: number = ALLOWED_MS;

  constructor(private readonly onSlow: (source: string) => void) {}

  /** The same question always gets the same answer, also once the time has run out. */
  matches(pattern: Pattern, text: string): boolean {
    const results = this.results.get(pattern) ?? new Map<string, boolean>();
    const result = results.get(text) ?? this.test(pattern, text);
    this.results.set(pattern, results.set(text, result));
    return result;
  }

  private test(pattern: Pattern, text: string): boolean {
    const [source] = pattern;
    if (this.slow.has(source) || this.slow.size >= MOST_SLOW) return false;
    while (this.millisecondsLeft > 0) {
      const result = this.tryOnce(new RegExp(...pattern), text);
      if (result !== undefined && this.millisecondsLeft > 0) return result;
    }
    this.slow.add(source);
    this.onSlow(source);
    this.millisecondsLeft = ALLOWED_MS;
    return false;
  }

  /** Gives nothing if the match had to be stopped. Only the match is counted, and not the setting of its timer. */
  private tryOnce(expression: RegExp, text: string): boolean | undefined {
    let result: boolean | undefined;
    let spent = LONGEST_TRY_MS;
    runTimed(() => {
      const started = performance.now();
      result = expression.test(text);
      spent = performance.now() - started;
    }, LONGEST_TRY_MS);
    this.millisecondsLeft -= spent;
    return result;
  }
}
