import { expect, test } from 'vitest';
import { hostForm, hostSite } from '../support/hosted.ts';
import { makeSite } from '../support/server.ts';

const addressesIn = (html) =>
  Array.from(html.matchAll(/<link rel="stylesheet" href="([^"]*)"/g), ([, address]) => address);
const sheetsIn = (html) =>
  addressesIn(html).map((address) => /^\/_assets\/(.*)-\w{8}\.css$/.exec(address)?.[1] ?? 'other');
const html = (markup) => `{type: markdown, markdown: '${markup}'}`;

test('a form gets the smallest sheet that has all that it names, and the sheets of its own kinds of field', async () => {
  const cases = [
    ['{type: textinput, column: is-half}', ['form']],
    [html('<p class="my-own">x</p>'), ['form']],
    ['{type: textinput, column: is-5-tablet}', ['form-layout']],
    ['{type: fieldset, background: info-light, children: {b: {type: email}}}', ['form-layout']],
    [html('<p class="card has-text-centered">x</p>'), ['form-helpers']],
    ['{type: hr, color: var(--bulma-danger)}', ['form-helpers']],
    ['{type: range}', ['form']],
    ['{type: fieldset, background: info-35, children: {b: {type: email}}}', ['whole']],
    [html('<p class="card navbar">x</p>'), ['whole']],
    [
      '{type: clone, min: 0, children: {b: {type: date}, c: {type: time}, d: {type: upload}}}',
      ['form', 'moment', 'upload'],
    ],
  ];
  const forms = cases.map(([element], index) => [`data/f${index}/config.yaml`, `form: {a: ${element}}`]);
  const server = await hostSite(makeSite(Object.fromEntries(forms)));
  for (const [index, [element, sheets]] of cases.entries())
    expect(sheetsIn((await server.get(`/f${index}`)).text), element).toEqual(sheets);
});

test('the rows that a read-only clone gains have their background, with no restart', async () => {
  const row = 'box: {type: fieldset, background: primary-light, children: {x: {type: textinput}}}';
  const server = await hostForm(`form: {rows: {type: clone, min: 0, readonly: true, children: {${row}}}}`);
  expect((await server.get('/f')).text).not.toContain('has-background-primary-light');
  server.site.write('data/f/values.yaml', 'rows: [{box: {x: new}}]');
  const { text } = await server.get('/f');
  expect(text).toContain('has-background-primary-light');
  expect((await server.get(addressesIn(text)[0])).text).toContain('.has-background-primary-light{');
});

test("a site's templates and a plugin's files count too, also when a template is added or edited", async () => {
  const server = await hostForm('form: {a: {type: textinput}}', {
    files: {
      'data/on/config.yaml': 'meta: {plugins: {p: true}}\nform: {}',
      'plugins/p/p.yaml': 'active: false',
      'plugins/p/index.js': "export default (plugin) => plugin.script('p.js')",
      'plugins/p/public/p.js': "document.body.classList.add('hero')",
      'views/mail/text.njk': '{{ answers | safe }}',
    },
  });
  const sheetOf = async (path) => sheetsIn((await server.get(path)).text)[0];
  expect([await sheetOf('/f'), await sheetOf('/on'), await sheetOf('/on?_sent')]).toEqual(['form', 'whole', 'whole']);
  for (const [name, sheet] of [
    ['card', 'form-helpers'],
    ['help', 'form'],
  ]) {
    server.site.write(
      'views/layout.njk',
      `{% extends "layout.njk" %}{% block footer %}<p class="${name}">x</p>{% endblock %}`,
    );
    await expect.poll(async () => [await sheetOf('/f'), await sheetOf('/missing')]).toEqual([sheet, sheet]);
  }
});

test('no address makes the server build a sheet', async () => {
  const server = await hostForm('form: {}');
  const [address] = addressesIn((await server.get('/f')).text);
  expect((await server.get(`${address}?with=card,hero`)).text).toBe((await server.get(address)).text);
});

test("a site's own sheet comes after those of the fields, and its own layout needs to link only one of ours", async () => {
  const definition = 'form: {a: {type: sorter, items: [a, b]}}';
  const own = '<link rel="stylesheet" href="/site.css">';
  const extending = await hostForm(definition, {
    files: { 'views/form.njk': `{% extends "form.njk" %}{% block head %}{{ super() }}${own}{% endblock %}` },
  });
  expect(sheetsIn((await extending.get('/f')).text)).toEqual(['whole', 'sorter', 'other']);
  const replacing = await hostForm(definition, {
    files: {
      'views/layout.njk': '<link rel="stylesheet" href="{{ base }}{{ sheet }}">{% block content %}{% endblock %}',
    },
  });
  const [only] = addressesIn((await replacing.get('/f')).text);
  expect((await replacing.get(only)).text).toContain('.ff-sorter{');
});
