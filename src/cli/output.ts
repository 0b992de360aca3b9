import { createWriteStream, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { errorCode, writeDurably } from '../files/durable.ts';

/** A file is replaced only once it is whole; a device or a pipe is written to. */
export async function writeOutput(stream: Readable, output: string | undefined): Promise<void> {
  if (output && statSync(output, { throwIfNoEntry: false })?.isFile() !== false)
    return writeDurably(resolve(output), stream);
  await pipeline(stream, output ? createWriteStream(output) : process.stdout).catch((error: unknown) => {
    if (errorCode(error) !== 'EPIPE') throw error;
  });
}
