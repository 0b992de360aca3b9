import { join } from 'node:path';
import type { Content, FormFolder, Own, Receipt } from '../store.ts';
import type { PackedRecord, Portable } from '../transfer.ts';
import { recordOwner, STAGED } from './blobs.ts';
import { SHARED } from './records.ts';
import type { PostgresStore } from './store.ts';

export class PortablePostgres implements Portable {
  /** `folders` are the site's forms. The database may also hold records of forms that are gone. */
  constructor(
    readonly store: PostgresStore,
    private readonly folders: FormFolder[],
    private readonly dataDir: string,
  ) {}

  async forms(): Promise<FormFolder[]> {
    return (await this.store.submissions.formNames()).map(
      (form) => this.folders.find(({ name }) => name === form) ?? { name: form, folder: join(this.dataDir, form) },
    );
  }

  holdsAnswersOf(): boolean {
    return true;
  }

  async sharedRecord(form: FormFolder): Promise<PackedRecord | undefined> {
    const row = await this.store.submissions.row(form, SHARED);
    return row && { hash: SHARED, yaml: row.yaml, savedAt: row.savedAt };
  }

  filesOf(form: FormFolder, { hash }: Own): Promise<Map<string, Content>> {
    return this.store.blobs.find(recordOwner(form.name, hash));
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
}
