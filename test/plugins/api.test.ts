import { describe, expect, test } from 'vitest';
import { makeSite, run, serveForm, startServer } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

const FORM = 'meta: {email: {recipients: office@example.org}}\nform: {name: {type: textinput}}';
const pluginWith = (body, name = 'p') => ({
  [`plugins/${name}/index.js`]: `export default async function (plugin) { ${body} }`,
});
const logged = (server) =>
  Array.from(server.log().matchAll(/"msg":"p: (.*)"/g), (match) => match[1].replaceAll('\\"', '"'));

test('events come in order, higher priorities first, and are awaited', async () => {
  const files = pluginWith(`
    for (const name of ['startup', 'route', 'form', 'render', 'validate', 'mail', 'saved', 'sent', 'shutdown']) plugin.on(name, () => plugin.log.info(name));
    plugin.on('sent', async ({ data }) => { await new Promise((done) => setTimeout(done, 50)); plugin.log.info('first ' + data.name); }, { priority: 5 });`);
  const server = await serveForm(FORM, { files });
  await server.get('/f');
  await server.json('/f', 'save', {});
  await server.json('/f', 'send', { name: 'Ada' });
  await server.stop();
  expect(logged(server).join(' ')).toBe(
    'startup route form render route form saved route form validate mail first Ada sent shutdown',
  );
});

test('a listener that is added during a request serves that request alone, past the page cache', async () => {
  const files = {
    ...pluginWith(
      "plugin.on('route', ({ request, on }) => request.query.has('hi') && on('render', ({ variables }) => { variables.word = request.query.get('hi'); }));",
    ),
    'plugins/p/views/layout.njk': '{% extends "layout.njk" %}{% block footer %}[{{ word }}]{% endblock %}',
  };
  const server = await serveForm(FORM, { files });
  const words = await Promise.all(
    ['?hi=a', '', '?hi=b', ''].map(
      async (query) => /\[(\w*)\]\s*<\/main>/.exec((await server.get(`/f${query}`)).text)[1],
    ),
  );
  expect(words).toEqual(['a', '', 'b', '']);
});

test('validation adds errors to a field or to the form, and the mail can be changed', async () => {
  const smtp = await startSmtp();
  const files = pluginWith(`
    plugin.on('validate', ({ data, addError }) => data.name === 'Eve' && (addError('name', 'Not <you>.'), addError('', 'Fully booked.')));
    plugin.on('mail', ({ mail }) => { mail.subject = 'Changed'; mail.cc.push('copy@example.org'); });`);
  const server = await serveForm(FORM, { files, env: { SMTP_URL: smtp.url } });
  expect(await server.json('/f', 'send', { name: 'Eve' })).toMatchObject({
    status: 422,
    json: { errors: { name: 'Not <you>.' }, error: 'Fully booked.' },
  });
  expect((await server.post('/f', { name: 'Eve', _action: 'send' })).text).toMatch(
    /Fully booked.*Name: Not &lt;you&gt;/s,
  );
  await server.json('/f', 'send', { name: 'Ada' });
  expect(await smtp.mail()).toMatchObject({
    subject: 'Changed',
    recipients: ['office@example.org', 'copy@example.org'],
  });
});

test("settings merge from the plugin, the site and the form, and an inactive plugin waits for a form's word", async () => {
  const server = await startServer(
    makeSite({
      ...pluginWith(
        "plugin.style('p.css'); plugin.script('p.js'); plugin.on('form', ({ settings }) => plugin.log.info(JSON.stringify(settings.a)));",
      ),
      'plugins/p/p.yaml': 'a: {x: 1, y: 1, z: [1]}',
      'plugins/p/public/p.css': 'h1 {}',
      'plugins/p/public/p.js': '',
      'plugins/p/views/layout.njk': '{% extends "layout.njk" %}{% block footer %}From the plugin{% endblock %}',
      'conf/plugins/p.yaml': 'active: no\na: {y: 2}',
      'data/on/config.yaml': 'meta: {plugins: {p: {active: true, a: {z: [3]}}}}\nform: {}',
      'data/off/config.yaml': 'form: {}',
      'plugins/never/index.js': 'throw new Error("loaded")',
      'conf/plugins/never.yaml': 'enabled: false',
    }),
  );
  expect((await server.get('/off')).text).not.toMatch(/p\.css|p\.js|From the plugin/);
  const { text } = await server.get('/on');
  expect(text).toMatch(/p\.css.*p\.js.*From the plugin/s);
  await expect.poll(() => logged(server)).toEqual(['{"x":1,"y":2,"z":[3]}']);
  expect((await server.get(/"([^"]*p\.css[^"]*)"/.exec(text)[1])).text).toBe('h1 {}');
  for (const file of ['index.js', '..%2Findex.js', '..%2Fp.yaml'])
    expect((await server.get(`/_assets/plugins/p/${file}`)).status).toBe(404);
});

