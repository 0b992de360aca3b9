import { once } from 'node:events';
import { rmSync } from 'node:fs';
import express from 'express';
import { pino } from 'pino';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createFormfolder } from '../../dist/index.js';
import { KEY, KEY_HASH, usersFile } from '../support/accounts.ts';
import { ADMIN, signIn, textOf } from '../support/admin.ts';
import { hostForm } from '../support/hosted.ts';
import { startProvider } from '../support/provider.ts';
import { inputValue, makeSite, PNG } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';
import { bothStores } from '../support/stores.ts';
import { formsIn, signInLinkIn, visitorOf } from '../support/visitor.ts';

const STORES = bothStores();

let provider: Awaited<ReturnType<typeof startProvider>>;
beforeAll(async () => {
  provider = await startProvider();
});
afterAll(() => provider.close());

const WITH_KEY = { authorization: `Bearer ${KEY}` };
const TOOL = usersFile({ tool: { role: 'program', forms: ['f'], key: KEY_HASH } });

const host = (definition, { files = {}, env = {} } = {}) =>
  hostForm(definition, { env, files: { 'conf/settings.local.yaml': provider.settings(), ...TOOL, ...files } });

function letHoursPass(hours) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + hours * 3_600_000 });
  onTestFinished(() => void vi.useRealTimers());
}

const LISTING_PLUGIN = `export default (plugin) => {
  plugin.route('GET', '/all', (_request, response) => response.json(plugin.forms()));
  plugin.on('route', ({ request, serve }) => request.path === '/by-plugin' && serve('f'));
};`;

describe.each([
  ['{password: open sesame}', 401],
  ['invitation', 403],
  ['{sign_in: true}', 401],
])('with access: %s', (access, status) => {
  const form = (meta) => `
    meta: {title: Zebra title, logo: zebra.png, listed: true, languages: [en, de], storage: individual, routes: {aliases: [/alias]}, ${meta}}
    form:
      name: {type: textinput, label: Zebra label}
      papers: {type: upload, validation: {required: false}}
  `;
  const files = {
    'data/f/zebra.png': PNG,
    'data/f/live.yaml': 'live_form_defaults: <p>Zebra preview</p>',
    'plugins/lister/index.js': LISTING_PLUGIN,
    'plugins/lister/package.json': '{"type": "module"}',
  };

  test('no address gives anything away, and nothing is stored', async () => {
    const server = await host(form(''), { files });
    const { site } = server;
    const link = new URL((await server.json('/f', 'send', { name: 'Zebra answer' })).json.url).search;
    const pages = ['/f', '/f/', '/f.html', '/alias', '/de/f', '/by-plugin', '/f?_sent', `/f${link}`];
    const others = ['/', '/all', '/download/f?file=zebra.png', '/f?_live'];
    const visitor = visitorOf(server);
    // While it is open, each of these has something to give away.
    for (const address of [...pages, ...others]) {
      const { text, headers } = await visitor.get(address);
      expect(text + headers.get('content-disposition'), address).toMatch(/zebra/i);
    }

    site.write('data/f/config.yaml', form(`acess: ${access}`));
    for (const address of [...pages, ...others])
      expect((await visitor.get(address)).text, address).not.toMatch(/zebra/i);
    expect((await server.json('/f', 'send', { name: 'A' })).status).toBe(503);

    site.write('data/f/config.yaml', form(`access: ${access}, challenge: true`));
    const before = [site.list('data'), site.list('var/uploads')];
    for (const address of [
      ...pages,
      '/f?_live',
      '/f?_challenge',
      '/f?_invitation=guess',
      `/f${link}&_format=pdf`,
      `/f${link}&_file=a`,
    ]) {
      for (const headers of [{}, address.includes('_challenge') ? {} : WITH_KEY]) {
        const reply = await visitor.request(address, { headers });
        expect([address, reply.status]).toEqual([address, status]);
        expect(reply.text, address).not.toMatch(/zebra|sesame/i);
      }
    }
    for (const address of others) expect((await server.get(address)).text, address).not.toMatch(/zebra/i);
    expect((await server.get('/download/f?file=zebra.png')).status).toBe(403);
    const papers = new File(['x'], 'a.txt');
    const posts = [
      await server.json('/f', 'send', { name: 'A' }),
      await server.json('/alias', 'save', {}),
      ...(await Promise.all(
        ['send', 'save', 'refresh', 'upload', 'withdraw'].map((_action) =>
          server.post(`/f${link}`, { _action, name: 'A', papers }),
        ),
      )),
    ];
    for (const reply of posts) expect([reply.status, /zebra/i.test(reply.text)]).toEqual([status, false]);
    expect([site.list('data'), site.list('var/uploads')]).toEqual(before);
  });

  test('a program posts with its key, which is for no other form, and the record names it', async () => {
    const server = await host(form(`access: ${access}`), {
      files: { 'data/g/config.yaml': form(`access: ${access}`).replace('/alias', '/other') },
    });
    expect((await server.json('/f', 'send', { name: 'A' }, WITH_KEY)).json.status).toBe('sent');
    expect((await server.post('/f', { _action: 'send', name: 'B' }, WITH_KEY)).status).toBe(303);
    expect(server.site.records('f').map((record) => server.site.read(`data/${record}/values.yaml`))).toEqual(
      Array(2).fill(expect.stringContaining('# sender: {"name":"tool","via":"key"')),
    );
    expect((await server.json('/g', 'send', { name: 'A' }, WITH_KEY)).status).toBe(401);
    expect((await server.json('/f', 'send', { name: 'A' }, { authorization: `Bearer ${KEY}x` })).json.error).toContain(
      'This key is wrong',
    );
    expect(server.log()).not.toContain(KEY);
  });
});

