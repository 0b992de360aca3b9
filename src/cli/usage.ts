import { userInfo } from 'node:os';
import { relative, resolve, sep } from 'node:path';
import { noteActivity } from '../admin/activity.ts';
import type { Logger } from '../files/logger.ts';
import { UsageError } from '../files/report.ts';
import { nearestWord } from '../files/suggest.ts';
import { openPluggedSite, type PluggedSite } from '../plugins/load.ts';
import type { CatalogueEntry } from '../site/catalogue.ts';
import type { Site } from '../site/site.ts';
import { openStore } from '../storage/open.ts';
import type { Store } from '../storage/store.ts';
import type { Services } from '../submission/services.ts';
import { asServersUser } from './servers-user.ts';

/** What the commands share. */

/** For commands whose standard output is their result. */
export const TERMINAL_LOG: Logger = {
  info: () => undefined,
  warn: (_details, message) => console.error(message),
  error: (_details, message) => console.error(message),
};

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** A command takes a form's name, or the path of its folder or definition, as a shell completes it. */
export function namesMeantBy(written: string, { settings }: Site): string[] {
  const folder = written.replace(/[\\/]+(config\.ya?ml)?$/, '');
  const asPath = (from: string): string => relative(settings.dataDir, resolve(from, folder)).replaceAll(sep, '/');
  return [folder.replace(/^\//, ''), asPath('.'), asPath(settings.root)];
}

export function findForm(written: string, site: Site): CatalogueEntry {
  const { catalogue, settings } = site;
  const names = namesMeantBy(written, site);
  for (const name of names) {
    const entry = catalogue.get(name);
    if (entry) return entry;
  }
  const [folder = ''] = names;
  const near = nearestWord(folder, catalogue.folderNames());
  throw new UsageError(
    `There is no form “${written}” in ${settings.dataDir}.${near && near !== folder ? ` Did you mean ${near}?` : ''}`,
  );
}

/** Opens a site's store for `work`, and gives the plugins the settings that it holds. */
export async function withStoreOf(
  site: PluggedSite,
  work?: (site: Site, store: Store) => Promise<void>,
): Promise<void> {
  const store = await openStore(site.settings);
  try {
    await site.plugins.readStoredSettings(store);
    await work?.(site, store);
  } finally {
    await store.close();
  }
}

export async function withStore(
  { root }: { root: string },
  work: (site: Site, store: Store) => Promise<void>,
): Promise<void> {
  await withStoreOf(await openPluggedSite({ root, env: process.env, log: TERMINAL_LOG }), work);
}

/** For work that is shared with the admin pages. A running server finds new deliveries by itself. */
export async function withServices(
  { root }: { root: string },
  work: (services: Services) => Promise<void>,
): Promise<void> {
  const site = await openPluggedSite({ root, env: process.env, log: TERMINAL_LOG });
  await withStoreOf(site, (_site, store) => work({ ...site, store, dev: false, wakeWorker: () => undefined }));
}

function loginName(): string {
  try {
    return process.env.SUDO_USER ?? userInfo().username;
  } catch {
    // In a container, the user may have no name.
    return 'Someone';
  }
}

/** For the activity log. */
export function noteCommand(did: string, form: string | undefined, { settings }: Site, store: Store): Promise<void> {
  const by = `${loginName()} (command line)`;
  return asServersUser(settings, () => noteActivity({ by, did, form }, { store, log: TERMINAL_LOG }));
}
