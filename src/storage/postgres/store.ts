import { createHmac } from 'node:crypto';
import { posix } from 'node:path';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { PlainError } from '../../files/report.ts';
import { contentOfBytes } from '../content.ts';
import { FormValues } from '../files/record-folder.ts';
import { newEntries, type OutboxEntry } from '../outbox.ts';
import { withHolder } from '../pending.ts';
import { REPLACED } from '../quota.ts';
import {
  type Change,
  type Content,
  FILE_KEY,
  type FormFolder,
  RECEIPT_LIFETIME,
  type Receipt,
  STAGED_LIFETIME,
  type Store,
  type StoredRecord,
  stagedName,
} from '../store.ts';
import { isForeign, keysIn, revisionOf } from '../values-file.ts';
import { Blobs, recordOwner, STAGED } from './blobs.ts';
import { Database, describeDatabase, type Query } from './database.ts';
import { PostgresInbox } from './inbox.ts';
import { migrate } from './migrations.ts';
import { PostgresOutbox } from './outbox.ts';
import { PostgresRecords, SHARED } from './records.ts';
import { PostgresRetentions } from './retentions.ts';
import { PostgresShelves } from './shelves.ts';
import { PostgresStaging } from './staging.ts';

const HIT = `
  insert into formfolder_hits as old values ($1, now(), 1) on conflict (client) do update set
    count = case when old.since > now() - $2::interval then old.count + 1 else 1 end,
    since = case when old.since > now() - $2::interval then old.since else now() end
  returning count`;

/** Keeps all shared state in PostgreSQL, so that any request can go to any instance. */
export class PostgresStore implements Store {
  readonly blobs: Blobs;
  readonly outbox: PostgresOutbox;
  readonly submissions: PostgresRecords;
  readonly inbox: PostgresInbox;
  readonly staging: PostgresStaging;
  readonly retentions: PostgresRetentions;
  readonly shelves: PostgresShelves;
  private readonly prefills: FormValues = new FormValues();

  private constructor(
    readonly database: Database,
    readonly secret: string,
  ) {
    this.blobs = new Blobs(database);
    this.outbox = new PostgresOutbox(database, this.blobs);
    this.submissions = new PostgresRecords(database, this.blobs);
    this.inbox = new PostgresInbox(database, this.submissions);
    this.retentions = new PostgresRetentions(database);
    this.shelves = new PostgresShelves(database);
    this.staging = new PostgresStaging(database, this.blobs);
  }

  /** Connects, and brings the schema up to date unless `onlyLooks` is set. */
  static async open(url: string, secret: string, onlyLooks = false): Promise<PostgresStore> {
    const address = describeDatabase(url);
    let database: Database | undefined;
    try {
      database = new Database(url);
      await (onlyLooks ? database.query('select') : migrate(database));
    } catch (error) {
      await database?.close();
      const { message, code } = error as NodeJS.ErrnoException;
      throw error instanceof PlainError
        ? error
        : new PlainError(`The database at ${address} cannot be used: ${message || code}. Check DATABASE_URL.`);
    }
    return new PostgresStore(database, secret);
  }

  /** After a start, all waiting deliveries are tried at once, since their cause may have been mended. */
  async takeOver(): Promise<void> {
    await this.database.query('update formfolder_outbox set next_attempt_at = 0 where not failed');
  }

  async load(form: FormFolder): Promise<StoredRecord | undefined> {
    return (
      (storageModeOf(form).sharesOneRecord ? await this.submissions.shared(form) : undefined) ??
      this.prefills.get(form.folder)
    );
  }

  formsWithRecords(): Promise<string[]> {
    return this.submissions.formNames();
  }

  async commit(change: Change): Promise<void> {
    const { form, record, receipts = [], shelved = [], deliveries } = change;
    const unused = await this.database.transaction(async (query) => {
      const replaced = record ? await this.writeRecord(form, record, query) : [];
      for (const receipt of receipts) await this.addReceipt(receipt, query);
      await this.shelves.put(shelved, query);
      const entries = newEntries(change, Date.now());
      for (const [index, { payload, files }] of deliveries.entries())
        await this.outbox.add(entries[index] as OutboxEntry, payload, files, query);
      await query("select nextval('formfolder_generation')");
      return replaced;
    });
    // The caller goes on to acknowledge the change and to wake the worker, so it cannot wait for the lock's end.
    await this.database.unlock();
    await this.blobs.collect(unused);
  }