describe('a password', () => {
  const formWith = (password) => `
    meta: {access: {password: ${password}}, storage: individual, logo: logo.png, routes: {aliases: [/alias]}}
    form:
      name: {type: textarea, prefill: true}
      papers: {type: upload, validation: {required: false}}
  `;
  const open = () =>
    host(formWith('$CLUB'), {
      env: { CLUB: 'open sesame' },
      files: { 'data/f/logo.png': PNG, 'data/g/config.yaml': formWith('open sesame').replace('/alias', '/other') },
    });
  const RIGHT = { _password: 'open sesame' };

  test('opens its form with what the address fills in, and its files, but no other form', async () => {
    const server = await open();
    const visitor = visitorOf(server);
    const refused = await visitor.submit(await visitor.get('/alias?name=Ada'), { _password: 'Open sesame' });
    expect([refused.status, textOf(refused.text)]).toEqual([401, expect.stringContaining('That is not the password')]);
    expect((await visitor.submit(refused, RIGHT)).text).toMatch(/Ada<\/textarea>/);
    const logo = await visitor.get('/download/f?file=logo.png');
    expect([logo.bytes, logo.headers.get('cache-control')]).toEqual([PNG, 'private, no-cache']);
    expect([
      (await visitor.get('/f')).status,
      (await visitor.get('/g')).status,
      (await server.get('/f')).status,
    ]).toEqual([200, 401, 401]);
    expect(server.log()).not.toMatch(/sesame/i);
  });

  test('takes ten wrong attempts a minute, and any number of right ones', async () => {
    const server = await open();
    const statusOf = async (_password) => (await server.post('/f?_unlock', { _password })).status;
    for (let count = 0; count < 12; count++) expect(await statusOf('open sesame')).toBe(303);
    const guesses = await Promise.all(Array.from({ length: 15 }, (_each, number) => statusOf(`guess ${number}`)));
    expect(guesses.toSorted()).toEqual([...Array(10).fill(401), ...Array(5).fill(429)]);
    expect(await statusOf('open sesame')).toBe(429);
  });

  test('that runs out while someone types costs neither the text nor the file', async () => {
    const server = await open();
    const visitor = visitorOf(server);
    const page = await visitor.submit(await visitor.get('/f'), RIGHT);
    letHoursPass(13);
    const gate = await visitor.submit(page, {
      _action: 'send',
      name: '"Ada" <b>\r\nsecond line',
      papers: new File(['paper'], 'cv.txt'),
    });
    expect([gate.status, server.site.records('f')]).toEqual([401, []]);
    const sent = await visitor.submit(await visitor.submit(gate, { _password: 'a slip' }), RIGHT);
    expect(textOf(sent.text)).toContain('Your answers have been sent');
    const [record] = server.site.records('f');
    expect(server.site.values(record)).toEqual({
      name: '"Ada" <b>\nsecond line',
      papers: [expect.objectContaining({ file: 'cv.txt', size: 5 })],
    });
  });

  test('that is changed shuts everyone out. A file is then named, and nothing is sent without it', async () => {
    const server = await open();
    const visitor = visitorOf(server);
    const page = await visitor.submit(await visitor.get('/f'), RIGHT);
    server.site.write('data/f/config.yaml', formWith('second'));
    const gate = await visitor.submit(page, { _action: 'send', name: 'Ada', papers: new File(['paper'], 'cv.txt') });
    expect([gate.status, textOf(gate.text)]).toEqual([
      401,
      expect.stringContaining('add them again afterwards: cv.txt'),
    ]);
    const afterSlip = await visitor.submit(gate, { _password: 'a slip' });
    expect(afterSlip.text).toContain('add them again afterwards: cv.txt');
    const form = await visitor.submit(afterSlip, { _password: 'second' });
    expect(form.text).toMatch(/Please add these files again: cv\.txt.*Ada<\/textarea>/s);
    expect(server.site.records('f')).toEqual([]);
    await visitor.submit(form, { _action: 'send', name: 'Ada' });
    expect(server.site.records('f')).toHaveLength(1);
  });
});

