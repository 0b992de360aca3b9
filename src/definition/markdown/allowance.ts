import { runTimed } from '../../files/timed.ts';
import { MarkdownError } from './limits.ts';

const MOST_REPEATED = 10_000_000;
const MOST_SECONDS = 10;

/** What all the Markdown of one definition may use up together. */
export class Allowance {
  hasRunOut = false;
  private repeated = 0;

  constructor(private millisecondsLeft: number = MOST_SECONDS * 1000) {}

  /** Counts characters that are written once and put out many times, which could fill the memory. */
  repeat(characters: number): void {
    this.repeated += characters;
    if (this.repeated <= MOST_REPEATED) return;
    this.hasRunOut = true;
    throw new MarkdownError(
      `the empty table cells, abbreviations and links by reference in this form add more than ${MOST_REPEATED} characters`,
    );
  }

  /** marked is slow on more kinds of odd text than limits can name, so time is the last of them. */
  within(work: () => string): string {
    const started = performance.now();
    let html = '';
    const render = (): void => {
      html = work();
    };
    try {
      if (runTimed(render, Math.max(1, Math.ceil(this.millisecondsLeft)))) return html;
    } catch (error) {
      // A regular expression runs out of stack on megabytes without a break.
      throw error instanceof RangeError ? new MarkdownError('a part of it is too long') : error;
    } finally {
      this.millisecondsLeft -= performance.now() - started;
    }
    this.hasRunOut = true;
    throw new MarkdownError(
      `the Markdown of this form takes more than ${MOST_SECONDS} seconds`,
      'Look for long runs of signs that have no partner, such as * _ and [.',
    );
  }
}
