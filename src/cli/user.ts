import { statSync } from 'node:fs';
import { chown } from 'node:fs/promises';
import { join } from 'node:path';
import { isEmailAddress } from '../elements/text/value.ts';
import { writeDurably } from '../files/durable.ts';
import { PlainError, UsageError } from '../files/report.ts';
import { nearestWord } from '../files/suggest.ts';
import { endSessionsOf } from '../http/access/endings.ts';
import { matchesPattern } from '../site/accounts/accounts.ts';
import { hashOfKey, hashOfPassword, newKey } from '../site/accounts/secrets.ts';
import {
  type Account,
  formatAccounts,
  isSameName,
  mistakeIn,
  ROLES,
  readFormPattern,
  USERS_FILE,
} from '../site/accounts/users-file.ts';
import { SETTINGS_FILE } from '../site/settings.ts';
import { openSite, type Site } from '../site/site.ts';
import { openStore } from '../storage/open.ts';
import { ask, newPassword } from './ask.ts';
import { asServersUser } from './servers-user.ts';
import { noteCommand, TERMINAL_LOG } from './usage.ts';

interface UserOptions {
  root: string;
  role?: Account['role'];
  forms?: string[];
  reads?: string[];
  email?: string;
  group?: string;
  passwordStdin?: boolean;
}

const siteAt = ({ root }: UserOptions): Site => openSite({ root, env: process.env, log: TERMINAL_LOG });

/** Writing the file anew would drop what could not be read. */
function accountsOf({ accounts }: Site): Account[] {
  if (accounts.diagnostics.length) throw new PlainError(`Mend ${USERS_FILE} first. Nothing was changed.`);
  return accounts.all;
}

function requireAccount(name: string, site: Site): Account {
  const all = accountsOf(site);
  const account = all.find((each) => isSameName(each.name, name));
  if (account) return account;
  const near = nearestWord(
    name,
    all.map((each) => each.name),
  );
  throw new UsageError(`There is no account “${name}”.${near ? ` Did you mean ${near}?` : ''}`);
}

/** The file keeps its owner. A new one gets that of the site, so that the server can read what root has written. */
async function writeAccounts(accounts: Account[], { settings: { root } }: Site): Promise<void> {
  const path = join(root, USERS_FILE);
  const present = statSync(path, { throwIfNoEntry: false });
  const { uid, gid } = present ?? statSync(root);
  await writeDurably(path, formatAccounts(accounts), present?.mode ?? 0o600);
  // Only root may give a file away.
  await chown(path, uid, gid).catch(() => undefined);
}

/** The store tells every instance, also one that does not have the new file yet. */
async function tellStore(did: string, site: Site, endedAccount?: string): Promise<void> {
  try {
    const store = await openStore(site.settings);
    const tell = async (): Promise<void> => {
      if (endedAccount) await asServersUser(site.settings, () => endSessionsOf(endedAccount, store));
      await noteCommand(did, undefined, site, store);
    };
    await tell().finally(() => store.close());
  } catch (error) {
    const rest = endedAccount ? ` The account's sessions end on each server once that has the new file.` : '';
    console.error(`${USERS_FILE} is changed, but the store could not be told: ${(error as Error).message}${rest}`);
  }
}

const replaceAccount = (name: string, change: Partial<Account>, site: Site): Promise<void> =>
  writeAccounts(
    accountsOf(site).map((each) => (each.name === name ? { ...each, ...change } : each)),
    site,
  );

function printKey(key: string): void {
  console.error('This is the key. It is shown only now, so put it where the program can read it.');
  console.log(key);
}

async function roleIn({ role }: UserOptions): Promise<Account['role']> {
  const answer = role ?? (process.stdin.isTTY ? await ask(`Role (${ROLES.join(', ')}): `) : '');
  const known = ROLES.find((each) => each === answer.toLowerCase());
  if (!known) throw new UsageError(`Name the role with --role. It is one of ${ROLES.join(', ')}.`);
  return known;
}

function patternsIn(written: string[] | undefined, site: Site): string[] | undefined {
  return written
    ?.flatMap((each) => each.split(','))
    .map((each) => {
      const pattern = readFormPattern(each);
      if (!pattern) throw new UsageError(`“${each}” is no form's name. For all forms in a folder, write 'hr/*'.`);
      if (!site.catalogue.formNames().some((name) => matchesPattern(name, pattern)))
        console.error(
          `No form matches “${pattern}” at present.${pattern.includes('*') ? '' : ` For all forms in a folder, write 'hr/*' in quotes.`}`,
        );
      return pattern;
    });
}

