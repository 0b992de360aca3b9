import type { PluggedSite } from '../plugins/load.ts';
import type { Store } from '../storage/store.ts';

/** A running site. */
export interface Services extends PluggedSite {
  store: Store;
  /** Started with `--dev`. */
  dev: boolean;
  /** Tells the outbox worker that there is something new. */
  wakeWorker(): void;
}
