import { createHash, randomBytes } from 'node:crypto';
import { existsSync, realpathSync } from 'node:fs';
import { access, constants, readFile, rm, statfs, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MemoryStore, type Options } from 'express-rate-limit';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { errorCode, ignoreMissing, temporaryBeside, writeDurably } from '../../files/durable.ts';
import { PlainError } from '../../files/report.ts';
import {
  type Change,
  type FormFolder,
  Locked,
  RECEIPT_LIFETIME,
  type Receipt,
  type Store,
  type StoredRecord,
} from '../store.ts';
import { Turns } from '../turns.ts';
import { FileInbox } from './inbox.ts';
import { submissionsFolder } from './listing.ts';
import { acquireLock } from './lock.ts';
import { FileOutbox } from './outbox.ts';
import { FormValues, keepOriginal, prepareRecord, tidyRecord, VALUES } from './record-folder.ts';
import { FileRetentions } from './retentions.ts';
import { FileShelves } from './shelves.ts';
import { removeOlderThan, Staging } from './staging.ts';
import { FileSubmissions } from './submissions.ts';
import { Transaction } from './transaction.ts';

export interface Folders {
  root: string;
  dataDir: string;
  varDir: string;
  secret?: string;
}

async function loadSecret(varDir: string): Promise<string> {
  const path = join(varDir, 'secret');
  const known = (await readFile(path, 'utf8').catch(ignoreMissing))?.trim();
  if (known) return known;
  const secret = randomBytes(32).toString('base64url');
  await writeDurably(path, `${secret}\n`, 0o600);
  return secret;
}

/** Keeps records in the forms' folders and the rest in `var/`. One process writes; any number may read. */
export class FileStore implements Store {
  secret = '';
  readonly outbox: FileOutbox;
  readonly submissions: FileSubmissions = new FileSubmissions();
  readonly inbox: FileInbox = new FileInbox(this.submissions);
  private readonly values: FormValues = new FormValues();
  readonly staging: Staging;
  readonly retentions: FileRetentions;
  readonly shelves: FileShelves;
  private readonly turns: Turns = new Turns();
  private readonly hits: Record<'minute' | 'hour', MemoryStore> = {
    minute: new MemoryStore(),
    hour: new MemoryStore(),
  };
  readonly receipts: string;
  private readonly started: string = Date.now().toString(36);
  private readonly commits: Map<string, number> = new Map();
  private readonly releases: (() => Promise<void>)[] = [];

  constructor(private readonly folders: Folders) {
    this.outbox = new FileOutbox(folders.varDir);
    this.staging = new Staging(join(folders.varDir, 'uploads'));
    this.retentions = new FileRetentions(join(folders.varDir, 'retention.json'));
    this.shelves = new FileShelves(join(folders.varDir, 'access'));
    this.receipts = join(folders.varDir, 'receipts');
  }

  async takeOver(): Promise<void> {
    const { varDir, dataDir, secret } = this.folders;
    try {
      this.releases.push(await acquireLock(join(varDir, 'lock'), varDir));
      await this.lockData(dataDir);
      this.secret = secret ?? (await loadSecret(varDir));
      await this.outbox.takeOver();
      this.hits.minute.init({ windowMs: 60_000 } as Options);
      this.hits.hour.init({ windowMs: 3_600_000 } as Options);
      await this.staging.takeOver();
    } catch (error) {
      await this.close();
      if (!errorCode(error)) throw error;
      throw new PlainError(`The server must be able to write to ${varDir}: ${(error as Error).message}`);
    }
  }

  async load(form: FormFolder): Promise<StoredRecord | undefined> {
    return this.values.get(form.folder);
  }

  async formsWithRecords(folderNames: string[]): Promise<string[]> {
    return folderNames.filter((name) => {
      const folder = join(this.folders.dataDir, name);
      return existsSync(submissionsFolder({ name, folder })) || existsSync(join(folder, VALUES));
    });
  }