async function formsIn(
  { forms, reads }: UserOptions,
  role: Account['role'],
  site: Site,
): Promise<Pick<Account, 'forms' | 'reads'>> {
  const asks = !forms && role !== 'admin' && process.stdin.isTTY;
  const own = patternsIn(asks ? [await ask('Forms, such as hr/*, party: ')] : forms, site);
  const readsOwn =
    asks && role === 'author' && !reads && /^y/i.test(await ask('May they read the answers? (yes, no): '));
  return { forms: own, reads: readsOwn ? own && [...own] : patternsIn(reads, site) };
}

function requireNew(name: string, site: Site): Account[] {
  const all = accountsOf(site);
  if (all.some((each) => isSameName(each.name, name)))
    throw new PlainError(`There is an account “${name}” already. Change it in ${USERS_FILE}, or remove it first.`);
  return all;
}

export async function addUser(name: string, options: UserOptions): Promise<void> {
  const [site, { email, group, passwordStdin }] = [siteAt(options), options];
  requireNew(name, site);
  const role = await roleIn(options);
  const account: Account = { name, role, ...(await formsIn(options, role, site)), email, group };
  const mistake = mistakeIn({ ...account, password: passwordStdin ? 'given' : undefined });
  if (mistake) throw new UsageError(mistake);
  if (email !== undefined && !isEmailAddress(email)) throw new UsageError('--email must look like name@example.org.');
  if (group?.trim() === '') throw new UsageError('--group is empty.');
  const usesProvider = email !== undefined || group !== undefined;
  if (usesProvider && !site.settings.oidc)
    console.error('The site has no provider yet, so the address or group has no effect. Add `oidc` to its settings.');
  if (role === 'author' && !site.settings.editor)
    console.error(`The editor is off, so an author can write nothing yet. Add \`editor: true\` to ${SETTINGS_FILE}.`);
  const key = role === 'program' ? newKey() : undefined;
  if (key) account.key = hashOfKey(key);
  else if (passwordStdin || !usesProvider) account.password = await hashOfPassword(await newPassword(passwordStdin));
  // The file is read again, since typing a password takes time.
  await writeAccounts([...requireNew(name, site), account], site);
  await tellStore(`added the ${role} ${name}`, site);
  if (key) printKey(key);
  else console.log(`${name} can now sign in at /_admin.`);
}

export function listUsers(options: UserOptions): void {
  const { accounts } = siteAt(options);
  const rows = accounts.all.map(({ name, role, forms, reads, password, email, group, key }) => {
    const ways = [password && 'password', email, group && `group ${group}`, key && 'key'].filter(Boolean);
    const ofAnswers = reads?.length ? ` (reads ${reads.join(', ')})` : '';
    return [name, role, (forms?.join(', ') ?? 'all forms') + ofAnswers, ways.join(', ') || 'cannot sign in'];
  });
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  for (const row of rows)
    console.log(
      row
        .map((cell, column) => cell.padEnd(widthOf(column)))
        .join('  ')
        .trimEnd(),
    );
  if (accounts.diagnostics.length) process.exitCode = 1;
  else if (!rows.length) console.log('There are no accounts. Add one with `formfolder user add NAME`.');
}

export async function removeUser(written: string, options: UserOptions): Promise<void> {
  const site = siteAt(options);
  const { name } = requireAccount(written, site);
  await writeAccounts(
    accountsOf(site).filter((each) => each.name !== name),
    site,
  );
  await tellStore(`removed the account ${name}`, site, name);
  console.log(`${name} is removed, and signed out everywhere.`);
}

export async function changePassword(written: string, options: UserOptions): Promise<void> {
  const site = siteAt(options);
  const { name, role } = requireAccount(written, site);
  if (role === 'program')
    throw new UsageError(`${name} is a program, and has no password. \`formfolder user key\` makes a new key.`);
  await replaceAccount(name, { password: await hashOfPassword(await newPassword(options.passwordStdin)) }, site);
  await tellStore(`gave ${name} a new password`, site, name);
  console.log(`${name} has the new password, and is signed out everywhere.`);
}

export async function replaceKey(written: string, options: UserOptions): Promise<void> {
  const [site, key] = [siteAt(options), newKey()];
  const { name } = requireAccount(written, site);
  await replaceAccount(name, { key: hashOfKey(key) }, site);
  await tellStore(`gave ${name} a new key`, site);
  printKey(key);
}
