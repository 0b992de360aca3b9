import { FileStore, type Folders } from './files/store.ts';
import type { Store } from './store.ts';

/** The site's store, ready to be read. It may be written once `takeOver` has succeeded. */
export async function openStore(settings: Folders): Promise<Store> {
  return new FileStore(settings);
}
