import { readFile, rename, rm } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import {
  type Bytes,
  flush,
  ignoreMissing,
  makeFolder,
  publish,
  temporaryBeside,
  tryLink,
  writeFlushed,
} from '../../files/durable.ts';
import type { Content } from '../store.ts';

const JOURNAL = 'journal.json';

/** Puts a copy of `content` at `path`, flushed. Its folder is still to be flushed. */
export async function placeContent(content: Content, path: string): Promise<void> {
  if (content.path && (await tryLink(content.path, path))) return flush(path);
  const temporary = temporaryBeside(path);
  await writeFlushed(temporary, content.open());
  await rename(temporary, path);
}

/**
 * Changes several files as one. All are first written under temporary names, which is where a full disk
 * shows; then they are renamed. A folder given to `lead` goes first and carries a journal of the other
 * renames, so that `replay` can finish them after a crash.
 */
export class Transaction {
  private readonly renames: [from: string, to: string][] = [];
  private readonly litter: string[] = [];
  private leader?: [from: string, to: string];

  /** Gives the name under which to prepare what is to appear at `path`. */
  async prepare(path: string): Promise<string> {
    const temporary = temporaryBeside(path);
    await makeFolder(dirname(path));
    this.renames.push([temporary, path]);
    this.litter.push(temporary);
    return temporary;
  }

  async write(path: string, bytes: Bytes, mode?: number): Promise<void> {
    await writeFlushed(await this.prepare(path), bytes, mode);
  }

  /** Renames a file that is there already. */
  move(from: string, to: string): void {
    this.renames.push([from, to]);
  }

  async lead(path: string): Promise<string> {
    const temporary = await this.prepare(path);
    this.leader = this.renames.pop();
    return temporary;
  }

  /** For a file that is put in place at once, since nothing refers to it before the commit. */
  removeOnFailure(path: string): void {
    this.litter.push(path);
  }

  async commit(): Promise<void> {
    if (this.leader) {
      const [from, to] = this.leader;
      const journal = this.renames.map((pair) => pair.map((path) => relative(to, path)));
      await writeFlushed(join(from, JOURNAL), JSON.stringify(journal));
      await Promise.all([from, ...new Set(this.renames.map(([path]) => dirname(path)))].map(flush));
      await rename(from, to);
      this.litter.push(to);
      await flush(dirname(to));
    }
    for (const [from, to] of this.renames) {
      await rename(from, to);
      // From here on something refers to the files, so they stay whatever happens.
      this.litter.length = 0;
    }
    await Promise.all([...new Set(this.renames.map(([, path]) => dirname(path)))].map(flush));
  }

  async abandon(): Promise<void> {
    await Promise.allSettled(this.litter.map((path) => rm(path, { recursive: true, force: true })));
  }

  static async replay(folder: string): Promise<void> {
    const journal = await readFile(join(folder, JOURNAL), 'utf8').catch(ignoreMissing);
    for (const [from, to] of JSON.parse(journal ?? '[]') as [string, string][]) {
      await publish(resolve(folder, from), resolve(folder, to)).catch(ignoreMissing);
    }
  }
}
