import type { Claim } from '../storage/outbox.ts';

/** Carries one kind of outbox entry to where it belongs. Throws if it has not arrived. */
export type Channel = (claim: Claim, signal: AbortSignal) => Promise<void>;

export class DeliveryFailure extends Error {
  constructor(
    message: string,
    readonly details: {
      /** Trying again would give the same result. */
      permanent?: boolean;
      /** What is left to deliver, where a part has arrived. */
      remaining?: unknown;
      /** The message without anything that a person entered. */
      forLog?: string;
    } = {},
  ) {
    super(message);
  }
}
