import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { hostForm } from '../support/hosted.ts';
import { startReceiver } from '../support/receiver.ts';
import { dataUrl, run, serveForm } from '../support/server.ts';

const SECRET = `whsec_${Buffer.from('a key that only this test uses').toString('base64')}`;

const formWith = (storage, url, secret) => `
  meta: {storage: ${storage}, webhook: {url: '${url}', secret: '${secret}'}}
  form: {name: {type: textinput}, file: {type: upload, validation: {required: false}}}
`;

test.each([
  ['shared', SECRET],
  ['individual', '$HOOK_SECRET'],
  ['none', 'HOOK_SECRET'],
])('with storage: %s each Send is posted and signed', async (storage, secret) => {
  const { calls, url } = await startReceiver();
  const server = await hostForm(formWith(storage, url, secret), { env: { HOOK_SECRET: SECRET } });
  const content = dataUrl('ü'.repeat(100_001), 'text/plain');
  await server.json('/f', 'send', { name: 'Zoë', file: [{ file: 'a.txt', content }] });
  await expect.poll(() => calls).toHaveLength(1);
  const file = { file: 'a.txt', size: 200_002, path: expect.any(String), ...(storage === 'none' && { content }) };
  expect(new Webhook(SECRET).verify(calls[0].body, calls[0].headers)).toEqual({
    reference: expect.stringMatching(/^\w{5}-\w{5}$/),
    sentAt: expect.stringMatching(/^\d{4}-.*Z$/),
    data: { name: 'Zoë', file: [file] },
  });
});

test('an error, a redirect and silence are retried under the same id, and the redirect is not followed', async () => {
  const { calls, url } = await startReceiver(500, 307, 0);
  const server = await serveForm(formWith('none', url, SECRET));
  await server.json('/f', 'send', { name: 'Ada' });
  await expect.poll(server.log, { timeout: 60_000 }).toContain('Delivered the webhook');
  expect(calls).toHaveLength(4);
  expect(new Set(calls.map((call) => `${call.url} ${call.headers['webhook-id']} ${call.body}`)).size).toBe(1);
  expect(server.log()).toMatch(/answered 500.*redirects are not followed.*did not answer in time/s);
});

test('a secret whose variable is not set is reported, and the post waits', async () => {
  const { calls, url } = await startReceiver();
  const server = await serveForm(formWith('none', url, '$HOOK_SECRET'));
  expect((await run(server.site, ['check'])).stdout).toContain('HOOK_SECRET, which holds');
  await server.json('/f', 'send', { name: 'Ada' });
  await expect.poll(server.log).toMatch(/not delivered.*HOOK_SECRET/);
  expect([calls, (await server.get('/_health')).json.outbox.waiting]).toEqual([[], 1]);
});
