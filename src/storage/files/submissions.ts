import { readFileSync, statSync } from 'node:fs';
import { mkdir, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import type { FormVersion } from '../../definition/version.ts';
import { flush, ignoreMissing, makeFolder, TEMPORARY, temporaryBeside, writeFlushed } from '../../files/durable.ts';
import type { Change, FormFolder, Own, Submission, Submissions } from '../store.ts';
import { placeUploads, prepareRecord, readRecord, VALUES } from './record-folder.ts';
import { removeOlderThan } from './staging.ts';
import type { Transaction } from './transaction.ts';
import { markVersion, VersionFiles, versionIdIn } from './versions.ts';

/** Each person's record is a folder: `draft-<hash>`, and once sent `<time>-<hash>`, so that names sort by age. */

const NAME = /^(draft|\d{8}T\d{9}Z)-[0-9a-f]{32}$/;
const HOUR_MS: number = 60 * 60 * 1000;

const hashIn = (name: string): string => name.slice(-32);
const nameOf = ({ hash, sentAt }: Own): string =>
  `${sentAt ? new Date(sentAt).toISOString().replace(/[-:.]/g, '') : 'draft'}-${hash}`;

function sentAtIn(name: string): number | undefined {
  if (name.startsWith('draft')) return undefined;
  return Date.parse(name.replace(/^(....)(..)(..T..)(..)(..)(...Z).*/, '$1-$2-$3:$4:$5.$6'));
}

export const submissionsFolder = (form: FormFolder): string => join(form.folder, 'submissions');

export const folderOf = (form: FormFolder, own: Own): string => join(submissionsFolder(form), nameOf(own));

/** The names in one form's folder, so that no request has to list it. */
interface Index {
  /** Oldest first. */
  sent: string[];
  byHash: Map<string, string>;
  /** The folder's time of change, by which we notice what someone did by hand. */
  stamp?: number;
  writers: number;
}

const stampOf = (folder: string): number | undefined => statSync(folder, { throwIfNoEntry: false })?.ctimeMs;

async function readIndex(folder: string): Promise<Index> {
  const stamp = stampOf(folder);
  const names = ((await readdir(folder).catch(ignoreMissing)) ?? []).filter((name) => NAME.test(name)).sort();
  const sent = names.filter((name) => !name.startsWith('draft'));
  const byHash = new Map<string, string>();
  // A crash may leave a draft beside the record that it became. The record sorts first, and wins.
  for (const name of names) if (!byHash.has(hashIn(name))) byHash.set(hashIn(name), name);
  return { sent, byHash, stamp, writers: 0 };
}

function positionIn(sorted: string[], name: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as string) < name) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The records of one version were sent one after another, so those nearest to `position` are the likeliest to share it. */
function* outwardFrom(position: number, names: string[]): Generator<string> {
  for (let distance = 0; distance < names.length; distance++) {
    for (const name of [names[position + distance], names[position - distance - 1]]) if (name) yield name;
  }
}

async function removeFolder(path: string): Promise<void> {
  // Renamed first, so that a crash never leaves half a record.
  const doomed = temporaryBeside(path);
  await rename(path, doomed).catch(ignoreMissing);
  await rm(doomed, { recursive: true, force: true });
}

export class FileSubmissions implements Submissions {
  private readonly indexes: Map<string, Promise<Index>> = new Map();
  private readonly versions: VersionFiles = new VersionFiles();

  async tally(form: FormFolder): ReturnType<Submissions['tally']> {
    const { sent, byHash } = await this.index(form);
    const newest = sent.at(-1);
    return { sent: sent.length, drafts: byHash.size - sent.length, lastSentAt: newest ? sentAtIn(newest) : undefined };
  }

  async find(form: FormFolder, hash: string): Promise<Submission | undefined> {
    const name = (await this.index(form)).byHash.get(hash);
    return name ? this.submission(form, name) : undefined;
  }

  async *sent(form: FormFolder, { newestFirst = false, skip = 0 } = {}): AsyncGenerator<Submission> {
    const { sent } = await this.index(form);
    let name = sent[newestFirst ? sent.length - 1 - skip : skip];
    for (let count = 1; name; count++) {
      yield this.submission(form, name);
      // Records are read synchronously, which is several times quicker; other requests get their turn here.
      if (count % 50 === 0) await breathe();
      // The list may have changed meanwhile.
      const position = positionIn(sent, name);
      name = sent[newestFirst ? position - 1 : position + Number(sent[position] === name)];
    }
  }

  async *drafts(form: FormFolder): AsyncGenerator<Submission> {
    for (const name of (await this.index(form)).byHash.values()) {
      if (name.startsWith('draft')) yield this.submission(form, name);
    }
  }

