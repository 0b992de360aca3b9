/**
 * Kept for speed: flushing a folder takes as long for many new files as for one, so Sends that arrive together share
 * that work. Whoever asks while a run is under way waits for the next one, since the present one may have begun before
 * their file was there.
 */
export function sharingRuns(run: (key: string) => Promise<void>): (key: string) => Promise<void> {
  const underWay = new Map<string, { running: Promise<void>; next?: Promise<void> }>();
  const ask = (key: string): Promise<void> => {
    const known = underWay.get(key);
    if (!known) {
      const running = run(key).finally(() => underWay.delete(key));
      underWay.set(key, { running });
      return running;
    }
    known.next ??= known.running.catch(() => undefined).then(() => ask(key));
    return known.next;
  };
  return ask;
}
