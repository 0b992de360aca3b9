import { join } from 'node:path';
import { errorCode } from '../../files/durable.ts';
import { type Diagnostic, Report } from '../../files/report.ts';
import { Stamps } from '../../files/stamps.ts';
import { hashOfKey } from './secrets.ts';
import { type Account, isSameName, parseAccounts, USERS_FILE } from './users-file.ts';

/** In a pattern, `*` stands for anything, so `hr/*` has the forms in all folders below `hr`. */
export function matchesPattern(formName: string, pattern: string): boolean {
  const source = pattern
    .normalize()
    .replace(/[\\^$.+?()[\]{}|]/g, '\\$&')
    .replace(/\*+/g, '.*');
  return new RegExp(`^${source}$`, 's').test(formName.normalize());
}

const matchesAny = (formName: string, patterns: string[] = []): boolean =>
  patterns.some((pattern) => matchesPattern(formName, pattern));

/** Whether the account may have to do with the form's answers. */
export const hasForm = ({ role, forms, reads }: Account, formName: string): boolean =>
  role === 'admin' || matchesAny(formName, role === 'author' ? reads : forms);

export const writesForm = ({ role, forms }: Account, formName: string): boolean =>
  role === 'admin' || (role === 'author' && matchesAny(formName, forms));

export const opensAdminPages = ({ role }: Account): boolean => role !== 'program';

/** The accounts of a site. Their file is read again whenever it has changed, so a change needs no restart. */
export class Accounts {
  private known?: { stamps: Stamps; accounts: Account[]; diagnostics: Diagnostic[] };

  constructor(
    private readonly settings: { root: string; adminPassword?: string },
    private readonly onProblem: (diagnostic: Diagnostic) => void,
  ) {}

  get all(): Account[] {
    return this.current().accounts;
  }

  get diagnostics(): Diagnostic[] {
    return this.current().diagnostics;
  }

  /** A mistake in the file must not make the pages vanish. */
  get hasAdminPages(): boolean {
    return this.settings.adminPassword !== undefined || this.all.some(opensAdminPages) || this.diagnostics.length > 0;
  }

  named(name: string): Account | undefined {
    return this.all.find((account) => isSameName(account.name, name));
  }

  withKey(key: string): Account | undefined {
    const wanted = hashOfKey(key);
    return this.all.find((account) => account.key === wanted);
  }

  /** Those of a person who has signed in through the provider. `email` must be a verified one. */
  matching({ email, groups }: { email?: string; groups: string[] }): Account[] {
    // Beyond ASCII, two addresses may have the same small letters and belong to different people.
    const folded = (address: string): string => address.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    return this.all.filter(
      (account) =>
        (email && account.email && folded(account.email) === folded(email)) ||
        (account.group && groups.includes(account.group)),
    );
  }

  private current(): NonNullable<Accounts['known']> {
    if (this.known?.stamps.current) return this.known;
    // No line is quoted, since a password may stand where its hash belongs.
    const [stamps, report] = [new Stamps(), new Report(USERS_FILE, true)];
    let bytes: Buffer | undefined;
    try {
      bytes = stamps.read(join(this.settings.root, USERS_FILE));
    } catch (error) {
      report.error(
        0,
        `This file cannot be read (${errorCode(error)}), so no account can be used.`,
        "The server's user must be allowed to read it.",
      );
    }
    const accounts = bytes ? parseAccounts(bytes, report) : [];
    if (stamps.signature !== this.known?.stamps.signature) report.sorted().forEach(this.onProblem);
    this.known = { stamps, accounts, diagnostics: report.sorted() };
    return this.known;
  }
}
