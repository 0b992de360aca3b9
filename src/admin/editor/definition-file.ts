import { accessSync, constants, existsSync, lstatSync, readFileSync, renameSync, type Stats } from 'node:fs';
import { chmod, chown, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { decodeText } from '../../files/decode.ts';
import { flush, ignoreMissing, makeFolder, temporaryBeside, writeFlushed } from '../../files/durable.ts';

/** A definition on the disk. The editor works on text with `\n` line ends, and a missing file counts as empty. */

const MARK = '\ufeff';
const MAY_BE_WRITTEN = 0o222;

function bytesAt(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    return ignoreMissing(error) ?? Buffer.alloc(0);
  }
}

const statsAt = (path: string): Stats | undefined => (existsSync(path) ? lstatSync(path) : undefined);

export const textOfDefinition = (path: string): string => decodeText(bytesAt(path));

/** The permissions count also for root, who could ignore them, since they show what the site's owner wants. */
export function canBeWritten(path: string): boolean {
  const stats = statsAt(path);
  if (!stats) return canBeWritten(dirname(path));
  try {
    accessSync(path, constants.W_OK);
  } catch {
    return false;
  }
  return (stats.mode & MAY_BE_WRITTEN) !== 0 && (!stats.isFile() || canBeWritten(dirname(path)));
}

/** What a link leads to may be the definition of other forms too. */
export const isLink = (path: string): boolean => statsAt(path)?.isSymbolicLink() ?? false;

/** So that git shows only the lines that have changed. The encoding becomes UTF-8, whatever it was. */
function inStyleOf(earlier: Buffer, text: string): string {
  const start = earlier.toString('utf8', 0, 3) === MARK ? MARK : '';
  return start + (/\r\0*\n/.test(earlier.toString('latin1')) ? text.replaceAll('\n', '\r\n') : text);
}

/** Replaces the file as a whole, unless it no longer says `expected`. Says whether it did. */
export async function replaceDefinition(path: string, expected: string, text: string): Promise<boolean> {
  const [temporary, stats] = [temporaryBeside(path), statsAt(path)];
  await makeFolder(dirname(path));
  try {
    await writeFlushed(temporary, inStyleOf(bytesAt(path), text), stats?.mode);
    if (stats) await chmod(temporary, stats.mode);
    // Only root may give a file away.
    if (stats) await chown(temporary, stats.uid, stats.gid).catch(() => undefined);
    // No other program waits for our locks, so nothing may come between this look and the renaming.
    if (textOfDefinition(path) !== expected) return false;
    renameSync(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
  await flush(dirname(path));
  return true;
}
