import type { Form } from '../definition/form.ts';
import { errorCode } from '../files/durable.ts';
import { isBug, type Logger, stackOf } from '../files/logger.ts';

/** Tells whoever runs the server why a post could not be stored. */
export function logFault({ name }: Form, fault: unknown, log: Logger): void {
  const what = isBug(fault)
    ? `A mistake in formfolder or a plugin stopped a post to ${name}`
    : `Nothing could be stored for ${name}`;
  const cause = fault instanceof Error ? fault.message || errorCode(fault) : fault;
  log.error({ form: name, ...stackOf(fault) }, `${what}: ${cause}`);
}
