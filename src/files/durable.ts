import { randomBytes } from 'node:crypto';
import { link, mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Readable } from 'node:stream';

/** Writing that survives a crash: the bytes are flushed before the name appears, and the name before we go on. */

export type Bytes = string | Buffer | Readable | AsyncIterable<Buffer>;

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

export const isMissing = (error: unknown): boolean => /^(ENOENT|ENOTDIR|ENAMETOOLONG)$/.test(errorCode(error) ?? '');

/** For `.catch`: a file that is not there gives `undefined`. */
export function ignoreMissing(error: unknown): undefined {
  if (!isMissing(error)) throw error;
  return undefined;
}

export const TEMPORARY: RegExp = /^\..*\.[0-9a-f]{12}\.tmp$/;

export const temporaryBeside = (path: string): string =>
  join(dirname(path), `.${basename(path)}.${randomBytes(6).toString('hex')}.tmp`);

export async function flush(path: string): Promise<void> {
  // Windows cannot open a folder, and needs no flush of one.
  if (process.platform === 'win32') return;
  const handle = await open(path, 'r');
  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}

export async function makeFolder(path: string): Promise<void> {
  const first = await mkdir(path, { recursive: true });
  if (!first) return;
  for (let made = path; made.length >= first.length; made = dirname(made)) await flush(dirname(made));
}

/** Writes a new file that nothing reads yet. Leaves nothing behind if it fails. */
export async function writeFlushed(path: string, bytes: Bytes, mode?: number): Promise<void> {
  const handle = await open(path, 'w', mode);
  try {
    await writeFile(handle, bytes);
    await handle.sync();
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  } finally {
    await handle.close();
  }
}

export async function publish(temporary: string, path: string): Promise<void> {
  await rename(temporary, path);
  await flush(dirname(path));
}

/** Creates or replaces a file; a reader sees the old one or the new one, whole. */
export async function writeDurably(path: string, bytes: Bytes, mode?: number): Promise<void> {
  const temporary = temporaryBeside(path);
  await makeFolder(dirname(path));
  await writeFlushed(temporary, bytes, mode);
  await publish(temporary, path).catch(async (error: unknown) => {
    await rm(temporary, { force: true });
    throw error;
  });
}

/** A second name for a file costs no copy. Says whether the file system allowed it. */
export function tryLink(from: string, to: string): Promise<boolean> {
  return link(from, to).then(
    () => true,
    (error: unknown) => errorCode(error) === 'EEXIST',
  );
}
