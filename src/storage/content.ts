import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { ignoreMissing } from '../files/durable.ts';
import type { FoundFile } from '../files/inside.ts';
import type { Content } from './store.ts';

export const contentOfBytes = (bytes: Buffer): Content => ({
  size: bytes.length,
  open: () => Readable.from([bytes], { objectMode: false }),
});

export const contentOfFile = ({ path, size }: FoundFile): Content => ({
  path,
  size,
  open: () => createReadStream(path),
});

export async function contentAt(path: string): Promise<Content | undefined> {
  const stats = await stat(path).catch(ignoreMissing);
  return stats && contentOfFile({ path, size: stats.size });
}
