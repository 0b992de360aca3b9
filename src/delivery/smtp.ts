import { Socket } from 'node:net';
import type { SendMailOptions } from 'nodemailer';
import type { Smtp } from './smtp-settings.ts';

export interface SmtpError extends Error {
  code?: string;
  command?: string;
  responseCode?: number;
  response?: string;
  recipient?: string;
  rejectedErrors?: SmtpError[];
}

/** Sends one message on a connection of its own. Gives the refusals of single recipients, and throws for any other fault. */
export async function sendOverSmtp(smtp: Smtp, message: SendMailOptions, signal?: AbortSignal): Promise<SmtpError[]> {
  const { createTransport } = await import('nodemailer');
  // A socket of our own is the only handle by which a hanging connection can be ended.
  const socket = new Socket();
  const abort = (): void => void socket.destroy(new Error('the server is shutting down'));
  socket.on('error', () => undefined);
  signal?.addEventListener('abort', abort);
  const transport = createTransport({
    socket,
    host: smtp.host,
    port: smtp.port,
    secure: smtp.encryption === 'ssl',
    requireTLS: smtp.encryption === 'tls',
    ignoreTLS: smtp.encryption === '',
    auth: smtp.username ? { user: smtp.username, pass: smtp.password ?? '' } : undefined,
    connectionTimeout: 10_000,
    greetingTimeout: 15_000,
    socketTimeout: 120_000,
  });
  try {
    return ((await transport.sendMail(message)).rejectedErrors ?? []) as SmtpError[];
  } catch (error) {
    const refusals = (error as SmtpError).rejectedErrors;
    if (refusals?.length && (error as SmtpError).command === 'RCPT TO') return refusals;
    socket.destroy();
    throw error;
  } finally {
    signal?.removeEventListener('abort', abort);
    socket.unref();
  }
}

/** What to do about a fault, in the terms of the settings. */
export function adviseOn(error: SmtpError, smtp: Smtp): string | undefined {
  const { code, message, responseCode, command } = error;
  const server = `${smtp.host}:${smtp.port}`;
  if (code === 'EAUTH') return 'The server refused the login: check email.username and email.password.';
  if (responseCode === 530)
    return 'The server wants a login or encryption: set email.username, email.password and email.encryption.';
  if (/ENOTFOUND|EAI_AGAIN/.test(message) || code === 'EDNS') return `There is no host ${smtp.host}: check email.host.`;
  if (/ECONNREFUSED/.test(message)) return `Nothing is listening at ${server}: check email.host and email.port.`;
  if (/wrong version number|packet length/i.test(message))
    return `${server} does not begin with TLS: set email.encryption to tls, or leave it empty.`;
  if (/certificate|altnames/i.test(message))
    return `The certificate of ${server} is not trusted: use the host name that it was made for, or name its authority in NODE_EXTRA_CA_CERTS.`;
  if (code === 'ETLS') return `${server} does not offer STARTTLS: set email.encryption to ssl, or leave it empty.`;
  if (/greeting/i.test(message))
    return `${server} does not greet. If it begins with TLS, as on port 465, set email.encryption to ssl.`;
  if (code === 'ETIMEDOUT') return `${server} does not answer: check email.host, email.port and the firewall.`;
  if (command === 'MAIL FROM') return 'The server refused the sender: check email.sender.';
  return command === 'RCPT TO'
    ? 'The server refused the recipient: check the address, and whether it needs a login to relay.'
    : undefined;
}
