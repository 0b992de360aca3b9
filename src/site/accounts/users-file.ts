import { z } from 'zod';
import { listOf, type Option, oneOf, scalar, text } from '../../elements/options.ts';
import { isEmailAddress } from '../../elements/text/value.ts';
import { RAW, readOptions } from '../../files/options.ts';
import type { Report } from '../../files/report.ts';
import { isBlank, readYaml, type YamlEntry } from '../../files/yaml.ts';
import { formatYaml } from '../../storage/values-file.ts';
import { isFormName } from '../catalogue.ts';
import { KEY_HASH, PASSWORD_HASH } from './secrets.ts';

/** The format of `conf/users.yaml`. */

export const USERS_FILE = 'conf/users.yaml';

export const ROLES = ['admin', 'author', 'reader', 'program'] as const;

export interface Account {
  name: string;
  role: (typeof ROLES)[number];
  /** Names of forms, in which `*` stands for anything. An admin has all forms. */
  forms?: string[];
  /** An author writes their `forms`, and may read the answers of these alone. */
  reads?: string[];
  /** By these two, people are known who sign in through the provider. */
  email?: string;
  group?: string;
  /** These two are hashes. */
  password?: string;
  key?: string;
}

const HEADER = '# The accounts of this site. `formfolder user` rewrites this file, and keeps no other comments.\n';

export const NAME_RULE = 'A name has up to 64 letters, digits and the signs . _ - @ +, and no spaces.';
export const isAccountName = (name: string): boolean => /^[\p{L}\d][\p{L}\p{M}\d._@+-]{0,63}$/u.test(name);

export const isSameName = (one: string, other: string): boolean =>
  one.normalize().toLowerCase() === other.normalize().toLowerCase();

export const readFormPattern = (written: string): string | undefined =>
  [written.trim().replace(/^\//, '')].find(isFormName);

/** The message must not repeat what stands there, which may be the password itself. */
const hashOption = (pattern: RegExp, command: string): Option<string> =>
  z.string({ error: 'must be text' }).regex(pattern, `must be a hash, which \`formfolder user ${command}\` writes`);

const formPatterns: Option<string[]> = listOf(scalar('the name of a form, or a pattern such as hr/*', readFormPattern));

const ACCOUNT = {
  role: oneOf(...ROLES).describe('It is admin, author, reader or program.'),
  forms: formPatterns.optional(),
  reads: formPatterns.optional(),
  email: scalar('an email address', (written) => [written].find(isEmailAddress)).optional(),
  group: text.optional(),
  password: hashOption(PASSWORD_HASH, 'password').optional(),
  key: hashOption(KEY_HASH, 'key').optional(),
};

/** What makes no sense together. The command and the file are held to the same. */
export function mistakeIn({ name, role, forms, reads, email, group, password }: Account): string | undefined {
  if (!isAccountName(name)) return NAME_RULE;
  if (role === 'admin' && forms) return 'An admin has all forms. To name some, use the role reader or author.';
  if (role !== 'admin' && !forms?.length)
    return `${role === 'author' ? 'An' : 'A'} ${role} needs its forms, such as 'hr/*', or '*' for all.`;
  if (role !== 'author' && reads)
    return 'Only an author has `reads`. The other roles have all that they need in `forms`.';
  if (role === 'program' && (email ?? group ?? password))
    return 'A program has only a key, and no password, address or group.';
  return undefined;
}

/** An account with any problem is left out, since it might allow more than was meant. */
function readAccount(name: string, entry: YamlEntry, report: Report): Account[] {
  const problemsBefore = report.diagnostics.length;
  const account = { name, ...readOptions(entry, ACCOUNT, report, `the account \`${name}\``).options };
  const mistake = report.diagnostics.length > problemsBefore ? 'It has a mistake.' : mistakeIn(account);
  if (mistake) report.error(entry.at, `The account \`${name}\` cannot be used. ${mistake}`);
  return mistake ? [] : [account];
}

export function parseAccounts(bytes: Buffer, report: Report): Account[] {
  const value = readYaml(bytes, report);
  if (!value || report.hasErrors) return [];
  const { users } = readOptions({ at: 0, value }, { users: RAW.optional() }, report, 'the file of accounts').options;
  if (users && users.kind !== 'map' && !isBlank(users))
    report.error(users.at, "`users` takes each account's name, with its options indented below it.");
  const entries = users?.kind === 'map' ? [...users.entries] : [];
  return entries.flatMap(([name, entry], index) => {
    if (!entries.slice(0, index).some(([earlier]) => isSameName(earlier, name)))
      return readAccount(name, entry, report);
    report.error(entry.at, `There is an account \`${name}\` already. Capital letters do not count.`);
    return [];
  });
}

export function formatAccounts(accounts: Account[]): string {
  const entries = accounts.map(({ name, role, forms, reads, email, group, password, key }) => {
    const options = Object.entries({ role, forms, reads, email, group, password, key });
    return [name, Object.fromEntries(options.filter(([, value]) => value !== undefined))];
  });
  return HEADER + formatYaml({ users: Object.fromEntries(entries) });
}
