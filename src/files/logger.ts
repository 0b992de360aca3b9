import { createRequire } from 'node:module';
import { pino } from 'pino';
import { PlainError } from './report.ts';

/** What we need of a logger; pino's fits. Never give it answers, passwords or tokens. */
export interface Logger {
  info(details: object, message: string): void;
  warn(details: object, message: string): void;
  error(details: object, message: string): void;
}

const THROWN_BY_THE_LANGUAGE: ErrorConstructor[] = [TypeError, RangeError, ReferenceError, SyntaxError];

/** A mistake in the code, rather than a fault of a disk, a database or the network. */
export const isBug = (error: unknown): boolean =>
  !(error instanceof Error) || THROWN_BY_THE_LANGUAGE.some((kind) => error instanceof kind);

/** Details for the log. A fault that we have worded, or a failed system call, needs no stack. */
export function stackOf(error: unknown): { stack?: string } {
  const explainsItself = !(error instanceof Error) || error instanceof PlainError || 'syscall' in error;
  return explainsItself ? {} : { stack: error.stack };
}

/** Readable on a terminal, JSON otherwise. */
export function createLogger(stream: NodeJS.WriteStream = process.stdout): Logger {
  // A full disk or a closed pipe under the log must not take the server down.
  stream.on('error', () => undefined);
  if (!stream.isTTY) return pino({ base: undefined, timestamp: pino.stdTimeFunctions.isoTime }, stream);
  const pretty: typeof import('pino-pretty') = createRequire(import.meta.url)('pino-pretty');
  const ignore = 'file,line,column,url';
  return pino(
    { base: undefined },
    pretty({ sync: true, destination: stream, singleLine: true, translateTime: 'SYS:HH:MM:ss', ignore }),
  );
}
