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

/** An entry with all that it holds. */
export interface PackedDelivery {
  entry: OutboxEntry;
  payload: unknown;
  files: Map<string, Content>;
}

/** The kind of an entry that is never delivered, but holds the files that a mail could not carry. */
export const KEPT = 'files';

/** All mail goes to one server. Anything else goes where its form says. */
export const destinationOf = ({ kind, form }: OutboxEntry): string => (kind === 'mail' ? kind : `${kind} ${form}`);

export interface Wanted {
  /** Only these ids. */
  among?: ReadonlySet<string>;
  /** None for these destinations. */
  busy?: ReadonlySet<string>;
}

export interface Outbox {
  /** What waits or has failed, oldest first. */
  list(): Promise<OutboxEntry[]>;
  /** The entries of the kind `KEPT`, which `list` and `claim` pass over. */
  kept(): Promise<OutboxEntry[]>;
  /** Reads an entry without claiming it. Gives nothing for one that cannot be read. */
  open(id: string): Promise<PackedDelivery | undefined>;
  /** Adds an entry. One that is there already gets the new payload, and these files beside its own. */
  put(delivery: PackedDelivery): Promise<void>;
  /** The due entry with the fewest attempts, so that those which keep hanging do not stand before new ones. */
  claim(wanted?: Wanted): Promise<Claim | undefined>;
  /** Makes entries due now, failed ones too. */
  retry(ids: string[]): Promise<void>;
  discard(id: string): Promise<void>;
}

/** Every entry that can be read, kept files too. */
export async function* unpackAll(outbox: Pick<Outbox, 'list' | 'kept' | 'open'>): AsyncGenerator<PackedDelivery> {
  for (const { id } of [...(await outbox.list()), ...(await outbox.kept())]) {
    const delivery = await outbox.open(id);
    if (delivery) yield delivery;
  }
}

export function newEntries({ id, form, deliveries }: Change, createdAt: number): OutboxEntry[] {
  return deliveries.map(({ kind, slot = kind, lane }) => {
    return {
      id: `${id}-${slot}`,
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
