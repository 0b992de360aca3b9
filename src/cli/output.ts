import { createWriteStream, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { errorCode, writeDurably } from '../files/durable.ts';

/** A file is replaced only once it is whole; a device or a pipe is written to. */
export async function writeOutput(stream: Readable, output: string | undefined): Promise<void> {
  if (output && statSync(output, { throwIfNoEntry: false })?.isFile() !== false)
    return writeDurably(resolve(output), stream);
  // Standard output may be a socket, and ending that would end it for the caller's later commands too.
  const end = Boolean(output);
  await pipeline(stream, output ? createWriteStream(output) : process.stdout, { end }).catch((error: unknown) => {
    if (errorCode(error) !== 'EPIPE') throw error;
  });
}
