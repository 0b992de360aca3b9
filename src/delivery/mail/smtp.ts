import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import SMTPConnection from 'nodemailer/lib/smtp-connection';
import XOAuth2 from 'nodemailer/lib/xoauth2';
import { untilClosed } from '../sockets.ts';
import type { Abilities, Carrier, Outgoing } from './carrier.ts';
import { AccessTokens } from './oauth2.ts';
import type { Smtp } from './settings.ts';
import type { SmtpError } from './smtp-faults.ts';

const CONNECT_MS = 10_000;
/** Some hosts hold back their greeting for 15 to 30 seconds, to put off senders of spam. */
const GREETING_MS = 60_000;
const SILENCE_MS = 120_000;
const CLOSE_MS = 1000;

/** nodemailer has one deadline for connecting and greeting together, so we connect, and hand it the socket. */
async function connected(socket: Socket): Promise<void> {
  const timeout = Object.assign(new Error('Connection timeout'), { code: 'ETIMEDOUT' });
  const deadline = setTimeout(() => socket.destroy(timeout), CONNECT_MS);
  try {
    await once(socket, 'connect');
  } catch (error) {
    // A host with several addresses fails once for each.
    throw error instanceof AggregateError ? error.errors[0] : error;
  } finally {
    clearTimeout(deadline);
  }
}

/** The steps of one connection, as promises. */
class Conversation {
  private readonly connection: SMTPConnection;
  /** nodemailer reports a lost connection as an event, and may never call back the step that was under way. */
  private readonly lost: Promise<never>;

  constructor(
    socket: Socket,
    private readonly smtp: Smtp,
  ) {
    this.connection = new SMTPConnection({
      connection: socket,
      host: smtp.host,
      port: smtp.port,
      name: smtp.greetAs,
      secure: smtp.encryption === 'ssl',
      requireTLS: smtp.encryption === 'tls',
      ignoreTLS: smtp.encryption === '',
      connectionTimeout: GREETING_MS,
      greetingTimeout: GREETING_MS,
      socketTimeout: SILENCE_MS,
    });
    this.lost = new Promise((_resolve, reject) => {
      const closed = (): void => reject(new Error('The mail server closed the connection.'));
      // A step that has a reply to show gets to show it first.
      this.connection.on('error', reject).on('end', () => setImmediate(closed));
    });
    this.lost.catch(() => undefined);
  }

  async greet(): Promise<Abilities> {
    await this.step((done) => this.connection.connect(done));
    const offers = this.connection.lastServerResponse || '';
    return {
      maxSize: Number(/^250[ -]SIZE +(\d+)/im.exec(offers)?.[1]) || Number.POSITIVE_INFINITY,
      hasSmtpUtf8: /^250[ -]SMTPUTF8\b/im.test(offers),
      isEncrypted: this.connection.secure,
    };
  }

  async logIn(accessToken: string | undefined): Promise<void> {
    const { username: user, password: pass = '' } = this.smtp;
    if (!user || !this.connection.allowsAuth) return;
    const login = accessToken ? { user, oauth2: new XOAuth2({ user, accessToken }) } : { user, pass };
    await this.step((done) => this.connection.login(login, done));
  }

  async send({ envelope, open }: Outgoing): Promise<SmtpError[]> {
    try {
      const sent = await this.step<SMTPConnection.SentMessageInfo>((done) =>
        this.connection.send(envelope, open(), done),
      );
      return sent?.rejectedErrors ?? [];
    } catch (error) {
      const { rejectedErrors = [], command } = error as SmtpError;
      // If the connection ended among the refusals, some recipients were never answered.
      if (command === 'RCPT TO' && rejectedErrors.length === envelope.to.length) return rejectedErrors;
      throw error;
    }
  }

  close(): void {
    this.connection.close();
  }

  private step<Result>(
    begin: (done: (error?: Error | null, result?: Result) => void) => void,
  ): Promise<Result | undefined> {
    const outcome = new Promise<Result | undefined>((resolve, reject) =>
      begin((error, result) => (error ? reject(error) : resolve(result))),
    );
    return Promise.race([outcome, this.lost]);
  }
}

/** Sends each mail on a connection of its own. */
export function smtpCarrier(smtp: Smtp, varDir: string): Carrier {
  const tokens = smtp.oauth2 && new AccessTokens(smtp.oauth2, varDir);
  return async (write, signal) => {
    const accessToken = await tokens?.get();
    signal?.throwIfAborted();
    const socket = connect(smtp.port, smtp.host).on('error', () => undefined);
    const abort = (): void => void socket.destroy(signal?.reason);
    signal?.addEventListener('abort', abort);
    const conversation = new Conversation(socket, smtp);
    try {
      await connected(socket);
      const abilities = await conversation.greet();
      await conversation.logIn(accessToken);
      return await conversation.send(await write(abilities));
    } catch (error) {
      if ((error as SmtpError).code === 'EAUTH') tokens?.forget();
      throw error;
    } finally {
      signal?.removeEventListener('abort', abort);
      conversation.close();
      // A server that counts connections must have seen this one end before the next begins.
      await untilClosed(socket, CLOSE_MS);
    }
  };
}
