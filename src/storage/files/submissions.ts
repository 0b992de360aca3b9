import { existsSync, readFileSync, statSync } from 'node:fs';
import { mkdir, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { FormVersion } from '../../definition/version.ts';
import {
  flush,
  ignoreMissing,
  makeFolder,
  TEMPORARY,
  temporaryBeside,
  writeDurably,
  writeFlushed,
} from '../../files/durable.ts';
import { pacer } from '../../files/pace.ts';
import { EDITS } from '../edits.ts';
import { HISTORY } from '../history.ts';
import type { Change, FormFolder, Own, Submission, Submissions } from '../store.ts';
import { Turns } from '../turns.ts';
import { type Block, blocksOf, type Derivation, forgetRecord, hasIndex, keepOnly, removeOutdated } from './blocks.ts';
import {
  folderOf,
  hashIn,
  type Listing,
  Listings,
  nameOfRecord,
  positionIn,
  RECORD_NAME,
  sentAtIn,
  submissionsFolder,
} from './listing.ts';
import { placeUploads, prepareRecord, readRecord, VALUES } from './record-folder.ts';
import { Revisions } from './revisions.ts';
import { removeOlderThan } from './staging.ts';
import type { Transaction } from './transaction.ts';
import { changeVersion, markVersion, markVersionAnew, VersionFiles, versionIdIn } from './versions.ts';

const HOUR_MS: number = 60 * 60 * 1000;

/** The index keeps these apart, so that a new status does not make it parse any answers again. */
export const ABSTRACTS: Pick<Derivation, 'kind' | 'source'> = { kind: 'abstracts', source: VALUES };
export const STANDINGS: Pick<Derivation, 'kind' | 'source'> = { kind: 'standings', source: HISTORY };

const readIfThere = (path: string): Buffer | undefined => (existsSync(path) ? readFileSync(path) : undefined);

export function submissionIn(submissions: string, name: string): Submission {
  const folder = join(submissions, name);
  return {
    hash: hashIn(name),
    sentAt: sentAtIn(name),
    bytes: () => readFileSync(join(folder, VALUES)),
    savedAt: () => statSync(join(folder, VALUES)).mtimeMs,
    open: () => readRecord(folder),
    versionId: () => versionIdIn(folder),
    history: () => readIfThere(join(folder, HISTORY)),
    edits: () => readIfThere(join(folder, EDITS)),
  };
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
  private readonly listings: Listings = new Listings();
  private readonly knownBlocks: WeakMap<Listing, Block[]> = new WeakMap();
  /** By hash, so that a history is neither lost to another nor written into a record that is being deleted. */
  private readonly turns: Turns = new Turns();
  private readonly versions: VersionFiles = new VersionFiles();
  private readonly knownRevisions: Revisions = new Revisions();

  async tally(form: FormFolder): ReturnType<Submissions['tally']> {
    const { sent, byHash } = await this.listings.of(form);
    const newest = sent.at(-1);
    return { sent: sent.length, drafts: byHash.size - sent.length, lastSentAt: newest ? sentAtIn(newest) : undefined };
  }

  async find(form: FormFolder, hash: string): Promise<Submission | undefined> {
    const name = (await this.listings.of(form)).byHash.get(hash);
    return name ? submissionIn(submissionsFolder(form), name) : undefined;
  }

  async findAll(form: FormFolder, hashes: string[]): Promise<Submission[]> {
    const { byHash } = await this.listings.of(form);
    return hashes.flatMap((hash) => byHash.get(hash) ?? []).map((name) => submissionIn(submissionsFolder(form), name));
  }

  async *sent(form: FormFolder, { newestFirst = false } = {}): AsyncGenerator<Submission> {
    const { sent } = await this.listings.of(form);
    let name = sent.at(newestFirst ? -1 : 0);
    for (const pace = pacer(); name; ) {
      yield submissionIn(submissionsFolder(form), name);
      // Records are read synchronously, which is several times quicker; other requests get their turn here.
      await pace();
      // The list may have changed meanwhile.
      const position = positionIn(sent, name);
      name = sent[newestFirst ? position - 1 : position + Number(sent[position] === name)];
    }
  }

  async *drafts(form: FormFolder): AsyncGenerator<Submission> {
    const pace = pacer();
    for (const name of (await this.listings.of(form)).byHash.values()) {
      if (!name.startsWith('draft')) continue;
      yield submissionIn(submissionsFolder(form), name);
      await pace();
    }
  }

  async revisions(form: FormFolder): Promise<ReadonlyMap<string, string>> {
    return this.knownRevisions.of(submissionsFolder(form), await this.listings.of(form));
  }

  versionText(form: FormFolder, id: string): Promise<string | undefined> {
    return this.versions.read(submissionsFolder(form), id);
  }

  changeHistory(form: FormFolder, hash: string, change: Parameters<Submissions['changeHistory']>[2]): Promise<boolean> {
    return this.turns.take(hash, async () => {
      const submission = await this.find(form, hash);
      if (!submission?.sentAt) return false;
      const changed = change(submission.history());
      if (!changed) return true;
      await writeDurably(join(folderOf(form, submission), HISTORY), changed);
      await forgetRecord(submissionsFolder(form), nameOfRecord(submission), STANDINGS.kind);
      await this.noteChange(form);
      return true;
    });
  }

  remove(form: FormFolder, hash: string): Promise<void> {
    return this.turns.take(hash, () => this.removeNow(form, hash));
  }

  async sentNames(form: FormFolder): Promise<readonly string[]> {
    return (await this.listings.of(form)).sent;
  }

  /** The sent records in the blocks of the index. Whenever those have changed, the files of earlier ones are removed. */
  async blocks(form: FormFolder): Promise<Block[]> {
    const [listing, folder] = [await this.listings.of(form), submissionsFolder(form)];
    const known = this.knownBlocks.get(listing);
    if (known) return known;
    const blocks = blocksOf(folder, listing.sent);
    this.knownBlocks.set(listing, blocks);
    // A command may be allowed to read the records and nothing else.
    await keepOnly(folder, blocks).catch(() => undefined);
    return blocks;
  }

  /** What was worked out from the blocks so far no longer holds. */
  private async noteChange(form: FormFolder): Promise<void> {
    this.knownBlocks.delete(await this.listings.of(form));
  }

  private removeNow(form: FormFolder, hash: string): Promise<void> {
    return this.listings.changing(form, async (listing) => {
      const name = listing.byHash.get(hash);
      if (!name) return;
      const folder = submissionsFolder(form);
      const versionId = versionIdIn(join(folder, name));
      for (const each of new Set([nameOfRecord({ hash }), name])) await removeFolder(join(folder, each));
      listing.byHash.delete(hash);
      if (sentAtIn(name)) listing.sent.splice(positionIn(listing.sent, name), 1);
      this.knownBlocks.delete(listing);
      await flush(folder);
      await forgetRecord(folder, name);
      if (versionId)
        this.versions.dropIfUnused(folder, versionId, outwardFrom(positionIn(listing.sent, name), listing.sent));
    });
  }

  async tidy(form: FormFolder): Promise<void> {
    const folder = submissionsFolder(form);
    await removeOlderThan(folder, HOUR_MS, TEMPORARY);
    await this.listings.changing(form, async ({ byHash, sent }) => {
      for (const name of (await readdir(folder).catch(ignoreMissing)) ?? []) {
        const isSuperseded =
          RECORD_NAME.test(name) && name.startsWith('draft') && sentAtIn(byHash.get(hashIn(name)) ?? name);
        if (isSuperseded) await removeFolder(join(folder, name));
      }
      await this.versions.dropAllUnused(folder, sent);
    });
    await this.listings.renew(form);
    if (!hasIndex(folder)) return;
    const blocks = await this.blocks(form);
    await keepOnly(folder, blocks);
    for (const derived of [ABSTRACTS, STANDINGS]) await removeOutdated(blocks, derived);
    await this.noteChange(form);
  }

  /** Adds a record to `transaction`, runs `commit`, and gives the record's folder. */
  write(
    form: FormFolder,
    own: Own,
    record: NonNullable<Change['record']>,
    transaction: Transaction,
    commit: () => Promise<void>,
  ): Promise<string> {
    return this.adding(form, record.version, async (listing) => {
      const [name, earlier] = [nameOfRecord(own), listing.byHash.get(own.hash)];
      const folder = join(submissionsFolder(form), name);
      if (name === earlier) {
        // First, so that the earlier answers are safe before they are replaced.
        if (record.edits) await transaction.write(join(folder, EDITS), record.edits);
        if (record.version) await changeVersion(folder, record.version.id, transaction);
        await prepareRecord(folder, record, transaction);
      } else {
        const temporary = await transaction.prepare(folder);
        await mkdir(temporary);
        if (record.version) await markVersion(temporary, record.version.id);
        await placeUploads(temporary, record.files, transaction);
        await writeFlushed(join(temporary, VALUES), record.text, undefined, true);
      }
      await commit();
      await this.enter(form, own, listing);
      return folder;
    });
  }

  /** Has `fill` write a record that comes from another store. */
  restore(
    form: FormFolder,
    own: Own & { version?: FormVersion },
    fill: (folder: string) => Promise<void>,
  ): Promise<void> {
    return this.adding(form, own.version, async (listing) => {
      await makeFolder(folderOf(form, own));
      if (own.version) await markVersionAnew(folderOf(form, own), own.version.id);
      await fill(folderOf(form, own));
      await forgetRecord(submissionsFolder(form), nameOfRecord(own));
      await this.enter(form, own, listing);
    });
  }

  /** Notes a record that has been written, and removes the draft that it was. */
  private async enter(form: FormFolder, own: Own, listing: Listing): Promise<void> {
    const [name, earlier] = [nameOfRecord(own), listing.byHash.get(own.hash)];
    if (name === earlier) return own.sentAt ? this.noteEdit(form, own, listing) : undefined;
    listing.byHash.set(own.hash, name);
    if (own.sentAt) listing.sent.splice(positionIn(listing.sent, name), 0, name);
    this.knownBlocks.delete(listing);
    if (earlier) await removeFolder(join(submissionsFolder(form), earlier)).catch(() => undefined);
  }

  private async noteEdit(form: FormFolder, own: Own, listing: Listing): Promise<void> {
    this.knownRevisions.forget(listing, own.hash);
    this.knownBlocks.delete(listing);
    // The edit is stored by now, and the next sweep would find what is out of date.
    await forgetRecord(submissionsFolder(form), nameOfRecord(own)).catch(() => undefined);
  }

  private adding<T>(
    form: FormFolder,
    version: FormVersion | undefined,
    work: (listing: Listing) => Promise<T>,
  ): Promise<T> {
    return this.listings.changing(form, (listing) =>
      this.versions.holding(submissionsFolder(form), version, () => work(listing)),
    );
  }
}
