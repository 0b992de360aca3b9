import type { Claim } from '../storage/outbox.ts';

/** Carries one kind of outbox entry to where it belongs. Throws if it has not arrived. */
export type Deliver = (claim: Claim, signal: AbortSignal) => Promise<void>;

export interface Channel {
  deliver: Deliver;
  /** How many deliveries one destination gets at a time. */
  atOnce: number;
}

export class DeliveryFailure extends Error {
  constructor(
    message: string,
    readonly details: {
      /** Trying again would give the same result. */
      permanent?: boolean;
      /** The moment before which the receiver wants no further try. */
      notBefore?: number;
      /** What is left to deliver, where a part has arrived. */
      remaining?: unknown;
      /** Set where a mistake in the code is among the causes. */
      bug?: unknown;
      /** The message without anything that a person entered. */
      forLog?: string;
    } = {},
  ) {
    super(message);
  }
}