  async addReceipt({ key, digest }: Receipt, query: Query): Promise<void> {
    await query('insert into formfolder_receipts values ($1, $2, $3) on conflict do nothing', [
      key,
      digest,
      Date.now(),
    ]);
  }

  async receipt(key: string): Promise<Receipt | undefined> {
    return (await this.database.query<Receipt>('select key, digest from formfolder_receipts where key = $1', [key]))[0];
  }

  /** One number for all forms: a row for each would make their commits wait for one another. */
  async generation(): Promise<string> {
    return `${(await this.database.query('select last_value from formfolder_generation'))[0]?.last_value}`;
  }

  exclusive<T>(key: string, work: () => Promise<T>): Promise<T> {
    return this.database.locked(key, work);
  }

  async savePluginSettings(name: string, text: string): Promise<void> {
    await this.database.query(
      'insert into formfolder_plugin_settings values ($1, $2) on conflict (plugin) do update set yaml = $2, exported = false',
      [name, text],
    );
  }

  async pluginSettings(): Promise<Map<string, string>> {
    const rows = await this.database.query<{ plugin: string; yaml: string }>(
      'select plugin, yaml from formfolder_plugin_settings',
    );
    return new Map(rows.map(({ plugin, yaml }) => [plugin, yaml]));
  }

  async hit(client: string, within: 'minute' | 'hour' = 'minute'): Promise<number> {
    const [row] = await this.database.query<{ count: number }>(HIT, [this.disguised(client), `1 ${within}`]);
    return row?.count ?? 1;
  }

  async takeBackHit(client: string): Promise<void> {
    const sql = 'update formfolder_hits set count = count - 1 where client = $1 and count > 0';
    await this.database.query(sql, [this.disguised(client)]);
  }

  async sweep(): Promise<void> {
    await this.blobs.sweep(Date.now() - STAGED_LIFETIME);
    await this.database.query('delete from formfolder_receipts where created_at < $1', [Date.now() - RECEIPT_LIFETIME]);
    await this.database.query("delete from formfolder_hits where since < now() - interval '1 hour'");
  }

  async probe(): Promise<void> {
    const [row] = await this.database.query("select current_setting('transaction_read_only') as readonly");
    if (row?.readonly === 'on') throw new Error('The database is read-only.');
  }

  close(): Promise<void> {
    return this.database.close();
  }

  /** No visitor's address is kept in the clear. */
  private disguised(client: string): string {
    return createHmac('sha256', this.secret).update(client).digest('base64url');
  }

  /** Gives the blobs that may have lost their last name. */
  private async writeRecord(
    form: FormFolder,
    { text, files, own, version, edits }: NonNullable<Change['record']>,
    query: Query,
  ): Promise<string[]> {
    const hash = own?.hash ?? SHARED;
    const owner = recordOwner(form.name, hash);
    const present = await this.blobs.find(owner, undefined, query);
    const added = [...files]
      .map(([key, content]): [string, Content] => [`uploads/${key}`, content])
      .filter(([name]) => !present.has(name));
    const earlier = own ? undefined : (await this.submissions.row(form, SHARED))?.yaml;
    if (earlier && isForeign(earlier)) {
      const name = present.has('values.original.yaml')
        ? `values.original.${revisionOf(earlier)}.yaml`
        : 'values.original.yaml';
      added.push([name, contentOfBytes(earlier)]);
    }
    await this.submissions.write(form, { ...own, hash, version, edits }, Buffer.from(text), Date.now(), query);
    await this.blobs.put(owner, added, query);

    const used = keysIn(text + (edits ?? ''));
    const dropped = [...present].filter(([name]) => {
      const key = name.replace(/^uploads\//, '');
      return key !== name && FILE_KEY.test(key) && !used.has(key);
    });
    // A page that is still open may post a dropped file again, so it is kept for a while.
    const retired = dropped.map(([name, content]): [string, Content] => [
      withHolder(stagedName(form, posix.basename(name)), REPLACED),
      content,
    ]);
    const replaced = own?.sentAt ? [] : await this.blobs.put(STAGED, retired, query);
    return dropped.length
      ? [
          ...replaced,
          ...(await this.blobs.unname(
            owner,
            dropped.map(([name]) => name),
            query,
          )),
        ]
      : [];
  }
}
