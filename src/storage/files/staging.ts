import { mkdir, readdir, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Bytes, ignoreMissing, temporaryBeside } from '../../files/durable.ts';
import { contentAt } from '../content.ts';
import { type Content, type FormPlace, stagedName } from '../store.ts';

export async function removeOlderThan(folder: string, age: number, only?: RegExp): Promise<void> {
  for (const name of (await readdir(folder).catch(ignoreMissing)) ?? []) {
    if (only && !only.test(name)) continue;
    const stats = await stat(join(folder, name)).catch(ignoreMissing);
    if (stats && Date.now() - stats.mtimeMs >= age) await rm(join(folder, name), { recursive: true, force: true });
  }
}

/** Uploads that belong to no record: not yet, or no longer. */
export class Staging {
  constructor(readonly folder: string) {}

  async put(form: FormPlace, bytes: Bytes, keyOf: () => string): Promise<void> {
    const temporary = temporaryBeside(join(this.folder, 'upload'));
    try {
      await mkdir(this.folder, { recursive: true });
      await writeFile(temporary, bytes);
      await rename(temporary, this.pathOf(form, keyOf()));
    } finally {
      await rm(temporary, { force: true });
    }
  }

  get(form: FormPlace, key: string): Promise<Content | undefined> {
    return contentAt(this.pathOf(form, key));
  }

  async remove(form: FormPlace, keys: Iterable<string>): Promise<void> {
    for (const key of keys) await rm(this.pathOf(form, key), { force: true });
  }

  /** Takes a file out of its record but keeps it a while, since a page that is still open may post it again. */
  async retire(form: FormPlace, key: string, path: string): Promise<void> {
    try {
      await mkdir(this.folder, { recursive: true });
      await utimes(path, new Date(), new Date());
      await rename(path, this.pathOf(form, key));
    } catch {
      await rm(path, { force: true });
    }
  }

  private pathOf(form: FormPlace, key: string): string {
    return join(this.folder, stagedName(form, key));
  }
}
