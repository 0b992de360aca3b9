import { expect, test } from 'vitest';
import { withoutPort } from '../../src/http/request/client-address.ts';
import { ADMIN } from '../support/admin.ts';
import { hostForm } from '../support/hosted.ts';

const serveWith = (settings) =>
  hostForm('form: {name: {type: textinput}}', {
    env: ADMIN,
    files: { 'conf/settings.local.yaml': `settings: {${settings}}` },
  });

test.each([
  ['192.0.2.1', '192.0.2.1'],
  ['192.0.2.1:50123', '192.0.2.1'],
  ['2001:db8::1', '2001:db8::1'],
  ['[2001:db8::1]', '2001:db8::1'],
  ['[2001:db8::1]:443', '2001:db8::1'],
  ['2001:db8::1:50123', '2001:db8::1'],
  ['::ffff:192.0.2.1:50123', '::ffff:192.0.2.1'],
  ['unknown', 'unknown'],
])('a forwarded %s is the address %s', (written, address) => {
  expect(withoutPort(written)).toBe(address);
});

test.each([
  ['true', (port) => `192.0.2.1:${port}`],
  ['true', (port) => `[2001:db8::1]:${port}`],
  ['true', (port) => `_hidden${port}`],
  ['[loopback, 10.0.0.0/8]', (port, client = '192.0.2.1') => `${client}:${port}, 10.0.0.7:${port}`],
])('with trustProxy: %s, a new port for each request escapes no limit (%#)', async (trust, forwarded) => {
  const server = await serveWith(`trustProxy: ${trust}, limits: {postsPerMinute: 3}`);
  const statuses = async (count, path, entries) => {
    const all = [];
    for (let port = 50_000; all.length < count; port++)
      all.push((await server.post(path, entries, { 'x-forwarded-for': forwarded(port) })).status);
    return all.slice(-2);
  };
  expect(await statuses(4, '/f', { name: 'Ada', _action: 'save' })).toEqual([303, 429]);
  expect(await statuses(11, '/_admin/sign-in', { password: 'wrong' })).toEqual([401, 429]);
  const other = { 'x-forwarded-for': trust === 'true' ? '192.0.2.2:50000' : forwarded(50_000, '192.0.2.2') };
  expect((await server.post('/f', { name: 'Ada', _action: 'save' }, other)).status).toBe(303);
});

test.each([
  ["baseUrl: 'https://forms.example.org'", {}, true],
  ["baseUrl: 'https://forms.example.org'", { origin: 'https://forms.example.org' }, true],
  [
    "baseUrl: 'https://forms.example.org'",
    { origin: 'http://tunnel.example.org', 'sec-fetch-site': 'same-origin' },
    false,
  ],
  ["baseUrl: 'http://forms.example.org'", {}, false],
  ['trustProxy: true', { 'x-forwarded-proto': 'https' }, true],
  ['trustProxy: true', {}, false],
])("with %s and the headers %o, the admin's cookie is secure: %s", async (settings, headers, isSecure) => {
  const server = await serveWith(settings);
  const reply = await server.post('/_admin/sign-in', { password: ADMIN.FORMFOLDER_ADMIN_PASSWORD }, headers);
  expect(reply.headers.get('set-cookie').includes('; Secure')).toBe(isSecure);
});
