import { onTestFinished, vi } from 'vitest';

/** Moves the clock of the test's own process, and so that of a hosted site, until the test ends. */
export function letHoursPass(hours) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + hours * 3_600_000 });
  onTestFinished(() => void vi.useRealTimers());
}
