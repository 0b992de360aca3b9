import type { Readable } from 'node:stream';
import type { SmtpError } from './smtp-faults.ts';

/** What a mail server says that it can take. */
export interface Abilities {
  maxSize: number;
  /** Addresses such as `jürg@example.org`. */
  hasSmtpUtf8: boolean;
  isEncrypted?: boolean;
}

export interface Outgoing {
  /** Bare addresses. */
  envelope: { from: string; to: string[] };
  open(): Readable;
}

/**
 * Takes one mail away: to a mail server, or into a folder. `write` is called once the carrier's abilities are known.
 * Gives the refusals of single recipients, and throws for any other fault.
 */
export type Carrier = (
  write: (abilities: Abilities) => Promise<Outgoing>,
  signal?: AbortSignal,
) => Promise<SmtpError[]>;
