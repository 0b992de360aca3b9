import { existsSync, readdirSync, rmSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { type FormVersion, VERSION_ID } from '../../definition/version.ts';
import { ignoreMissing, makeEmptyFile, TEMPORARY, writeDurably } from '../../files/durable.ts';
import { DAY } from '../store.ts';
import { removeOlderThan } from './staging.ts';
import type { Transaction } from './transaction.ts';

/**
 * Each version is a file in `submissions/.versions/`. A record names its own by an empty file, `version-<id>`. That needs
 * no flush of its own, since its name reaches the disk with that of `values.yaml`.
 */

const MARK = 'version-';

export function versionIdIn(recordFolder: string): string | undefined {
  const names = existsSync(recordFolder) ? readdirSync(recordFolder) : [];
  return names
    .filter((name) => name.startsWith(MARK))
    .map((name) => name.slice(MARK.length))
    .find((id) => VERSION_ID.test(id));
}

export const markVersion = (recordFolder: string, id: string): Promise<void> =>
  makeEmptyFile(join(recordFolder, MARK + id));

/** For a record that comes from another store, and may take the place of one with another version. */
export async function markVersionAnew(recordFolder: string, id: string): Promise<void> {
  const earlier = versionIdIn(recordFolder);
  await markVersion(recordFolder, id);
  if (earlier && earlier !== id) rmSync(join(recordFolder, MARK + earlier));
}

/** Gives a record that is there already another version. */
export async function changeVersion(recordFolder: string, id: string, transaction: Transaction): Promise<void> {
  const [earlier, path] = [versionIdIn(recordFolder), join(recordFolder, MARK + id)];
  if (!earlier) await transaction.write(path, '');
  else if (earlier !== id) transaction.move(join(recordFolder, MARK + earlier), path);
}

export class VersionFiles {
  /** The records that are being written, by the file of their version. */
  private readonly writers: Map<string, number> = new Map();
  private readonly arriving: Map<string, Promise<void>> = new Map();

  read(submissions: string, id: string): Promise<string | undefined> {
    return readFile(this.fileOf(submissions, id), 'utf8').catch(ignoreMissing);
  }

  /** Stores `version` unless it is there, and keeps it from being dropped while `work` adds a record that has it. */
  async holding<T>(submissions: string, version: FormVersion | undefined, work: () => Promise<T>): Promise<T> {
    if (!version) return work();
    const file = this.fileOf(submissions, version.id);
    this.writers.set(file, (this.writers.get(file) ?? 0) + 1);
    try {
      if (!this.arriving.has(file) && !existsSync(file)) {
        const written = writeDurably(file, version.text()).finally(() => this.arriving.delete(file));
        this.arriving.set(file, written);
      }
      await this.arriving.get(file);
      return await work();
    } finally {
      const others = (this.writers.get(file) ?? 1) - 1;
      if (others) this.writers.set(file, others);
      else this.writers.delete(file);
    }
  }

  /** Nothing is awaited here, so no Send can take the version up between the search and the removal. */
  dropIfUnused(submissions: string, id: string, recordNames: Iterable<string>): void {
    const file = this.fileOf(submissions, id);
    if (this.writers.has(file)) return;
    for (const name of recordNames) if (existsSync(join(submissions, name, MARK + id))) return;
    rmSync(file, { force: true });
  }

  /** `recordNames` is the list that Sends add to. */
  async dropAllUnused(submissions: string, recordNames: readonly string[]): Promise<void> {
    const folder = join(submissions, '.versions');
    await removeOlderThan(folder, DAY, TEMPORARY);
    const ids = ((await readdir(folder).catch(ignoreMissing)) ?? []).map((name) => name.replace(/\.json$/, ''));
    const unseen = new Set(ids.filter((id) => VERSION_ID.test(id)));
    for (let at = 0; at < recordNames.length && unseen.size; at++) {
      unseen.delete(versionIdIn(join(submissions, recordNames[at] as string)) ?? '');
      if (at % 200 === 0) await breathe();
    }
    for (const id of unseen) this.dropIfUnused(submissions, id, recordNames);
  }

  private fileOf(submissions: string, id: string): string {
    return join(submissions, '.versions', `${id}.json`);
  }
}
