import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ADMIN, signIn } from '../support/admin.ts';
import { usePostgres } from '../support/postgres.ts';
import { listen, startReceiver } from '../support/receiver.ts';
import { makeSite, run, serveForm, startServer } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';
import { backlogOf, formWith, idsIn, MAIL, MB, send, untilDelivered, untilStoredAsFailed, upload } from './support.ts';

const postgres = usePostgres();
const postingTo = (url, more = '') =>
  formWith(`storage: none, webhook: {url: '${url}', secret: 'a plain secret', ${more}}`);

describe('a receiver that answers 202 at once', () => {
  test.each([20_000, 8 * MB])('and reads on gets the whole post, with a file of %s bytes', async (size) => {
    const bodies = [];
    const url = await listen(async (request, response) => {
      response.writeHead(202).end();
      const chunks = [];
      request.on('data', (chunk) => chunks.push(chunk)).pause();
      request.on('end', () => bodies.push(JSON.parse(Buffer.concat(chunks))));
      await sleep(300);
      request.resume();
    });
    const server = await serveForm(postingTo(url));
    const file = upload('a.bin', randomBytes(size));
    await send(server, { files: [file] });
    await untilDelivered(server);
    await expect.poll(() => bodies).toHaveLength(1);
    expect(bodies[0].data.files[0].content === file.content).toBe(true);
  });

  test('and hangs up has not got it, so the only copy stays', async () => {
    const receiver = createServer((socket) =>
      socket
        .on('error', () => undefined)
        .once('data', () => socket.pause().write('HTTP/1.1 202 Accepted\r\n\r\n', () => socket.destroy())),
    ).listen(0, '127.0.0.1');
    await once(receiver, 'listening');
    onTestFinished(() => void receiver.close());
    const server = await serveForm(postingTo(`http://127.0.0.1:${receiver.address().port}/`));
    await send(server, { files: [upload('a.bin', randomBytes(8 * MB))] });
    await expect.poll(server.log).toContain('was not delivered');
    expect(server.log()).not.toContain('Delivered');
    expect(await backlogOf(server)()).toMatchObject({ waiting: 1 });
  });
});

test('Retry-After holds back this post and the next, until someone retries by hand', async () => {
  const { calls, url } = await startReceiver([429, { 'retry-after': '3600' }]);
  const server = await serveForm(postingTo(url), { env: ADMIN });
  await send(server);
  await expect.poll(server.log).toMatch(/answered 429\. Next try in (3599|3600) s/);
  await send(server, { name: 'Bo' });
  await expect.poll(server.log).toMatch(/asked for a pause\. Next try in 3\d{3} s/);
  expect(calls).toHaveLength(1);
  await (await signIn(server)).post('/outbox', {});
  await untilDelivered(server);
  expect(calls).toHaveLength(3);
});

describe.each([302, 303])('a receiver that answers %s', (status) => {
  test('gets one post, and the office is told what to set', async () => {
    const { calls, url } = await startReceiver(status);
    const server = await serveForm(postingTo(url));
    await send(server);
    await untilStoredAsFailed(server);
    expect((await run(server.site, ['outbox'])).stdout).toContain('accept_redirect: true');
    expect(calls).toHaveLength(1);
  });

  test('has taken the post where the form says so', async () => {
    const { calls, url } = await startReceiver(status);
    const server = await serveForm(postingTo(url, 'accept_redirect: true'));
    await send(server);
    await untilDelivered(server);
    expect(calls.map((call) => call.url)).toEqual(['/hook']);
  });
});

test('a 301 is no success even then, since the post has not been read', async () => {
  const { calls, url } = await startReceiver(301);
  const server = await serveForm(postingTo(url, 'accept_redirect: true'));
  await send(server);
  await untilDelivered(server);
  expect(calls).toHaveLength(2);
});

test.each(['files', 'PostgreSQL'])("with %s, 24 posts to a silent receiver hold up no other form's", async (kind) => {
  const [silent, other, smtp] = [await startReceiver(...Array(100).fill(0)), await startReceiver(), await startSmtp()];
  const site = makeSite({
    'data/silent/config.yaml': postingTo(silent.url),
    'data/other/config.yaml': postingTo(other.url),
    'data/f/config.yaml': formWith(`storage: none, ${MAIL}`),
  });
  const env = { SMTP_URL: smtp.url, ...(kind === 'files' ? {} : await postgres.environment()) };
  const server = await startServer(site, { env });
  for (let number = 0; number < 24; number++) await send(server, { name: `${number}` }, '/silent');
  await send(server, {}, '/other');
  await send(server);
  await expect.poll(() => [smtp.mails.length, other.calls.length]).toEqual([1, 1]);
  // Had they queued behind the 24, each of those would have had its turn by now.
  expect(silent.calls.length).toBeLessThan(24);
  await expect.poll(() => idsIn(site, env)).toHaveLength(24);
});
