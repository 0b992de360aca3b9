import { readFile } from 'node:fs/promises';
import { relative } from 'node:path';
import { sharingWrittenIn } from '../definition/unchecked.ts';
import { mailFolder } from '../delivery/mail/folder.ts';
import { ADMIN } from '../site/admin-path.ts';
import { SETTINGS_FILE } from '../site/settings.ts';
import type { Site } from '../site/site.ts';

/** What the server says at its start, so that a newcomer knows where things are and what to do next. */

const MOST_NAMED = 20;

function adviceOnAdminPages({ accounts, editor, settings }: Site, url: string): string {
  const where = relative('.', settings.root) && ` --root ${JSON.stringify(relative('.', settings.root))}`;
  if (!accounts.hasAdminPages)
    return `The inbox and the editor are off. To open them, run this in a second terminal: npx formfolder setup${where}`;
  return editor.isOn
    ? `The inbox and the editor are at ${url}${ADMIN}`
    : `The inbox is at ${url}${ADMIN}, and \`editor: true\` in ${SETTINGS_FILE} adds the editor to it.`;
}

/** `url` is empty where another app has mounted this one. */
export function greet(site: Site, url = ''): void {
  const { settings, log } = site;
  log.info({}, `The forms are in ${settings.dataDir}. Each folder there with a config.yaml is one.`);
  log.info(
    {},
    settings.smtp
      ? `Mail goes out through ${settings.smtp.host}.`
      : `No SMTP server is set, so mail is written to ${mailFolder(settings)}.`,
  );
  log.info({}, adviceOnAdminPages(site, url));
}

/** It compiles no form, so that an idle server stays small. One that cannot be read is told of when it is asked for. */
export async function tellOfSharedForms({ settings, catalogue, log }: Site): Promise<void> {
  const shared: string[] = [];
  for (const name of catalogue.formNames()) {
    const bytes = await readFile(catalogue.definitionPath(name)).catch(() => undefined);
    const sharing = bytes && bytes.length <= settings.limits.definitionSize && sharingWrittenIn(bytes);
    if (sharing) shared.push(sharing === 'guests' ? `${name} (to those who are let in)` : name);
  }
  if (!shared.length) return;
  const names =
    shared.slice(0, MOST_NAMED).join(', ') +
    (shared.length > MOST_NAMED ? ` and ${shared.length - MOST_NAMED} more` : '');
  log.warn(
    {},
    `${shared.length === 1 ? 'This form shows' : 'These forms show'} one shared record to everyone: ${names}. ` +
      'Where people must not see each other’s answers, write `storage: individual` below `meta`.',
  );
}
