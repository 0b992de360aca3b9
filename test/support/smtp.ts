import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished } from 'vitest';

/** What smtp-server takes for the reply `550 No such user`. */
export const refusal = (responseCode, text) => Object.assign(new Error(text), { responseCode });

/**
 * A mail server on loopback that keeps what it gets. `options` are smtp-server's. `judge` sees each whole mail, and may
 * give a refusal for it.
 */
export async function startSmtp({ port = 0, judge = (_mail) => undefined, ...options } = {}) {
  const mails = [];
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    disabledCommands: ['STARTTLS'],
    closeTimeout: 50,
    onData(stream, session, done) {
      const recipients = session.envelope.rcptTo.map(({ address }) => address);
      buffer(stream)
        .then(async (bytes) => {
          const { secure, hostNameAppearsAs: greeting } = session;
          const mail = Object.assign(await simpleParser(bytes), { recipients, bytes, secure, greeting });
          const refused = await judge(mail);
          if (!refused) mails.push(mail);
          return refused;
        })
        .then(done, done);
    },
    ...options,
  }).on('error', () => undefined);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const close = () => new Promise((resolve) => server.close(resolve));
  onTestFinished(close);
  const bound = server.server.address().port;
  return {
    mails,
    close,
    port: bound,
    url: `smtp://127.0.0.1:${bound}`,
    /** The mail at this position, once it has come. */
    async mail(index = 0) {
      await expect.poll(() => mails.length, { timeout: 20_000 }).toBeGreaterThan(index);
      return mails[index];
    },
  };
}
