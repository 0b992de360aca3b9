import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { control, visit } from '../support/browser.ts';
import { serveForm } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

const FORM = `
  meta: {email: {recipients: office@example.org, subject: 'From {{name}}', cc: copy}}
  form:
    name: {type: textarea, validation: {required: false}}
    copy: {type: textinput, validation: {required: false}}
    pick: {type: radioset, choices: [A], validation: {required: false}}
    files: {type: upload, validation: {required: false}}
    link: {type: download, href: link.txt}
`;

test('no path, encoding or link gets a file that is not on offer', async () => {
  const files = {
    'conf/private.txt': 'PRIVATE',
    'data/f/values.yaml': 'old: PRIVATE',
    'public/index.php': 'PRIVATE',
    'public/.env': 'PRIVATE',
  };
  const server = await serveForm(FORM, { files });
  const { path } = server.site;
  symlinkSync(path('conf/private.txt'), path('data/f/link.txt'));
  symlinkSync(path('conf'), path('public/linked'));
  symlinkSync(path('public/index.php'), path('public/harmless.txt'));
  const names = [
    'link.txt',
    'values.yaml',
    '../../conf/private.txt',
    '..%2F..%2Fconf%2Fprivate.txt',
    path('conf/private.txt'),
    'link.txt%00',
  ];
  for (const address of [
    ...names.flatMap((name) => [`/download/f?file=${name}`, `/f?_file=${name}`]),
    ...[
      '/../conf/private.txt',
      '/%2e%2e/conf/private.txt',
      '/..%5cconf%5cprivate.txt',
      '/linked/private.txt',
      '/harmless.txt',
      '/index.php',
      '/index.ph%70',
      '/index.php/',
      '/%2eenv',
    ],
    ...[
      '/f/values.yaml',
      '/data/f/values.yaml',
      '/_assets/..%2F..%2Fpackage.json',
      `/${path('conf/private.txt')}`,
      '/f%00',
    ],
  ]) {
    // Unlike fetch, this sends the path as it is written.
    const [response] = await once(get({ host: '127.0.0.1', port: server.port, path: address }), 'response');
    expect([address, response.statusCode, (await readText(response)).includes('PRIVATE')]).toEqual([
      address,
      404,
      false,
    ]);
  }
});

test("nobody attaches another form's upload, or a file of the server, by naming it", async () => {
  const server = await serveForm(FORM, { files: { 'data/other/config.yaml': FORM, 'data/f/notes.txt': 'PRIVATE' } });
  await server.post('/other', { files: new File(['PRIVATE'], 'a.txt'), _action: 'save' });
  const [{ path }] = server.site.values('other').files;
  const staged = JSON.parse(
    (await server.post('/other', { files: new File(['PRIVATE'], 'b.txt'), _action: 'upload' })).json.token,
  );
  for (const named of [
    { path },
    { path: `../other/${path}` },
    { key: path.split('/')[1] },
    staged,
    { path: 'notes.txt' },
    { key: '../../secret' },
    {},
  ]) {
    const file = { file: 'notes.txt', ...named };
    expect((await server.post('/f', { '_file.files': JSON.stringify(file), _action: 'send' })).status).toBe(422);
    expect((await server.json('/f', 'send', { files: [file] })).status).toBe(422);
  }
  expect((await server.json('/f', 'send', { files: 'notes.txt' })).status).toBe(422);
  expect((await server.get(`/f?_file=${staged.key}`)).status).toBe(404);
});

test('an upload is never served as a page', async () => {
  const server = await serveForm(FORM);
  for (const name of ['a.html', 'a.svg']) {
    const { key } = JSON.parse(
      (await server.post('/f', { files: new File(['<script>1</script>'], name), _action: 'upload' })).json.token,
    );
    expect(Object.fromEntries((await server.get(`/f?_file=${key}`)).headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': expect.stringMatching(/^attachment/),
      'content-security-policy': expect.stringContaining('sandbox'),
      'x-content-type-options': 'nosniff',
    });
  }
});

