import { z } from 'zod';
import { isMailbox } from '../definition/meta-mail.ts';
import { greetingName, type OAuth2, readSmtpUrl, type Smtp, withDefaults } from '../delivery/mail/settings.ts';
import { largeSize, type Option, readWebAddress, scalar, text, whole } from '../elements/options.ts';
import type { Environment } from '../files/environment.ts';

/** The settings below `email`. */

export interface Email {
  host?: string;
  port?: number;
  encryption?: string;
  username?: string;
  password?: string;
  oauth2?: OAuth2;
  sender: string;
  greetAs?: string;
  maxSize?: number;
  connections: number;
}

const encryption: Option<string> = scalar('`ssl`, `tls`, `none` or empty', (written) => {
  if (/^(|null|~)$/i.test(written)) return '';
  if (/^false$/i.test(written)) return 'none';
  return /^(ssl|tls|none)$/i.test(written) ? written.toLowerCase() : undefined;
});

/** The client's secret is sent there, so it must be encrypted unless it stays on this machine. */
const tokenUrl: Option<string> = scalar('an address that begins with https://', (written) => {
  const url = readWebAddress(written);
  return url?.protocol === 'https:' || /^(localhost|127\.[\d.]+|\[::1\])$/.test(url?.hostname ?? '')
    ? url?.href
    : undefined;
});

/** Microsoft 365 allows no more. */
const CONNECTIONS = 3;

export const EMAIL: z.ZodType<Email, object> = z.object({
  host: text.optional(),
  port: whole(0, 65_535).optional(),
  encryption: encryption.optional(),
  username: text.optional(),
  password: text.optional(),
  oauth2: z
    .object({
      tokenUrl,
      clientId: text,
      clientSecret: text.optional(),
      refreshToken: text.optional(),
      scope: text.optional(),
    })
    .optional(),
  sender: scalar('an email address', (written) => (isMailbox(written) ? written : undefined)).default(
    'formfolder@localhost',
  ),
  greetAs: scalar('a host name, such as forms.example.org', (written) =>
    /^([a-z\d][a-z\d.-]*|\[[\w.:]+\])$/i.test(written) ? written : undefined,
  ).optional(),
  maxSize: largeSize.optional(),
  connections: whole(1, 100).default(CONNECTIONS),
});

type Complain = (severity: 'error' | 'warn', message: string) => void;

/** Takes each secret that is written as `$NAME` from the environment. Most commands can do without, so that is no error. */
function readOAuth2(written: OAuth2, env: Environment, complain: Complain): OAuth2 {
  if (!written.clientSecret && !written.refreshToken)
    complain('error', '`oauth2` needs a `clientSecret`, a `refreshToken`, or both.');
  const read = { ...written };
  for (const name of ['clientSecret', 'refreshToken'] as const) {
    const variable = /^\$(\w+)$/.exec(written[name] ?? '')?.[1];
    if (variable) read[name] = env[variable];
    if (variable && !read[name])
      read.fault = `The environment variable ${variable}, which holds \`oauth2.${name}\`, is not set.`;
  }
  if (read.fault) complain('warn', read.fault);
  return read;
}

/** The mail server, if any is set. SMTP_URL takes the place of its address and login, and of nothing else. */
export function smtpOf(
  { email, baseUrl }: { email: Email; baseUrl?: string },
  env: Environment,
  complain: Complain,
): Smtp | undefined {
  const { host, port, encryption, username, password, oauth2 } = email;
  const written = { host, port, encryption, username, password };
  if (!env.SMTP_URL && !oauth2 && Object.values(written).every((value) => value === undefined)) return undefined;
  const access = env.SMTP_URL ? readSmtpUrl(env.SMTP_URL) : withDefaults(written);
  if (oauth2 && !access.username)
    complain('error', '`oauth2` needs a `username`: the address of the mailbox that sends.');
  if (access.password && !access.username) complain('warn', 'The mail `password` is not used without a `username`.');
  return {
    ...access,
    greetAs: email.greetAs ?? greetingName(baseUrl, email.sender),
    oauth2: oauth2 && readOAuth2(oauth2, env, complain),
  };
}
