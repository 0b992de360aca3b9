import { attempt } from '../http/access/attempts.ts';
import { Sessions, siteAdminOf } from '../http/access/sessions.ts';
import { signInUrlOf } from '../http/access/sign-in.ts';
import type { PostedForm } from '../http/body/posted-fields.ts';
import { redirect } from '../http/reply/send.ts';
import type { Variables } from '../render/templates.ts';
import { isSameSecret, matchesHash } from '../site/accounts/secrets.ts';
import type { Screen } from './screen.ts';

/** `next` is an address below the admin pages. */
const addressAfter = (next: string, screen: Screen): string => screen.url() + (/^\/\w/.test(next) ? next : '');

export function showSignIn(
  screen: Screen,
  { next = '', ...more }: Variables & { next?: string },
  status: number,
): void {
  const { accounts, settings } = screen.services;
  const hasNames = accounts.all.some(({ password }) => password);
  const usesProvider = settings.oidc && accounts.all.some(({ email, group }) => email ?? group);
  const hasNoAccount = screen.query.get('done') === 'no-account';
  const errand = { for: 'admin' as const, next: addressAfter(next, screen) };
  const variables = {
    title: 'Sign in',
    hasNames,
    hasSitePassword: settings.adminPassword !== undefined,
    providerUrl: usesProvider && signInUrlOf(screen.mountPath, errand, hasNoAccount),
    hasBrokenAccounts: accounts.diagnostics.length > 0,
  };
  screen.show('sign-in', { ...variables, next, ...more }, hasNoAccount ? 403 : status);
}

/** With no name, the password is the site's own. */
export async function signIn(screen: Screen, posted: PostedForm): Promise<void> {
  const { services, request } = screen;
  const { store, log, accounts } = services;
  const [name = '', password = '', next = ''] = [
    posted.first('name')?.trim(),
    posted.first('password'),
    posted.first('next'),
  ];
  const account = name ? accounts.named(name) : siteAdminOf(services);
  const result = await attempt('sign-in', screen, store, () =>
    name
      ? matchesHash(password, account?.password)
      : account?.password !== undefined && isSameSecret(password, account.password),
  );
  const refuse = (status: number, error: string): void =>
    showSignIn(screen, { next, name, error, unsaved: posted.first('note') }, status);
  if (result === 'too many') return refuse(429, 'There were too many attempts. Wait a minute and try again.');
  if (result === 'wrong' || !account) {
    // A name that is no account's may be a password in the wrong box.
    log.warn(
      { address: request.ip, account: name ? account?.name : undefined },
      'A sign-in to the admin pages failed.',
    );
    return refuse(401, name ? 'The name or the password is wrong.' : 'That is not the password.');
  }
  new Sessions(screen, services).beginAsStaff(account.name, [account]);
  log.info({}, `${account.name} signed in to the admin pages.`);
  if (!posted.first('note')) return screen.goTo(addressAfter(next, screen));
  // With 307 the browser brings the note to its submission, which offers it for saving.
  redirect(screen.response, 307, addressAfter(next, screen));
}

export async function signOut(screen: Screen): Promise<void> {
  await new Sessions(screen, screen.services).end('staff');
  screen.goTo(screen.url());
}
