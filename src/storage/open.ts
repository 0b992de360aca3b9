import { existsSync } from 'node:fs';
import { PlainError } from '../files/report.ts';
import { FileStore, type Folders } from './files/store.ts';
import type { PostgresStore } from './postgres/store.ts';
import type { FormFolder, Store } from './store.ts';
import { type Transferred, transfer } from './transfer.ts';

export interface StoreSettings extends Folders {
  database?: string;
}

async function openDatabase(url: string, secret: string | undefined): Promise<PostgresStore> {
  if (!secret) {
    throw new PlainError(
      'With a database, FORMFOLDER_SECRET must be set, to the same value on every instance. Take the content of var/secret if the site has one, or make one with `openssl rand -base64 32`.',
    );
  }
  return (await import('./postgres/store.ts')).PostgresStore.open(url, secret);
}

/** The site's store, ready to be read. It may be written once `takeOver` has succeeded. */
export async function openStore(settings: StoreSettings): Promise<Store> {
  return settings.database ? openDatabase(settings.database, settings.secret) : new FileStore(settings);
}

/** `import` copies the site's files into its database, and `export` the other way. */
export async function moveStore(
  direction: 'import' | 'export',
  settings: StoreSettings,
  forms: FormFolder[],
  onProgress: (share: number) => void,
): Promise<Transferred> {
  if (!settings.database) throw new PlainError('Set DATABASE_URL to the database.');
  const [{ PortableFiles }, { PortablePostgres }] = await Promise.all([
    import('./files/portable.ts'),
    import('./postgres/portable.ts'),
  ]);
  const database = await openDatabase(settings.database, settings.secret);
  const files = new FileStore(settings);
  try {
    await files.takeOver();
    const [onDisk, inDatabase] = [
      new PortableFiles(files, forms),
      new PortablePostgres(database, forms, settings.dataDir),
    ];
    const hasFile = (plugin: string): boolean => existsSync(files.pluginSettingsFile(plugin));
    if (direction === 'import') {
      await inDatabase.importPluginSettings(hasFile);
      return await transfer(onDisk, inDatabase, onProgress);
    }
    await inDatabase.exportPluginSettings((plugin, text) => files.savePluginSettings(plugin, text), hasFile);
    return await transfer(inDatabase, onDisk, onProgress);
  } finally {
    await Promise.all([files.close(), database.close()]);
  }
}

/** The store for a command that must change nothing, not even the schema of a database. It needs no secret. */
export async function openStoreToLook(settings: StoreSettings): Promise<Store> {
  if (!settings.database) return new FileStore(settings);
  return (await import('./postgres/store.ts')).PostgresStore.open(settings.database, '', true);
}
