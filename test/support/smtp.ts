import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished } from 'vitest';

/** A mail server on loopback that keeps what it gets. `options` are smtp-server's, and `port`. */
export async function startSmtp({ port = 0, ...options } = {}) {
  const mails = [];
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    disabledCommands: ['STARTTLS'],
    closeTimeout: 50,
    onData(stream, session, done) {
      const recipients = session.envelope.rcptTo.map(({ address }) => address);
      simpleParser(stream).then((mail) => {
        mails.push(Object.assign(mail, { recipients }));
        done();
      }, done);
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
