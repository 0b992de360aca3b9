import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hostForm, hostSite } from '../support/hosted.ts';
import { inputValue, makeSite, serveForm } from '../support/server.ts';

const titled = (title, more = '') => `meta: {title: ${title}${more}}\nform:\n  name: {type: textinput}\n`;

test('folders are addresses, and the home page names only the listed forms', async () => {
  const server = await hostSite(
    makeSite({
      'data/hr/leave/config.yaml': titled('Leave', ', listed: true'),
      'data/für uns/config.yaml': titled('Secret'),
      'data/_own/config.yaml': titled('Own'),
    }),
  );
  const statuses = await Promise.all(
    ['/hr/leave', '/f%C3%BCr%20uns', '/hr', '/_own', '/nothing', '/%E0'].map(
      async (path) => (await server.get(path)).status,
    ),
  );
  expect(statuses).toEqual([200, 200, 404, 404, 404, 400]);
  const { text } = await server.get('/');
  expect(text).toContain('href="/hr/leave"');
  expect(text).not.toMatch(/Secret|uns/);
});

test('edits are live at once, and a broken definition leaves the last good one serving', async () => {
  const server = await serveForm(titled('First'));
  const { site } = server;
  expect((await server.get('/f')).text).toContain('First');
  site.write('data/f/config.yaml', titled('Other'));
  expect((await server.get('/f')).text).toContain('Other');

  site.write('data/f/config.yaml', 'form:\n  name:\n    type: texinput\n');
  site.write('data/new/config.yaml', 'form:\n  name:\n    type: texinput\n');
  expect((await server.get('/f')).text).toContain('Other');
  await expect.poll(server.log).toMatch(/data\/f\/config\.yaml:3:11: There is no element of the type `texinput`/);
  const broken = await server.get('/new');
  expect(broken.status).toBe(503);
  expect(broken.text).not.toContain('texinput');

  rmSync(site.path('data/f'), { recursive: true });
  expect((await server.get('/f')).status).toBe(404);
});

test('a page is the same in every encoding but for its token, and answers conditional requests until a Save', async () => {
  const server = await hostForm(titled('Größe'));
  const pages = await Promise.all(
    ['br', 'gzip', 'identity'].map((encoding) => server.get('/f', { 'accept-encoding': encoding })),
  );
  const tokens = pages.map(({ text }) => inputValue(text, '_token'));
  expect(pages.map(({ headers }) => headers.get('content-encoding'))).toEqual(['br', 'gzip', null]);
  expect(new Set(tokens).size).toBe(3);
  expect(new Set(pages.map(({ text }, index) => text.replace(tokens[index], ''))).size).toBe(1);

  const condition = { 'if-none-match': pages[0].headers.get('etag') };
  expect((await server.get('/f', condition)).status).toBe(304);
  await server.post('/f', { name: 'Ada', _action: 'save' });
  expect((await server.get('/f', condition)).status).toBe(200);
});

test('only the files that a definition or its style sheet names can be downloaded', async () => {
  const server = await hostForm('meta: {css: look/site.css}\nform: {terms: {type: download, href: terms.txt}}', {
    files: {
      'data/f/terms.txt': 'Terms',
      'data/f/private.txt': 'Private',
      'data/f/look/site.css': 'body { background: url(paper.png) }',
      'data/f/look/paper.png': 'png',
      'data/f/values.yaml': 'a: b',
    },
  });
  const download = (file) => server.get(`/download/f?file=${encodeURIComponent(file)}`);
  expect((await download('terms.txt')).text).toBe('Terms');
  const sheet = await download('look/site.css');
  expect(sheet.headers.get('content-type')).toMatch(/^text\/css/);
  expect(sheet.text).toContain('url("?file=look%2Fpaper.png")');
  expect((await download('look/paper.png')).status).toBe(200);
  for (const file of ['private.txt', 'config.yaml', 'values.yaml']) expect((await download(file)).status).toBe(404);
});

test('public files are served, but not dot files or PHP', async () => {
  const server = await hostSite(
    makeSite({ 'public/a.txt': 'A', 'public/index.php': '<?php', 'public/.htaccess': 'x' }),
  );
  const statuses = await Promise.all(
    ['/a.txt', '/index.php', '/.htaccess'].map(async (path) => (await server.get(path)).status),
  );
  expect(statuses).toEqual([200, 404, 404]);
});

describe('error pages', () => {
  test.each([
    [{ 'data/404.html': '<p>Own page</p>' }, 'Own page'],
    [
      { 'conf/settings.local.yaml': 'settings: {errorPageNotFound: lost.html}', 'lost.html': 'Named page' },
      'Named page',
    ],
    [{ 'conf/settings.local.yaml': 'settings: {errorMessageNotFound: Ask the office}' }, 'Ask the office'],
    [{ 'conf/language.local.yaml': 'error_notfound: Nichts da' }, 'Nichts da'],
  ])('a site words its own 404', async (files, expected) => {
    const reply = await (await hostSite(makeSite(files))).get('/nothing');
    expect([reply.status, reply.text]).toEqual([404, expect.stringContaining(expected)]);
  });

  test('displayErrorDetails shows the cause', async () => {
    const files = { 'conf/settings.local.yaml': 'settings: {displayErrorDetails: true}' };
    expect((await (await hostForm('form: {a: {type: nope}}', { files })).get('/f')).text).toContain('config.yaml:1:18');
  });
});

test.each([
  ['de', 'Senden', 'Hier fehlt noch eine Angabe.'],
  ['fr', 'Envoyer', 'Une réponse est nécessaire.'],
  ['it', 'Invia', 'Qui serve una risposta.'],
])('a form in %s has its language, buttons and messages', async (code, send, required) => {
  const { text } = await (await hostForm(titled('T', `, language: ${code}`))).post('/f', { _action: 'send' });
  for (const expected of [`<html lang="${code}">`, `>${send}<`, required]) expect(text).toContain(expected);
});

test('an unchanged form is served from memory, and rendered again once its answers change', async () => {
  const files = {
    'views/form.njk': '{% extends "form.njk" %}{% block footer %}<i>{{ range(1, 999999) | random }}</i>{% endblock %}',
  };
  const server = await hostForm(titled('T'), { files });
  const rendering = async () => /<i>(\d+)/.exec((await server.get('/f')).text)[1];
  await expect.poll(async () => new Set([await rendering(), await rendering()]).size).toBe(1);
  const before = await rendering();
  await server.post('/f', { name: 'Ada', _action: 'save' });
  expect(await rendering()).not.toBe(before);
});

test('embed.js has an address that stays the same, so browsers ask for it again after an hour', async () => {
  const { status, headers, text } = await (await hostForm('form: {}')).get('/_assets/embed.js');
  expect([status, headers.get('content-type'), headers.get('cache-control')]).toEqual([
    200,
    'text/javascript; charset=utf-8',
    'public, max-age=3600',
  ]);
  expect(text).toContain('iframe[data-formfolder]');
});