test('__proto__ in a name does nothing', async () => {
  const server = await serveForm(FORM);
  await server.post('/f', {
    '__proto__.name': 'x',
    'constructor.prototype.name': 'x',
    copy: 'a',
    _base: '{"__proto__":{"copy":"x"}}',
    _action: 'save',
  });
  await server.json('/f', 'save', JSON.parse('{"__proto__": {"name": "x"}, "copy": "a"}'));
  expect(server.site.read('data/f/values.yaml')).toBe('# formfolder values 1\ncopy: a\n');
});

test('markup, placeholders and line breaks stay text in the page, the mail and its headers', async () => {
  const smtp = await startSmtp();
  const server = await serveForm(FORM, { env: { SMTP_URL: smtp.url } });
  const name = '</textarea></script><b id="x">{{copy}} {{ 7*7 }} $& \uf8f0\nBcc: spy@example.org';
  const file = '"><b id=x>{{name}}.txt';
  const copy = 'a@example.org, b@example.org';
  await server.post('/f', { name, copy, files: new File(['x'], file), _action: 'send' });
  const mail = await smtp.mail();
  expect([mail.recipients, mail.subject, mail.attachments[0].filename]).toEqual([
    ['office@example.org'],
    `From ${name.replace('\n', ' ')}`,
    file,
  ]);
  expect(mail.html).not.toContain('<b id');
  expect(mail.text).toContain(`  ${name.replace('\n', '\n  ')}`);

  await server.post('/f', { name, pick: '<b id="x">**bold**', files: new File(['x'], file), _action: 'save' });
  const page = await visit(`${server.url}/f?_saved`);
  expect([await control(page, 'name').inputValue(), await page.locator('#x').count()]).toEqual([name, 0]);
  expect([
    await page.getByRole('link', { name: file }).count(),
    await page.getByLabel('<b id="x">**bold**').isChecked(),
  ]).toEqual([1, true]);
});

describe('headers', () => {
  test('forbid inline script and framing, keep answers private, and do not insist on HTTPS', async () => {
    const server = await serveForm(FORM, { files: { 'data/f/values.yaml': 'name: Ada' } });
    const headers = Object.fromEntries((await server.get('/f')).headers);
    expect(headers).toMatchObject({
      'cache-control': 'private, no-cache',
      'x-robots-tag': 'noindex',
      'referrer-policy': 'same-origin',
    });
    expect(headers['content-security-policy'].split(';')).toEqual(
      expect.arrayContaining(["script-src 'self'", "frame-ancestors 'self'"]),
    );
    expect(JSON.stringify(headers)).not.toMatch(/upgrade-insecure|strict-transport/);
  });

  test('allow the frames that frameAncestors names', async () => {
    const server = await serveForm(FORM, {
      files: { 'conf/settings.local.yaml': 'settings: {frameAncestors: https://www.example.org}' },
    });
    const { headers } = await server.get('/f');
    expect([headers.get('content-security-policy'), headers.get('x-frame-options')]).toEqual([
      expect.stringContaining("frame-ancestors 'self' https://www.example.org"),
      null,
    ]);
  });
});

test('a post from another site is refused unless allowedOrigins names it', async () => {
  const server = await serveForm(FORM, {
    files: { 'conf/settings.local.yaml': 'settings: {allowedOrigins: https://www.example.org/}' },
  });
  const friend = { origin: 'https://www.example.org', 'sec-fetch-site': 'cross-site' };
  for (const [headers, status] of [
    [{}, 303],
    [{ origin: server.url }, 303],
    [friend, 303],
    [{ origin: 'http://other.example' }, 403],
    [{ origin: 'null' }, 403],
    [{ origin: 'https://sub.example.org', 'sec-fetch-site': 'same-site' }, 403],
  ]) {
    expect([headers, (await server.post('/f', { _action: 'save' }, headers)).status]).toEqual([headers, status]);
  }
  const preflight = await server.request('/f', { method: 'OPTIONS', headers: friend });
  expect(preflight.headers.get('access-control-allow-origin')).toBe(friend.origin);
});
