import type { Smtp } from './settings.ts';

/** What a mail server's refusal means, and what to do about it. */

export interface SmtpError extends Error {
  code?: string;
  command?: string;
  responseCode?: number;
  response?: string;
  /** Set where this one alone was refused. */
  recipient?: string;
  rejectedErrors?: SmtpError[];
}

/** Our own code, for an address such as `jürg@example.org` on a server without SMTPUTF8. */
export const NEEDS_SMTPUTF8 = 'ESMTPUTF8';

export type Cause =
  /** The network, or a 4xx. */
  | 'passing'
  | 'quota'
  /** The login, the sender, our name, or the right to relay. */
  | 'settings'
  | 'size'
  /** A filter objects to a file or to the text. */
  | 'content'
  | 'final';

/** Providers give one code for many causes, so their words count too. The first match decides. */
const CAUSES: [RegExp, Cause][] = [
  [/Submission\S*Quota/i, 'quota'],
  [/\b5\.(1\.(1|2|3|10)|2\.2)\b|user unknown|no such (user|mailbox)|mailbox (is )?full/i, 'final'],
  [/\b5\.(3\.4|2\.3|2\.270)\b|too (large|big)|\bsize\b|(Max|Message)SubmissionExceeded/i, 'size'],
  [/\b5\.4\.5\b|quota|(rate|sending|daily|hourly) limit|limit exceeded|max(imum)? e?mails|throttl/i, 'quota'],
  [/^530|\b5\.(1\.[78]|7\.(8|30|57|60|64|139))\b|relay|rcpthosts|SendAs|authenticat|\b(he|eh)lo\b/i, 'settings'],
  [/virus|malware|phish|spam\b|content|attachment|file type/i, 'content'],
  [/\bsender\b|from address|not verified|client host|access denied/i, 'settings'],
];

export function causeOf({ responseCode = 0, response = '', code, command }: SmtpError): Cause {
  if (code === NEEDS_SMTPUTF8) return 'final';
  if (responseCode < 500) return 'passing';
  if (code !== 'EENVELOPE' && code !== 'EMESSAGE') return 'settings';
  // A reply repeats the address, and a visitor's may hold any word.
  const words = response.replace(/\S*@\S*/g, '');
  const cause =
    CAUSES.find(([pattern]) => pattern.test(words))?.[1] ??
    (responseCode === 552 && command !== 'RCPT TO' ? 'size' : 'final');
  if (cause === 'size' || cause === 'quota' || cause === 'settings') return cause;
  if (command === 'MAIL FROM') return 'settings';
  // Before the mail itself has been sent, no filter can have read it.
  return code === 'EMESSAGE' ? cause : 'final';
}

export const isPermanent = (error: SmtpError): boolean => ['size', 'content', 'final'].includes(causeOf(error));

function adviseOnLogin({ message, code, responseCode }: SmtpError, { oauth2, password }: Smtp): string | undefined {
  if (/\b5\.7\.30\b/.test(message))
    return 'Microsoft 365 no longer takes a password for sending mail: set email.oauth2 in place of email.password.';
  if (/\b5\.7\.139\b/.test(message))
    return 'Microsoft 365 does not let this mailbox log in this way: have Authenticated SMTP turned on for it, and use email.oauth2.';
  if (code === 'EAUTH' && oauth2)
    return 'The server refused the token: check email.oauth2.scope, and that the app may send as email.username.';
  if (code === 'EAUTH' && !password) return 'The login has no password: set email.password or email.oauth2.';
  if (code === 'EAUTH' && /^\$[A-Z][A-Z\d_]*$/.test(password ?? ''))
    return 'The server refused the login. email.password is used as it is written: for one from the environment, set SMTP_URL.';
  if (code === 'EAUTH') return 'The server refused the login: check email.username and email.password.';
  return responseCode === 530
    ? 'The server wants a login or encryption: set email.username, email.password and email.encryption.'
    : undefined;
}

function adviseOnConnection({ code, message }: SmtpError, { host, port, encryption }: Smtp): string | undefined {
  const server = `${host}:${port}`;
  if (/ENOTFOUND|EAI_AGAIN/.test(message)) return `There is no host ${host}: check email.host.`;
  if (code === 'ECONNREFUSED') return `Nothing is listening at ${server}: check email.host and email.port.`;
  if (/wrong version number|packet length/i.test(message))
    return `${server} does not begin with TLS: set email.encryption to tls, or leave it empty.`;
  if (/certificate|altnames/i.test(message)) {
    const wayOut = encryption === 'offered' ? ' On a network that you trust, `encryption: none` does without.' : '';
    return `The certificate of ${server} is not trusted: use the host name that it was made for, or name its authority in NODE_EXTRA_CA_CERTS.${wayOut}`;
  }
  if (code === 'ETLS') return `${server} does not offer STARTTLS: set email.encryption to ssl, or leave it empty.`;
  if (/greeting never/i.test(message))
    return `${server} does not greet. If it begins with TLS, as on port 465, set email.encryption to ssl.`;
  return code === 'ETIMEDOUT' ? `${server} does not answer: check email.host, email.port and the firewall.` : undefined;
}

function adviseOnRefusal(error: SmtpError): string | undefined {
  const { command, response = '' } = error;
  const cause = causeOf(error);
  if (/concurrent connections|too many connections/i.test(response))
    return 'The server allows fewer connections: lower email.connections if this goes on.';
  if (cause === 'passing') return undefined;
  if (cause === 'quota') return 'A quota is used up. The mail leaves when the server takes it again.';
  if (cause === 'size') return 'The mail is too large for the server: set email.maxSize to its limit.';
  if (/\b(he|eh)lo\b/i.test(response))
    return "The server refused our name: set email.greetAs to this machine's full name.";
  if (
    command === 'MAIL FROM' ||
    (cause === 'settings' && /sender|SendAs|send as|from address|verified/i.test(response))
  )
    return 'The server refused the sender: check email.sender.';
  if (cause === 'settings') return 'The server does not pass on our mail: it may need email.username and a login.';
  return command === 'RCPT TO' ? 'The server refused the recipient: check the address.' : undefined;
}

/** What to do about a fault, in the terms of the settings. */
export const adviseOn = (error: SmtpError, smtp: Smtp): string | undefined =>
  adviseOnLogin(error, smtp) ??
  (error.response && error.code !== 'ETLS' ? adviseOnRefusal(error) : adviseOnConnection(error, smtp));
