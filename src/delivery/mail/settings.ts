import { isIP } from 'node:net';
import { hostname } from 'node:os';
import { domainToASCII } from 'node:url';
import { PlainError } from '../../files/report.ts';

export interface OAuth2 {
  tokenUrl: string;
  clientId: string;
  clientSecret?: string;
  refreshToken?: string;
  scope?: string;
  /** Why no token can be asked for. */
  fault?: string;
}

/** Where the mail server is, and how we log in. */
export interface SmtpAccess {
  host: string;
  port: number;
  /** `ssl`, `tls`, `offered` (STARTTLS where the server has it) or empty. */
  encryption: string;
  username?: string;
  password?: string;
}

export interface Smtp extends SmtpAccess {
  /** Our name in EHLO. */
  greetAs?: string;
  oauth2?: OAuth2;
}

export function readSmtpUrl(written: string): SmtpAccess {
  try {
    const url = new URL(written);
    const isSecure = url.protocol === 'smtps:';
    if (!url.hostname || !(isSecure || url.protocol === 'smtp:')) throw new TypeError();
    const wantsTls = url.searchParams.get('requireTLS') === 'true';
    return withDefaults({
      host: url.hostname.replace(/^\[|\]$/g, ''),
      port: Number(url.port) || (wantsTls && !isSecure ? 587 : undefined),
      encryption: isSecure ? 'ssl' : wantsTls ? 'tls' : undefined,
      username: decodeURIComponent(url.username) || undefined,
      password: decodeURIComponent(url.password),
    });
  } catch {
    throw new PlainError(
      'SMTP_URL must look like smtp://user:password@host:587 or smtps://host:465, with special characters percent-encoded.',
    );
  }
}

function encryptionOf({ encryption, port, username }: Partial<SmtpAccess>): string {
  if (encryption) return encryption === 'none' ? '' : encryption;
  if (port === 465) return 'ssl';
  // A password is not sent in the clear where the server offers better.
  return username ? 'offered' : '';
}

export function withDefaults(written: Partial<SmtpAccess>): SmtpAccess {
  const encryption = encryptionOf(written);
  return {
    ...written,
    host: written.host || '127.0.0.1',
    port: written.port ?? (encryption === 'ssl' ? 465 : 25),
    encryption,
  };
}

const isPublicName = (name: string): boolean =>
  name.includes('.') && !isIP(name) && !/\.(local|localdomain|localhost|internal|lan|home|arpa)$/.test(name);

/** Relays refuse a client that greets with a bare name or with `[127.0.0.1]`. */
export function greetingName(
  baseUrl: string | undefined,
  sender: string,
  machine: string = hostname(),
): string | undefined {
  const candidates = [machine, baseUrl && new URL(baseUrl).hostname, /@([^@>]+)>?$/.exec(sender)?.[1]];
  return candidates.map((name) => domainToASCII(name ?? '')).find(isPublicName);
}
