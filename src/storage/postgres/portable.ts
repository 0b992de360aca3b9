import { join } from 'node:path';
import { type PackedDelivery, unpackAll } from '../outbox.ts';
import type { Content, FormFolder, Own, Receipt, Retentions } from '../store.ts';
import { type PackedRecord, type Portable, packVersion } from '../transfer.ts';
import { recordOwner, STAGED } from './blobs.ts';
import type { PostgresStore } from './store.ts';

export class PortablePostgres implements Portable {
  /** `folders` are the site's forms. The database may also hold records of forms that are gone. */
  constructor(
    private readonly store: PostgresStore,
    private readonly folders: FormFolder[],
    private readonly dataDir: string,
  ) {}

  get retentions(): Retentions {
    return this.store.retentions;
  }

  async forms(): Promise<FormFolder[]> {
    return (await this.store.submissions.formNames()).map(
      (form) => this.folders.find(({ name }) => name === form) ?? { name: form, folder: join(this.dataDir, form) },
    );
  }

  async count(form: FormFolder): Promise<number> {
    return (await this.hashes(form)).length;
  }

  async *records(form: FormFolder): AsyncGenerator<PackedRecord> {
    for (const { hash } of await this.hashes(form)) {
      const record = await this.record(form, hash);
      if (record) yield record;
    }
  }

  async record(form: FormFolder, hash: string): Promise<PackedRecord | undefined> {
    const row = await this.store.submissions.row(form, hash);
    return (
      row && {
        ...row,
        sentAt: row.sentAt ?? undefined,
        version: await packVersion(form, row.versionId ?? undefined, this.store.submissions),
        files: () => this.store.blobs.find(recordOwner(form.name, hash)),
      }
    );
  }

  async putRecord(form: FormFolder, record: PackedRecord, files: Map<string, Content>): Promise<void> {
    const { database, submissions, blobs } = this.store;
    const replaced = await database.transaction(async (query) => {
      await submissions.write(form, record, record.yaml, record.savedAt, query);
      return blobs.put(recordOwner(form.name, record.hash), files, query);
    });
    await blobs.collect(replaced);
  }

  async addFiles(form: FormFolder, { hash }: Own, files: Map<string, Content>): Promise<void> {
    const { database, blobs } = this.store;
    const owner = recordOwner(form.name, hash);
    const present = await blobs.find(owner);
    await database.transaction((query) =>
      blobs.put(
        owner,
        [...files].filter(([name]) => !present.has(name)),
        query,
      ),
    );
  }

  /** A plugin's settings are written only if they have changed since the last export, so that later edits of the file stay. */
  async exportPluginSettings(
    save: (name: string, text: string) => Promise<void>,
    hasFile: (name: string) => boolean,
  ): Promise<void> {
    const { query } = this.store.database;
    const rows = await query<{ plugin: string; yaml: string; exported: boolean }>(
      'select * from formfolder_plugin_settings',
    );
    for (const { plugin, yaml, exported } of rows) if (!exported || !hasFile(plugin)) await save(plugin, yaml);
    await query('update formfolder_plugin_settings set exported = true');
  }

  /** Settings in the database override those in the site's files. So an import deletes those that were exported to a file. */
  async importPluginSettings(hasFile: (name: string) => boolean): Promise<void> {
    const names = [...(await this.store.pluginSettings()).keys()].filter(hasFile);
    await this.store.database.query('delete from formfolder_plugin_settings where exported and plugin = any($1)', [
      names,
    ]);
  }

  deliveries(): AsyncIterable<PackedDelivery> {
    return unpackAll(this.store.outbox);
  }

  putDelivery(delivery: PackedDelivery): Promise<void> {
    return this.store.outbox.put(delivery);
  }

  removeDelivery(id: string): Promise<void> {
    return this.store.outbox.discard(id);
  }

  async *receipts(): AsyncGenerator<Receipt> {
    yield* await this.store.database.query<Receipt>('select key, digest from formfolder_receipts');
  }

  putReceipt(receipt: Receipt): Promise<void> {
    return this.store.addReceipt(receipt, this.store.database.query);
  }

  staged(): Promise<Map<string, Content>> {
    return this.store.blobs.find(STAGED);
  }

  async putStaged(name: string, content: Content): Promise<void> {
    const { database, blobs } = this.store;
    await blobs.collect(await database.transaction((query) => blobs.put(STAGED, [[name, content]], query)));
  }

  private hashes(form: FormFolder): Promise<{ hash: string }[]> {
    return this.store.database.query('select hash from formfolder_records where form = $1', [form.name]);
  }
}