describe('a sign-in', () => {
  const formWith = (access, meta = '') => `
    meta: {access: {sign_in: true, ${access}}, ${meta}}
    form:
      address: {type: email, default: "{{_user.email}}", readonly: true}
      name: {type: textinput, default: "{{ _user.name }}"}
      badge: {type: hidden, value: "by {{_user.email}}"}
      wish: {type: textinput}
  `;

  async function signedIn(server, login) {
    const visitor = visitorOf(server);
    return [visitor, await visitor.signIn(await visitor.get('/f'), login)];
  }

  test('fills in what cannot be forged, and names the person to the office', async () => {
    const smtp = await startSmtp();
    const server = await host(formWith('domains: [example.org]', 'email: {recipients: office@example.org}'), {
      env: { ...ADMIN, SMTP_URL: smtp.url },
    });
    await signedIn(server, 'ada');
    const [bo, page] = await signedIn(server, 'bo');
    expect([inputValue(page.text, 'address'), inputValue(page.text, 'name')]).toEqual([
      'Bo@Example.org',
      'Bo <b>Berg</b>',
    ]);
    const forged = { address: 'ada@example.org', badge: 'by ada@example.org', name: 'Bobby', wish: 'Tea' };
    await bo.submit(page, { _action: 'send', ...forged });
    await bo.request('/f', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ mode: 'send', data: forged }),
    });
    const answers = { address: 'Bo@Example.org', name: 'Bobby', badge: 'by Bo@Example.org', wish: 'Tea' };
    expect(server.site.records('f').map(server.site.values)).toEqual([answers, answers]);

    const [admin, person] = [await signIn(server), 'Bo <b>Berg</b> (Bo@Example.org)'];
    const { text, html } = await smtp.mail();
    expect([text.replace(/[\u2066-\u2069]/g, ''), html]).toEqual([
      expect.stringContaining(`Sent by ${person}`),
      expect.not.stringContaining('<b>Berg'),
    ]);
    expect(textOf((await admin.get(`/record/f?id=${server.site.records('f')[0].slice(-32)}`)).text)).toContain(
      `Sent by ${person}`,
    );
    expect((await admin.get('/export/f?format=json')).json[0].sender).toEqual({
      name: 'Bo <b>Berg</b>',
      email: 'Bo@Example.org',
      via: 'sign_in',
    });
    expect((await admin.get('/export/f')).text).toMatch(
      /senderName,senderEmail,address.*\r\n.*,Bo <b>Berg<\/b>,Bo@Example.org,/,
    );
    expect(textOf((await admin.get('/submissions/f?q=berg')).text)).toContain('2 submissions');
    expect((await bo.get('/_admin/people')).status).toBe(401);
  });

  test.each([
    ['cy', 'This form is not open to that account'],
    ['di', 'no confirmed email address'],
  ])('keeps %s out, who can change to another account', async (login, reason) => {
    const server = await host(formWith('domains: [example.org]'));
    const [visitor, page] = await signedIn(server, login);
    expect([page.status, textOf(page.text)]).toEqual([403, expect.stringContaining(reason)]);
    expect((await visitor.post('/f', { _action: 'send', name: 'A', wish: 'B' })).status).toBe(403);
    expect(inputValue((await visitor.signIn(page, 'ada')).text, 'address')).toBe('ada@example.org');
  });

  describe.each(STORES)('in %s', (_store, environment) => {
    test('finds its own draft on another device, which its link opens for nobody else', async () => {
      const server = await host(formWith(''), { env: await environment() });
      const [ada, empty] = await signedIn(server, 'ada');
      const { url: link } = await ada.submit(empty, { _action: 'save', name: 'Ada', wish: 'A secret' });
      const [elsewhere, draft] = await signedIn(server, 'ada');
      expect(inputValue(draft.text, 'wish')).toBe('A secret');
      const [bo, own] = await signedIn(server, 'bo');
      expect(own.text).not.toContain('A secret');
      expect(/data-draft="[^"]*"/.exec(own.text)[0]).not.toBe(/data-draft="[^"]*"/.exec(empty.text)[0]);
      for (const reply of [
        await bo.get(link),
        await bo.get(`${link}&_format=pdf`),
        await bo.post(link, { _action: 'save', wish: 'Mine' }),
      ])
        expect([reply.status, reply.text.includes('A secret')]).toEqual([403, false]);
      await elsewhere.submit(draft, { _action: 'send', name: 'Ada', wish: 'A secret' });
      expect((await ada.get('/f')).text).not.toContain('A secret');
    });

    test('with once, takes one of several Sends, until it is withdrawn or deleted', async () => {
      const server = await host(formWith('once: true', 'editable: true'), { env: await environment() });
      const [[ada], admin] = [await signedIn(server, 'ada'), await signIn(server)];
      const send = async (wish, address = '/f') =>
        (await ada.post(address, { _action: 'send', name: 'Ada', wish }, false)).status;
      expect((await Promise.all(['A', 'B', 'C', 'D'].map((wish) => send(wish)))).toSorted()).toEqual([
        303, 409, 409, 409,
      ]);
      const copy = await ada.get('/f');
      expect(textOf(copy.text)).toContain('You have sent this form already');
      const link = /id="ff-link"[^>]*value="([^"]*)"/.exec(copy.text)[1];
      expect(await send('Changed', link)).toBe(303);
      await ada.post(link, { _action: 'withdraw' });
      expect([await send('Anew'), await send('Again')]).toEqual([303, 409]);
      await admin.post('/delete/f', { scope: 'all', shownAt: `${Date.now()}` });
      expect(await send('After the deletion')).toBe(303);
    });
  });

  test('with once, also holds where nothing is stored, and a double click is no second Send', async () => {
    const server = await host(formWith('once: true', 'storage: none, email: {recipients: office@example.org}'));
    const [ada, page] = await signedIn(server, 'ada');
    const send = async (wish) => (await ada.submit(page, { _action: 'send', name: 'Ada', wish })).status;
    expect([await send('A'), await send('A'), await send('B')]).toEqual([200, 200, 409]);
    expect((await ada.get('/f')).text).not.toContain('name="wish"');
  });

  test('that runs out while someone types costs nothing', async () => {
    const server = await host(formWith(''));
    const [ada, page] = await signedIn(server, 'ada');
    letHoursPass(13);
    const gate = await ada.submit(page, { _action: 'send', name: 'Ada', wish: 'Tea' });
    expect([gate.status, textOf(gate.text)]).toEqual([401, expect.stringContaining('Your sign-in has ended')]);
    const tooEarly = await ada.submit(gate);
    expect(textOf((await ada.signIn(tooEarly, 'ada')).text)).toContain('You are signed in');
    await ada.submit(tooEarly);
    expect(server.site.records('f').map(server.site.values)).toMatchObject([
      { address: 'ada@example.org', wish: 'Tea' },
    ]);
  });

  test.each(['', 'languages: [en, de]'])(
    "as someone else sends nothing unseen in that person's name: {%s}",
    async (meta) => {
      const server = await host(formWith('', meta));
      const [visitor, page] = await signedIn(server, 'ada');
      await visitor.post(formsIn(page.text).at(-1).action, {});
      const entries = { _action: 'send', name: 'Ada', wish: 'Tea' };
      const gate = await visitor.submit(page, entries);
      await visitor.signIn(gate, 'bo');
      const form = await visitor.submit(gate);
      expect(textOf(form.text)).toMatch(/now filling this form in as .?Bo <b>Berg/);
      expect([inputValue(form.text, 'wish'), server.site.records('f')]).toEqual(['Tea', []]);
      await visitor.submit(form, entries);
      expect(server.site.records('f').map(server.site.values)).toMatchObject([{ address: 'Bo@Example.org' }]);
    },
  );

  test('ends on the server with Sign out, and the provider then asks who is there', async () => {
    const server = await host(formWith(''));
    const [ada, page] = await signedIn(server, 'ada');
    const cookie = `formfolder_guest=${ada.cookies.get('formfolder_guest').value}`;
    expect((await server.get('/f', { cookie })).status).toBe(200);
    const gate = await ada.post(formsIn(page.text).at(-1).action, {});
    expect([gate.status, (await server.get('/f', { cookie })).status]).toEqual([401, 401]);
    expect((await ada.get(signInLinkIn(gate.text))).text).toContain('name="login"');
  });

  test('works below the path of another app', async () => {
    const site = makeSite({ 'data/f/config.yaml': formWith(''), 'conf/settings.local.yaml': provider.settings() });
    const forms = await createFormfolder({ root: site.root, env: {}, logger: pino({ enabled: false }) });
    const server = express().use('/forms', forms.app).listen(0, '127.0.0.1');
    onTestFinished(async () => {
      server.close().closeAllConnections();
      await forms.close();
    });
    await once(server, 'listening');
    const ada = visitorOf({ url: `http://127.0.0.1:${server.address().port}` });
    const page = await ada.signIn(await ada.get('/forms/f'), 'ada');
    expect([inputValue(page.text, 'address'), ada.cookies.get('formfolder_guest').path]).toEqual([
      'ada@example.org',
      '/forms',
    ]);
  });

  test('is still needed for a record when its definition is gone', async () => {
    const server = await host(formWith(''));
    const [ada, page] = await signedIn(server, 'ada');
    const { url } = await ada.submit(page, { _action: 'send', name: 'Ada', wish: 'Tea' });
    rmSync(server.site.path('data/f/config.yaml'));
    expect((await visitorOf(server).get(url)).status).toBe(404);
  });

  test('keeps the entries while the store cannot say whether it has ended', async () => {
    const server = await host(formWith(''));
    const [ada, page] = await signedIn(server, 'ada');
    server.site.write('var/access/ended-sessions', 'a file in the way');
    const gate = await ada.submit(page, { _action: 'send', name: 'Ada', wish: 'Tea' });
    expect(gate.status).toBe(503);
    rmSync(server.site.path('var/access/ended-sessions'));
    await ada.submit(gate);
    expect(server.site.records('f').map(server.site.values)).toMatchObject([{ wish: 'Tea' }]);
  });
});
