import type { CatalogueEntry } from '../catalogue.ts';

/** What an address may mean. */

export interface Redirect {
  /** A path below the site's mount path, or a whole address. */
  to: string;
  /** Missing where the author has named no code. A post then gets one with which the browser posts again. */
  code?: number;
}

export interface Served {
  entry: CatalogueEntry;
  /** The address that it is served at. */
  path: string;
  /** The code that stood before that address, as in `/de/party`. */
  languagePrefix?: string;
}
