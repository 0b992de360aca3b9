import type { Change, Content } from './store.ts';

/** What waits to be delivered, in either store. */

export interface OutboxEntry {
  id: string;
  kind: string;
  form: string;
  lane?: string;
  createdAt: number;
  attempts: number;
  nextAttemptAt: number;
  /** Not tried again until someone asks for it. */
  failed: boolean;
  lastError?: string;
}

/** An entry that this process alone works on, until it calls `finish` or `postpone`. */
export interface Claim {
  entry: OutboxEntry;
  payload: unknown;
  file(name: string): Promise<Content>;
  finish(): Promise<void>;
  postpone(entry: OutboxEntry, payload: unknown): Promise<void>;
}

export interface Outbox {
  /** Oldest first. */
  list(): Promise<OutboxEntry[]>;
  claim(among?: ReadonlySet<string>): Promise<Claim | undefined>;
  /** Makes entries due now, failed ones too. */
  retry(ids: string[]): Promise<void>;
  discard(id: string): Promise<void>;
}

export function newEntries({ id, form, deliveries }: Change, createdAt: number): OutboxEntry[] {
  return deliveries.map(({ kind, lane }) => {
    return {
      id: `${id}-${kind}`,
      kind,
      form: form.name,
      lane,
      createdAt,
      attempts: 0,
      nextAttemptAt: 0,
      failed: false,
    };
  });
}
