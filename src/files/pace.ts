import { setImmediate as nextTurn } from 'node:timers/promises';

/** A Send needs a few dozen turns of the event loop, and waits this long at each. */
const STRETCH_MS = 1;

/** Long work calls the function that this gives between its steps, so that visitors' requests get their turn. */
export function pacer(): () => Promise<void> | undefined {
  let since = performance.now();
  const rest = async (): Promise<void> => {
    await nextTurn();
    since = performance.now();
  };
  return () => (performance.now() - since < STRETCH_MS ? undefined : rest());
}
