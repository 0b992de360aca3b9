import { hash, randomBytes } from 'node:crypto';
import { SIGN_IN_PATH } from '../../render/served.ts';
import { opensAdminPages } from '../../site/accounts/accounts.ts';
import type { Account } from '../../site/accounts/users-file.ts';
import { ADMIN } from '../../site/admin-path.ts';
import type { Sender } from '../../storage/sender.ts';
import type { Services } from '../../submission/services.ts';
import { type Exchange, SealedCookie } from './cookies.ts';
import { endSession, hasEnded, LAPSED_MS, SESSION_LIFETIME_MS, type SessionMark } from './endings.ts';

/** The sign-in of someone in the office, and that of someone who fills forms in. Neither counts as the other. */

/** Someone who is signed in to the admin pages. */
export interface Staff extends SessionMark {
  /** For histories and the activity log. */
  name: string;
  /** As they are now. Through the provider, one person may match several. */
  accounts: Account[];
}

interface StaffSession extends SessionMark {
  name: string;
  accounts: [name: string, digest: string][];
}

interface GuestSession extends SessionMark {
  sender: Sender;
}

/** No account's name has a space. */
const SITE_ADMIN = 'The admin';

/** Stands for whoever knows `FORMFOLDER_ADMIN_PASSWORD`. */
export const siteAdminOf = ({ settings: { adminPassword } }: Services): Account | undefined =>
  adminPassword === undefined ? undefined : { name: SITE_ADMIN, role: 'admin', password: adminPassword };

/** Of all by which an account signs in, so that a change made by hand ends its sessions too. */
const digestOf = ({ password, email, group }: Account): string =>
  hash('sha256', JSON.stringify([password, email, group])).slice(0, 16);

const newMark = (): SessionMark => ({ id: randomBytes(16).toString('hex'), since: Date.now() });

export const stageOf = (since: number): 'live' | 'lapsed' | 'over' => {
  const late = Date.now() - since - SESSION_LIFETIME_MS;
  return late < 0 ? 'live' : late < LAPSED_MS ? 'lapsed' : 'over';
};

export class Sessions {
  private readonly ofStaff: SealedCookie<StaffSession>;
  private readonly ofGuest: SealedCookie<GuestSession>;
  /** The provider would let the next person at this computer straight in as the last one, unless it is told to ask. */
  readonly signedOut: SealedCookie<true>;

  constructor(
    exchange: Exchange,
    private readonly services: Services,
  ) {
    const staff = { name: 'formfolder_admin', path: ADMIN, maxAge: SESSION_LIFETIME_MS };
    const { issuer, clientId } = services.settings.oidc ?? {};
    this.ofStaff = new SealedCookie(staff, exchange, services);
    this.ofGuest = new SealedCookie({ name: 'formfolder_guest', boundTo: `${issuer} ${clientId}` }, exchange, services);
    this.signedOut = new SealedCookie({ name: 'formfolder_signed_out', path: SIGN_IN_PATH }, exchange, services);
  }

  beginAsStaff(name: string, accounts: Account[]): void {
    this.ofStaff.write({ ...newMark(), name, accounts: accounts.map((account) => [account.name, digestOf(account)]) });
  }

  async staff(): Promise<Staff | undefined> {
    const session = this.ofStaff.read();
    if (!session || stageOf(session.since) !== 'live') return undefined;
    const accounts = session.accounts.flatMap(([name, digest]) => {
      const account = name === SITE_ADMIN ? siteAdminOf(this.services) : this.services.accounts.named(name);
      return account && opensAdminPages(account) && digestOf(account) === digest ? [account] : [];
    });
    const names = accounts.map(({ name }) => name);
    return accounts.length && !(await hasEnded(session, names, this.services.store))
      ? { ...session, accounts }
      : undefined;
  }

  beginAsGuest(sender: Sender): void {
    this.ofGuest.write({ ...newMark(), sender });
  }

  /** It may have run out, which `stageOf` tells. */
  async guest(): Promise<GuestSession | undefined> {
    const session = this.ofGuest.read();
    return session && !(await hasEnded(session, [], this.services.store)) ? session : undefined;
  }

  /** The cookie goes first, so that this browser is signed out even if the store fails. */
  async end(kind: 'staff' | 'guest'): Promise<void> {
    const cookie = kind === 'staff' ? this.ofStaff : this.ofGuest;
    const session = cookie.read();
    cookie.clear();
    if (this.services.settings.oidc) this.signedOut.write(true);
    if (session) await endSession(session, this.services.store);
  }
}
