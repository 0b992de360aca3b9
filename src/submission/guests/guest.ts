import { hash } from 'node:crypto';
import type { Form } from '../../definition/form.ts';
import type { Sender } from '../../storage/sender.ts';

/** Someone whom a protected form has let in by name: by a sign-in, an invitation or a program's key. */
export interface Guest {
  sender: Sender;
  /** From their invitation, by the paths of the fields, and as a record would hold them. */
  answers?: Record<string, unknown>;
}

export const senderIdOf = (...parts: string[]): string => hash('sha256', JSON.stringify(parts)).slice(0, 32);

/** A program may send any number of times, since it speaks for many people. */
export const sendsOnce = ({ access }: Form, { via }: Sender): boolean =>
  via === 'invitation' || (via === 'sign_in' && access?.kind === 'sign_in' && access.isOnce === true);