test('a plugin that throws, hangs or spoils the mail is logged by name, and the submission arrives', async () => {
  const smtp = await startSmtp();
  const files = {
    ...pluginWith(`
      for (const name of ['startup', 'route', 'form', 'render', 'validate', 'sent']) plugin.on(name, () => { throw new Error('in ' + name); });
      plugin.on('mail', ({ mail, data }) => { mail.to = []; data.name = 'spoilt'; });
      plugin.on('validate', () => new Promise(() => {}));
      plugin.on('form', () => { setTimeout(() => { throw new Error('in a timer'); }); Promise.reject(new Error('in a promise')); });
      plugin.route('GET', '/boom', async () => { throw new Error('in a route'); });`),
    'plugins/p/views/mail/html.njk': '{{ missing() }}',
  };
  const server = await serveForm(FORM, { files, env: { SMTP_URL: smtp.url } });
  expect([
    (await server.get('/f')).status,
    (await server.get('/boom')).status,
    (await server.json('/f', 'send', { name: 'Ada' })).status,
  ]).toEqual([200, 500, 200]);
  expect([(await smtp.mail()).html, server.site.values('f')]).toEqual([
    expect.stringContaining('Ada'),
    { name: 'Ada' },
  ]);
  for (const cause of [
    'in startup',
    'in render',
    'in sent',
    'in a timer',
    'in a promise',
    'in a route',
    'did not finish',
    'at least one in',
  ]) {
    await expect.poll(server.log).toMatch(new RegExp(`The plugin p failed in [^"]*${cause}`));
  }
});

test.each([
  [{ 'plugins/p/index.js': '\nexport default () => { a b }' }, 'Unexpected identifier.*index.js:2'],
  [{ 'plugins/p/index.js': 'export const a = 1' }, 'default export must be a function'],
  [{ 'plugins/p/p.yaml': 'a: 1' }, 'index.js is missing'],
  [pluginWith("throw new Error('no licence key')"), 'no licence key'],
  [pluginWith("plugin.on('sended', () => {})"), 'there is no event “sended”'],
  [pluginWith("plugin.element({ type: 'fieldset' })"), 'there is an element “fieldset” already'],
  [pluginWith("plugin.element({ type: 'a', options: { b: { type: 'date' } } })"), 'the option “b” .* needs a type'],
  [pluginWith("plugin.route('get', 'hello')"), 'a route is added as'],
  [pluginWith("plugin.route('GET', '/a(', () => {})"), 'its route /a. is malformed'],
  [pluginWith("plugin.style('gone.css')"), 'public/gone.css is missing'],
  [{ ...pluginWith(''), 'plugins/p/blueprints.yaml': 'form: {a: {type: nope}}' }, 'blueprints.yaml:1'],
  [{ 'conf/settings.local.yaml': 'settings: {plugins: [p]}' }, 'it is not installed'],
])('a plugin that cannot be loaded stops the start, with its name and the cause', async (files, cause) => {
  const { status, stderr } = await run(makeSite(files), ['serve', '--port', '0']);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(new RegExp(`^The plugin p could not be loaded: .*${cause}`)),
  ]);
});

