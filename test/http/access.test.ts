import { describe, expect, test } from 'vitest';
import { KEY, KEY_HASH, usersFile } from '../support/accounts.ts';
import { hostForm } from '../support/hosted.ts';
import { useProvider } from '../support/provider.ts';
import { PNG } from '../support/server.ts';
import { visitorOf } from '../support/visitor.ts';

/** What holds for every kind of access. */

const provider = useProvider();

const WITH_KEY = { authorization: `Bearer ${KEY}` };
const TOOL = usersFile({ tool: { role: 'program', forms: ['f'], key: KEY_HASH } });

const host = (definition, { files = {}, env = {} } = {}) =>
  hostForm(definition, { env, files: { 'conf/settings.local.yaml': provider.settings(), ...TOOL, ...files } });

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
