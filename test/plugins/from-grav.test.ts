import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ADMIN, signIn } from '../support/admin.ts';
import { usePostgres } from '../support/postgres.ts';
import { REPOSITORY, run, serveForm } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

const postgres = usePostgres();

const sliderOf = (type) => `
  form:
    fields:
      volume:
        type: ${type}
        id: volume
        default: 40
        validate: {min: 20, max: 80, step: 20}
`;

test('a range keeps to `validate`, below `fields`', async () => {
  const server = await serveForm(sliderOf('range'));
  expect((await run(server.site, ['check'])).stdout).toContain('no problems');
  expect((await server.get('/f')).text).toContain('type="range" min="20" max="80" step="20"');
  expect((await server.json('/f', 'send', { volume: 50 })).json.errors.volume).toContain('steps of 20');
  await server.json('/f', 'send', { volume: '６０' });
  expect(server.site.values('f')).toEqual({ volume: 60 });
});

test("a site's own template finds the rules in `field.validate`, and check names a filter that it lacks", async () => {
  const templateWith = (filter) => `
    {% extends "field.njk" %}
    {% block input_attributes %}type="range" step="{{ field.validate.step }}" max="{{ field.options.validate.max }}" {{ super() }}{% endblock %}
    {% block append %}<output name="{{ field.name | ${filter} }}">{{ value | join(', ') | e('html_attr') }}</output>{% endblock append %}
  `;
  const server = await serveForm(sliderOf('slider'), { files: { 'views/elements/slider.njk': templateWith('trim') } });
  expect((await server.get('/f')).text).toMatch(/type="range" step="20" max="80".*<output name="volume">40</s);
  // A template may have given `validate` a meaning of its own.
  expect((await server.json('/f', 'send', { volume: 90 })).json.status).toBe('sent');
  server.site.write('views/elements/slider.njk', templateWith('fieldName'));
  server.site.write('views/forms/fields/dial/dial.html.twig', '');
  const { status, stdout } = await run(server.site, ['check', '--json']);
  expect([status, JSON.parse(stdout).toSorted((a, b) => b.line - a.line)]).toMatchObject([
    1,
    [
      { file: 'views/elements/slider.njk', line: 3, column: 49, message: 'There is no filter `fieldName`.' },
      { file: 'views/forms/fields/dial/dial.html.twig', severity: 'warning' },
    ],
  ]);
});

const TYPOGRAPHY = {
  'plugins/dashes/index.js': `export default (plugin) => plugin.on('text', (event) => {
    event.text = event.text.replaceAll('--', event.settings.dash);
  });`,
  'plugins/dashes/dashes.yaml': 'dash: –',
  'plugins/dashes/blueprints.yaml': 'form: {dash: {type: textinput}}',
};

test("the event `text` changes a form's words everywhere, and none of its values or conditions", async () => {
  const smtp = await startSmtp();
  const definition = `
    meta: {title: Title--, success: 'Thanks-- {{size}}', email: {recipients: office@example.org}}
    form:
      intro: {type: markdown, markdown: '**Intro--** {{size}}'}
      size: {type: dropdown, label: Label--, empty_label: Empty--, tooltip: Tip--, modal: Modal--, choices: ['**1--2**', 3--4]}
      note: {type: textinput, visible: "size == '1--2'", placeholder: Faint--, suffix: Unit--, default: as--typed}
      grid: {type: table, headers: [Head--], children: {cell: {type: textinput, validation: {rule: "grid.cell == 'a'", message: Wrong--}}}}
  `;
  const server = await serveForm(definition, { files: TYPOGRAPHY, env: { SMTP_URL: smtp.url } });
  const { text } = await server.get('/f');
  const words = ['Title', 'Intro', 'Label', 'Empty', 'Tip', 'Modal', 'Faint', 'Unit', 'Head', 'Wrong'];
  expect(words.filter((word) => !text.includes(`${word}–`) || text.includes(`${word}--`))).toEqual([]);
  expect(text).toContain('<option value="3--4">3–4<');
  const answers = { size: '**1--2**', note: 'as--typed', 'grid.COL1.cell': 'a', _action: 'send' };
  expect((await server.get((await server.post('/f', answers)).location)).text).toMatch(/Thanks– <[^>]*>1–2/);
  expect(server.site.values('f')).toMatchObject({ size: '**1--2**', note: 'as--typed' });
  expect(await smtp.mail()).toMatchObject({
    subject: 'Title–',
    text: expect.stringContaining('Label–: 1–2\nNote: as--typed Unit–'),
  });
});

test("the manual's plugin curls the apostrophes of labels, Markdown and choices, and leaves tags and code alone", async () => {
  const [, plugin] = /## Changing a form's texts.*?```js\n(.*?)```/s.exec(
    readFileSync(`${REPOSITORY}/docs/plugins.md`, 'utf8'),
  );
  const definition = `
    form:
      intro:
        type: markdown
        markdown: It's [here](https://example.org/it's), not in \`it's\`.
      a: {type: radioset, label: Who's there?, choices: [It's me]}
  `;
  const { text } = await (await serveForm(definition, { files: { 'plugins/p/index.js': plugin } })).get('/f');
  expect(text).toMatch(/It’s <a href="[^"’]*".*<code>it's<.*Who’s there.*value="It&#39;s me".*>It’s me</s);
});

test.each(['files', 'PostgreSQL'])("with %s, the texts follow the site's and the form's settings", async (kind) => {
  const formWith = (settings) => `meta: {title: A--B, plugins: {dashes: ${settings}}}\nform: {}`;
  const files = {
    ...TYPOGRAPHY,
    'data/off/config.yaml': formWith('false'),
    'data/own/config.yaml': formWith("{dash: '~'}"),
  };
  const env = { ...ADMIN, ...(kind === 'PostgreSQL' && (await postgres.environment())) };
  const server = await serveForm(formWith('true'), { files, env });
  const titles = () =>
    Promise.all(['f', 'off', 'own'].map(async (name) => /<title>(.*)</.exec((await server.get(`/${name}`)).text)[1]));
  expect(await titles()).toEqual(['A–B', 'A--B', 'A~B']);
  await (await signIn(server)).post('/plugins/dashes', { dash: '—', _action: 'save' });
  expect(await titles()).toEqual(['A—B', 'A--B', 'A~B']);
});

test.each([
  ['(event) => { event.text = "half"; throw new Error("broken"); }', 'broken'],
  ['(event) => { event.text = undefined; }', '`text` must stay a string'],
  ['async (event) => { event.text = "late"; }', 'its listener cannot be async'],
])('the listener %s changes nothing, and the log says why', async (listener, cause) => {
  const files = {
    'plugins/p/index.js': `export default (plugin) => {
      plugin.on('text', (event) => { event.text += \` (\${event.form.name} \${event.form.language} \${event.option} \${event.isHtml})\`; });
      plugin.on('text', ${listener}, { priority: 1 });
    };`,
  };
  const server = await serveForm('form: {a: {type: radioset, label: Name, choices: [B]}}', { files });
  expect((await server.get('/f')).text).toMatch(/>Name \(f en label false\)<.*>B \(f en choices true\)</s);
  await expect.poll(server.log).toContain(`The plugin p failed in the event “text” of the form f: ${cause}`);
});
