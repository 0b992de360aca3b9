import { randomUUID } from 'node:crypto';
import { closeSync, fstatSync, fsync, open, openSync, statSync, writeFile, writeFileSync } from 'node:fs';
import { link, mkdir, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { sharingRuns } from './shared-runs.ts';

/** Writing that survives a crash: the bytes are flushed before the name appears, and the name before we go on. */

export type Bytes = string | Buffer | Readable | AsyncIterable<Buffer>;

const openInBackground: (path: string, flags: string, mode?: number) => Promise<number> = promisify(open);
const fsyncInBackground: (descriptor: number) => Promise<void> = promisify(fsync);
const writeInBackground: (descriptor: number, chunk: Buffer) => Promise<void> = promisify(writeFile);

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

export const isMissing = (error: unknown): boolean => /^(ENOENT|ENOTDIR|ENAMETOOLONG)$/.test(errorCode(error) ?? '');

/** For `.catch`: a file that is not there gives `undefined`. */
export function ignoreMissing(error: unknown): undefined {
  if (!isMissing(error)) throw error;
  return undefined;
}

export const TEMPORARY: RegExp = /^\..*\.[0-9a-f]{12}\.tmp$/;

export const temporaryBeside = (path: string): string =>
  join(dirname(path), `.${basename(path)}.${randomUUID().slice(-12)}.tmp`);

async function flushAlone(path: string): Promise<void> {
  // Windows cannot open a folder, and needs no flush of one.
  if (process.platform === 'win32') return;
  // Opening and closing take less time than handing them to another thread would.
  const descriptor = openSync(path, 'r');
  try {
    await fsyncInBackground(descriptor);
  } catch (error) {
    // Some network shares and the shared folders of virtual machines can flush a file, but not a folder.
    const isUnsupported = /^(EINVAL|EBADF|ENOTSUP|ENOSYS)$/.test(errorCode(error) ?? '');
    if (!isUnsupported || !fstatSync(descriptor).isDirectory()) throw error;
  } finally {
    closeSync(descriptor);
  }
}

/** Waits until a file's bytes, or the names in a folder, are on the disk. */
export const flush: (path: string) => Promise<void> = sharingRuns(flushAlone);

export async function makeFolder(path: string): Promise<void> {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
  const first = await mkdir(path, { recursive: true });
  if (!first) return;
  for (let made = path; made.length >= first.length; made = dirname(made)) await flush(dirname(made));
}

/** Writes a new file that nothing reads yet. Leaves nothing behind if it fails. `withFolder` flushes its name at the same time. */
export async function writeFlushed(path: string, bytes: Bytes, mode?: number, withFolder = false): Promise<void> {
  // Making a file may have to wait for the disk's journal.
  const descriptor = await openInBackground(path, 'w', mode);
  try {
    if (typeof bytes === 'string' || Buffer.isBuffer(bytes)) writeFileSync(descriptor, bytes);
    else for await (const chunk of bytes) await writeInBackground(descriptor, chunk);
    const flushed = await Promise.allSettled([fsyncInBackground(descriptor), withFolder && flush(dirname(path))]);
    for (const result of flushed) if (result.status === 'rejected') throw result.reason;
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

/** Its name reaches the disk with the next flush of its folder. */
export async function makeEmptyFile(path: string): Promise<void> {
  closeSync(await openInBackground(path, 'w'));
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

/** Makes a hard link, which saves copying the file. Says whether the file system allowed it. */
export function tryLink(from: string, to: string): Promise<boolean> {
  return link(from, to).then(
    () => true,
    (error: unknown) => errorCode(error) === 'EEXIST',
  );
}
