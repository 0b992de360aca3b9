import { randomUUID } from 'node:crypto';
import { type FileHandle, mkdir, open, readdir, rename, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { type Bytes, ignoreMissing, TEMPORARY, temporaryBeside } from '../../files/durable.ts';
import { contentAt } from '../content.ts';
import { splitName, withHolder, withinQuota } from '../pending.ts';
import { NoRoom, type PendingFile, type Quota, REPLACED } from '../quota.ts';
import { type Content, type FormFolder, STAGED_LIFETIME, type StagedFiles, stagedName } from '../store.ts';

export async function removeOlderThan(folder: string, age: number, only?: RegExp): Promise<void> {
  for (const name of (await readdir(folder).catch(ignoreMissing)) ?? []) {
    if (only && !only.test(name)) continue;
    const stats = await stat(join(folder, name)).catch(ignoreMissing);
    if (stats && Date.now() - stats.mtimeMs >= age) await rm(join(folder, name), { recursive: true, force: true });
  }
}

interface Entry extends PendingFile {
  path: string;
  /** Open while the upload arrives. It must be closed on deleting, or the disk does not get the space back. */
  handle?: FileHandle;
}

/** Uploads that have not been saved yet, or that a later Save has replaced. Only the process that writes may use them. */
export class Staging implements StagedFiles {
  /** By their names without the holder. */
  private readonly entries: Map<string, Entry> = new Map();

  constructor(readonly folder: string) {}

  async takeOver(): Promise<void> {
    await removeOlderThan(this.folder, 0, TEMPORARY);
    for (const name of (await readdir(this.folder).catch(ignoreMissing)) ?? []) {
      const stats = await stat(join(this.folder, name)).catch(ignoreMissing);
      if (stats?.isFile()) this.note(name, stats.size, stats.mtimeMs);
    }
  }

  async put(form: FormFolder, bytes: Bytes, keyOf: () => string, quota?: Quota): Promise<void> {
    await mkdir(this.folder, { recursive: true });
    const [name, path] = [randomUUID(), temporaryBeside(join(this.folder, 'upload'))];
    const handle = await open(path, 'w');
    const entry = { name, path, handle, holder: quota?.holder ?? '', size: 0, since: Date.now(), isArriving: true };
    const claim = async (size: number): Promise<void> => void Object.assign(entry, { size, since: Date.now() });
    this.entries.set(name, entry);
    try {
      for await (const chunk of withinQuota(bytes, this, { name, claim }, quota)) await handle.appendFile(chunk);
      await handle.close();
      const finalName = withHolder(stagedName(form, keyOf()), entry.holder);
      await rename(path, join(this.folder, finalName));
      this.entries.delete(name);
      this.note(finalName, entry.size, Date.now(), Boolean(quota));
    } catch (error) {
      const hasGivenWay = !this.entries.has(name);
      await this.drop([name]);
      throw hasGivenWay ? new NoRoom('forAll') : error;
    }
  }

  async get(form: FormFolder, key: string): Promise<Content | undefined> {
    const entry = this.entries.get(stagedName(form, key));
    return entry && contentAt(entry.path);
  }

  remove(form: FormFolder, keys: string[]): Promise<void> {
    return this.drop(keys.map((key) => stagedName(form, key)));
  }

  /** Takes a file out of its record but keeps it a while, since a page that is still open may post it again. */
  async retire(form: FormFolder, key: string, path: string): Promise<void> {
    const name = withHolder(stagedName(form, key), REPLACED);
    try {
      await this.drop([name]);
      await mkdir(this.folder, { recursive: true });
      await utimes(path, new Date(), new Date());
      const { size } = await stat(path);
      await rename(path, join(this.folder, name));
      this.note(name, size, Date.now());
    } catch {
      await rm(path, { force: true });
    }
  }

  async list(): Promise<PendingFile[]> {
    return [...this.entries.values()];
  }

  async markWaiting(names: string[]): Promise<void> {
    for (const { name } of names.map(splitName)) {
      const entry = this.entries.get(name);
      if (entry) entry.isArriving = false;
    }
  }

  async drop(names: string[]): Promise<void> {
    for (const { name } of names.map(splitName)) {
      const entry = this.entries.get(name);
      if (!entry) continue;
      this.entries.delete(name);
      await entry.handle?.close().catch(() => undefined);
      await rm(entry.path, { force: true });
    }
  }

  /** Also forgets the files that someone has deleted by hand. */
  async sweep(): Promise<void> {
    await removeOlderThan(this.folder, STAGED_LIFETIME);
    for (const { name, path, handle } of [...this.entries.values()])
      if (!handle && !(await contentAt(path))) await this.drop([name]);
  }

  private note(fullName: string, size: number, since: number, isArriving = false): void {
    const { name, holder } = splitName(fullName);
    this.entries.set(name, {
      name: fullName,
      path: join(this.folder, fullName),
      holder,
      size,
      since,
      isArriving,
    });
  }
}