test('an npm package that the settings list is a plugin, with routes and commands', async () => {
  const folder = 'node_modules/@acme/formfolder-plugin-hello';
  const site = makeSite({
    'conf/settings.local.yaml': "settings: {plugins: ['@acme/formfolder-plugin-hello']}",
    [`${folder}/package.json`]: '{"type": "module", "exports": {".": {"import": "./main.js"}}}',
    [`${folder}/hello.yaml`]: 'word: Hi',
    [`${folder}/main.js`]: `export default (plugin) => {
      plugin.route('GET', '/hello/:who', (request, response) => response.json([plugin.settings.word, request.params.who]));
      plugin.command('echo', 'print', (args) => { console.log(args.join('|')); setInterval(() => {}, 1000); return 3; });
    }`,
  });
  expect((await (await startServer(site)).get('/hello/Ada')).json).toEqual(['Hi', 'Ada']);
  expect(await run(site, ['plugin', 'hello', 'echo', 'a', '--help', '--root', '.', '-V'])).toMatchObject({
    status: 3,
    stdout: 'a|--help|-V\n',
  });
  expect((await run(site, ['plugin', 'hello', 'nope'])).status).toBe(2);
});

describe('plugin new', () => {
  test.each([
    [
      ['--name', 'My Greeter', '--description', 'Says "hi": often', '--author', 'Acme', '--email', 'dev@example.org'],
      '',
    ],
    [[], 'My Greeter\nSays "hi": often\nAcme\nnot an address\ndev@example.org\n'],
  ])('writes a working plugin from %j', async (args, input) => {
    const site = makeSite();
    expect((await run(site, ['plugin', 'new', ...args], { input })).status).toBe(0);
    expect(site.list('plugins').map((name) => name.split('/')[2])).toEqual([
      'CHANGELOG.md',
      'LICENSE',
      'README.md',
      'blueprints.yaml',
      'index.js',
      'my-greeter.yaml',
      'package.json',
    ]);
    expect(site.read('plugins/my-greeter/LICENSE')).toMatch(/\(c\) \d{4} Acme/);
    expect((await run(site, ['plugin', 'list'])).stdout).toContain('my-greeter 0.1.0 (site): Says "hi": often');
    expect(await run(site, ['plugin', 'my-greeter', 'hello'])).toMatchObject({
      stdout: 'Hello from my-greeter\n',
      stderr: '',
    });
  });

  test('names what is missing when nobody can be asked', async () => {
    expect(await run(makeSite(), ['plugin', 'new', '--name', 'x'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--description'),
    });
  });
});

test("where an element's code throws, the answer is kept as text, and the log names the plugin", async () => {
  const files = {
    ...pluginWith("plugin.element({ type: 'mine', module: 'm.js' })"),
    'plugins/p/public/m.js':
      "const fail = () => { throw new Error('Broken') }; export { fail as parse, fail as validate, fail as summary }",
  };
  const server = await serveForm(FORM.replace('textinput', 'mine'), { files });
  expect((await server.json('/f', 'send', { name: '007' })).status).toBe(200);
  expect(server.site.values('f')).toEqual({ name: '007' });
  await expect.poll(server.log).toContain('The plugin p failed in the element “mine”: Broken');
});

test('settings that stop being readable leave the last good ones in force', async () => {
  const route =
    "plugin.route('GET', '/word', (_request, response) => response.json([plugin.settings.word, plugin.forms()[0].path]))";
  const server = await serveForm(FORM, { files: { ...pluginWith(route), 'conf/plugins/p.yaml': 'word: good' } });
  server.site.write('conf/plugins/p.yaml', 'word: [');
  await expect
    .poll(async () => (await server.get('/word')) && server.log())
    .toContain('failed in reading its settings');
  expect((await server.get('/word')).json).toEqual(['good', '/f']);
});

test("a plugin's command that throws ends with its name and the cause", async () => {
  const site = makeSite(pluginWith("plugin.command('go', 'fails', () => { throw new Error('No key') })"));
  const { status, stderr } = await run(site, ['plugin', 'p', 'go']);
  expect([status, stderr]).toEqual([1, 'The plugin p failed in its command go: No key\n']);
});