  async commit(change: Change): Promise<void> {
    const { form, record, receipts = [], shelved = [] } = change;
    const transaction = new Transaction();
    const finish = async (): Promise<void> => {
      for (const { key, digest } of receipts) await transaction.write(join(this.receipts, key), digest);
      for (const { shelf, key, value } of shelved)
        await transaction.write(this.shelves.pathOf(shelf, key), JSON.stringify(value));
      const announce = await this.outbox.prepare(change, transaction);
      await transaction.commit();
      announce();
    };
    let { folder } = form;
    try {
      if (record?.own) folder = await this.submissions.write(form, record.own, record, transaction, finish);
      else {
        // Reading it once more also makes sure that a file which has become unreadable is not replaced.
        if (record && this.values.get(folder)?.foreign) await keepOriginal(folder, transaction);
        if (record) await prepareRecord(folder, record, transaction);
        await finish();
      }
    } catch (error) {
      await transaction.abandon();
      throw error;
    }
    this.commits.set(form.name, (this.commits.get(form.name) ?? 0) + 1);
    const unused = record && !record.own?.sentAt ? await tidyRecord(folder, record.text).catch(() => []) : [];
    await Promise.allSettled(unused.map(([key, path]) => this.staging.retire(form, key, path)));
  }

  async receipt(key: string): Promise<Receipt | undefined> {
    // Hardly any post is a repeat, and asking whether the file exists costs far less than failing to read it.
    const path = join(this.receipts, key);
    const digest = existsSync(path) ? await readFile(path, 'utf8').catch(ignoreMissing) : undefined;
    return digest === undefined ? undefined : { key, digest };
  }

  async generation(form: FormFolder): Promise<string> {
    return `${this.started}.${this.commits.get(form.name) ?? 0}`;
  }

  exclusive<T>(key: string, work: () => Promise<T>): Promise<T> {
    return this.turns.take(key, work);
  }

  savePluginSettings(name: string, text: string): Promise<void> {
    return writeDurably(this.pluginSettingsFile(name), text);
  }

  pluginSettingsFile(name: string): string {
    return join(this.folders.root, 'conf/plugins', `${name}.yaml`);
  }

  async hit(client: string, within: 'minute' | 'hour' = 'minute'): Promise<number> {
    return (await this.hits[within].increment(client)).totalHits;
  }

  takeBackHit(client: string): Promise<void> {
    return this.hits.minute.decrement(client);
  }

  async sweep(): Promise<void> {
    await this.staging.sweep();
    await removeOlderThan(this.receipts, RECEIPT_LIFETIME);
  }

  async probe(): Promise<void> {
    const path = temporaryBeside(join(this.folders.varDir, 'probe'));
    await writeFile(path, 'probe').finally(() => rm(path, { force: true }));
    // A restore, or a command run as root, may have given one of these to another user.
    for (const folder of [this.outbox.folder, this.staging.folder, this.receipts, this.shelves.folder])
      await access(folder, constants.W_OK).catch(ignoreMissing);
  }

  /** Asks without writing, since a monitor may call this for every form every few seconds. */
  async probeFolder(form: FormFolder): Promise<void> {
    const folder =
      storageModeOf(form).hasPrivateLinks && existsSync(submissionsFolder(form))
        ? submissionsFolder(form)
        : form.folder;
    await access(folder, constants.W_OK);
    const { blocks, bavail } = await statfs(folder);
    // Some network file systems give no sizes at all.
    if (blocks && !bavail) throw new PlainError(`The disk of ${folder} is full.`);
  }

  async close(): Promise<void> {
    for (const hits of Object.values(this.hits)) hits.shutdown();
    await Promise.all(this.releases.splice(0).map((release) => release()));
  }

  /** Two sites may name one data folder. That may be read-only, so its lock lives among the temporary files. */
  private async lockData(dataDir: string): Promise<void> {
    const name = createHash('sha256').update(realpathSync.native(dataDir)).digest('hex').slice(0, 16);
    try {
      this.releases.push(await acquireLock(join(tmpdir(), 'formfolder-locks', name), dataDir));
    } catch (error) {
      if (error instanceof Locked) throw error;
    }
  }
}
