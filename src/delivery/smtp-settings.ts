import { PlainError } from '../files/report.ts';

export interface Smtp {
  host: string;
  port: number;
  /** `ssl`, `tls`, `offered` (STARTTLS where the server has it) or empty. */
  encryption: string;
  username?: string;
  password?: string;
}

export function readSmtpUrl(written: string): Smtp {
  try {
    const url = new URL(written);
    const isSecure = url.protocol === 'smtps:';
    if (!url.hostname || !(isSecure || url.protocol === 'smtp:')) throw new TypeError();
    const wantsTls = url.searchParams.get('requireTLS') === 'true';
    return {
      host: url.hostname.replace(/^\[|\]$/g, ''),
      port: Number(url.port) || (isSecure ? 465 : wantsTls ? 587 : 25),
      // A password is not sent in the clear where the server offers better.
      encryption: isSecure ? 'ssl' : wantsTls ? 'tls' : url.username ? 'offered' : '',
      username: decodeURIComponent(url.username) || undefined,
      password: decodeURIComponent(url.password),
    };
  } catch {
    throw new PlainError(
      'SMTP_URL must look like smtp://user:password@host:587 or smtps://host:465, with special characters percent-encoded.',
    );
  }
}