  versionText(form: FormFolder, id: string): Promise<string | undefined> {
    return this.versions.read(submissionsFolder(form), id);
  }

  remove(form: FormFolder, hash: string): Promise<void> {
    return this.changing(form, async (index) => {
      const name = index.byHash.get(hash);
      if (!name) return;
      const folder = submissionsFolder(form);
      const versionId = versionIdIn(join(folder, name));
      for (const each of new Set([nameOf({ hash }), name])) await removeFolder(join(folder, each));
      index.byHash.delete(hash);
      if (sentAtIn(name)) index.sent.splice(positionIn(index.sent, name), 1);
      await flush(folder);
      if (versionId)
        this.versions.dropIfUnused(folder, versionId, outwardFrom(positionIn(index.sent, name), index.sent));
    });
  }

  async tidy(form: FormFolder): Promise<void> {
    const folder = submissionsFolder(form);
    await removeOlderThan(folder, HOUR_MS, TEMPORARY);
    await this.changing(form, async ({ byHash, sent }) => {
      for (const name of (await readdir(folder).catch(ignoreMissing)) ?? []) {
        const isSuperseded = NAME.test(name) && name.startsWith('draft') && sentAtIn(byHash.get(hashIn(name)) ?? name);
        if (isSuperseded) await removeFolder(join(folder, name));
      }
      await this.versions.dropAllUnused(folder, sent);
    });
  }

  /** Adds a record to `transaction`, runs `commit`, and gives the record's folder. */
  write(
    form: FormFolder,
    own: Own,
    record: NonNullable<Change['record']>,
    transaction: Transaction,
    commit: () => Promise<void>,
  ): Promise<string> {
    return this.adding(form, record.version, async (index) => {
      const [name, earlier] = [nameOf(own), index.byHash.get(own.hash)];
      const folder = join(submissionsFolder(form), name);
      if (name === earlier) await prepareRecord(folder, record, transaction);
      else {
        const temporary = await transaction.prepare(folder);
        await mkdir(temporary);
        if (record.version) await markVersion(temporary, record.version.id);
        await placeUploads(temporary, record.files, transaction);
        await writeFlushed(join(temporary, VALUES), record.text, undefined, true);
      }
      await commit();
      await this.enter(form, own, index);
      return folder;
    });
  }

  /** Has `fill` write a record that comes from another store. */
  restore(
    form: FormFolder,
    own: Own & { version?: FormVersion },
    fill: (folder: string) => Promise<void>,
  ): Promise<void> {
    return this.adding(form, own.version, async (index) => {
      await makeFolder(folderOf(form, own));
      if (own.version) await markVersion(folderOf(form, own), own.version.id);
      await fill(folderOf(form, own));
      await this.enter(form, own, index);
    });
  }

  /** Notes a record that has been written, and removes the draft that it was. */
  private async enter(form: FormFolder, own: Own, index: Index): Promise<void> {
    const [name, earlier] = [nameOf(own), index.byHash.get(own.hash)];
    if (name === earlier) return;
    index.byHash.set(own.hash, name);
    if (own.sentAt) index.sent.splice(positionIn(index.sent, name), 0, name);
    if (earlier) await removeFolder(join(submissionsFolder(form), earlier)).catch(() => undefined);
  }

  private submission(form: FormFolder, name: string): Submission {
    const folder = join(submissionsFolder(form), name);
    return {
      hash: hashIn(name),
      sentAt: sentAtIn(name),
      bytes: () => readFileSync(join(folder, VALUES)),
      open: () => readRecord(folder),
      versionId: () => versionIdIn(folder),
    };
  }

  private adding<T>(
    form: FormFolder,
    version: FormVersion | undefined,
    work: (index: Index) => Promise<T>,
  ): Promise<T> {
    return this.changing(form, (index) => this.versions.holding(submissionsFolder(form), version, () => work(index)));
  }

  private async changing<T>(form: FormFolder, work: (index: Index) => Promise<T>): Promise<T> {
    const index = await this.index(form, 1);
    try {
      return await work(index);
    } finally {
      if (!--index.writers) index.stamp = stampOf(submissionsFolder(form));
    }
  }

  private async index(form: FormFolder, writers = 0): Promise<Index> {
    const folder = submissionsFolder(form);
    for (let isFresh = false; ; isFresh = true) {
      const known = this.indexes.get(folder);
      const index = await known?.catch((error: unknown) => {
        this.indexes.delete(folder);
        throw error;
      });
      if (known !== this.indexes.get(folder)) continue;
      if (index && (isFresh || index.writers || index.stamp === stampOf(folder))) {
        index.writers += writers;
        return index;
      }
      this.indexes.set(folder, readIndex(folder));
    }
  }
}
