import { expect, test } from 'vitest';
import { ADMIN, signIn } from '../support/admin.ts';
import { control, part, press, violations, visit } from '../support/browser.ts';
import { makeSite, run, serveForm, startServer } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

test("a site's template wins over a plugin's, each extends the next, and super() works", async () => {
  const files = {
    'plugins/p/index.js': "export default (plugin) => plugin.templates('more')",
    'plugins/p/more/field.njk':
      '{% extends "field.njk" %}{% block prepend %}<i>plugin</i>{% endblock %}{% block append %}<i>after</i>{% endblock %}',
    'views/field.njk':
      '{% extends "field.njk" %}{% block prepend %}<i>site</i>{{ super() }}{% endblock %}{% block input_attributes %}data-mine {{ super() }}{% endblock %}',
    'views/mail/text.njk': '{% extends "mail/text.njk" %}{% block footer %}Own footer{% endblock %}',
    'views/admin/outbox.njk': '{% extends "admin/outbox.njk" %}{% block footer %}Own admin{% endblock %}',
  };
  const smtp = await startSmtp();
  const definition =
    'meta: {email: {recipients: a@example.org}}\nform: {a: {type: textinput}, b: {type: dropdown, choices: [x]}, c: {type: textarea}}';
  const server = await serveForm(definition, { files, env: { ...ADMIN, SMTP_URL: smtp.url } });
  const { text } = await server.get('/f');
  expect(text).toMatch(/<i>site<\/i><i>plugin<\/i>\s*<input[^>]*data-mine name="a"[^>]*>\s*<i>after<\/i>/);
  expect(text.match(/data-mine name=/g)).toHaveLength(3);
  await server.json('/f', 'send', { a: '1', b: 'x', c: '2' });
  expect((await smtp.mail()).text).toMatch(/A: 1.*Own footer/s);
  expect((await (await signIn(server)).get('/outbox')).text).toContain('Own admin');
});

test('a template alone and a plugin each make a type that works in conditions, tables, clones, mail, exports and check', async () => {
  const smtp = await startSmtp();
  const definition = `
    meta: {storage: individual, email: {recipients: a@example.org}}
    form:
      rows:
        type: clone
        children:
          level: {type: range, label: Level, min: 10, max: 50, step: 5, default: 20, suffix: dB}
          why: {type: textinput, visible: rows.level + 1 > 26}
      t: {type: table, label: T, repeat: 1, children: {call: {type: phone, prefix: '+41', validation: {match: '^\\d+$'}}}}
      note: {type: markdown, markdown: Noted, visible: t.COL1.call == '007'}
  `;
  const template =
    '{% extends "field.njk" %}{% block prepend %}<span>{{ field.options.prefix }}</span>{% endblock %}{% block input_attributes %}type="tel" {{ super() }}{% endblock %}';
  const server = await serveForm(definition, { env: { SMTP_URL: smtp.url } });
  // Until the site has a `phone` of its own, the built-in one serves.
  expect((await server.get('/f')).text).toContain('id="prefix-t.COL1.call"');
  server.site.write('views/elements/phone.njk', template);
  expect((await run(server.site, ['check'])).stdout).toContain('no problems');

  const page = await visit(`${server.url}/f`);
  await part(page, 'rows', 'field').click();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  expect(await page.locator('output').allInnerTexts()).toEqual(['20', '30']);
  await control(page, 'rows[1].why').fill('Loud');
  await page.locator('[type=tel]').fill('007');
  expect([
    await page.getByText('Noted').isVisible(),
    await page.getByText('+41').isVisible(),
    await violations(page),
  ]).toEqual([true, true, []]);
  await press(page, 'Send');
  expect(server.site.values(server.site.records('f')[0])).toEqual({
    rows: [{ level: 20 }, { level: 30, why: 'Loud' }],
    t: { COL1: { call: '007' } },
  });
  expect((await smtp.mail()).text).toMatch(/Level: 30 dB.*Call \| 007/s);
  expect((await run(server.site, ['export', 'f'])).stdout).toMatch(/,20,,30,Loud,007\r\n$/);
});

test('a range is checked on the server, and its options by check', async () => {
  const server = await serveForm('form: {a: {type: range, validation: {min: 1, max: 2, step: 0.1}}}');
  const errorFor = async (a) => (await server.json('/f', 'send', { a })).json.errors.a;
  expect([await errorFor(1.3), await errorFor(3), await errorFor(1.35), await errorFor('x')]).toEqual([
    undefined,
    'Choose a number from 1 to 2.',
    'Choose a number in steps of 0.1 from 1.',
    'This is not in the expected format.',
  ]);
  server.site.write('data/f/config.yaml', 'form:\n  a: {type: range, min: 200}\n  b: {type: range, stpe: 2}');
  expect((await run(server.site, ['check'])).stdout).toMatch(
    /:2:.*`min` must be below `max`.*:3:.*Did you mean `step`/s,
  );
});

test('/random serves a listed form by its taxonomy, as the admin sets it', async () => {
  const formWith = (title, meta) => `meta: {title: ${title}, ${meta}}\nform: {a: {type: textinput}}`;
  const site = makeSite({
    'data/a/config.yaml': formWith('A', 'listed: true, taxonomy: {category: quiz, tag: [short]}'),
    'data/b/config.yaml': formWith('B', 'listed: true, taxonomy: {category: [quiz]}'),
    'data/c/config.yaml': formWith('C', 'listed: true'),
    'data/secret/config.yaml': formWith('Secret', 'taxonomy: {category: quiz, tag: short}'),
    'conf/plugins/randomizer.yaml': 'filters: {category: quiz, tag: short}\nnote: kept',
  });
  const server = await startServer(site, { env: ADMIN });
  const served = async () => {
    const pages = await Promise.all(Array.from({ length: 40 }, () => server.get('/random')));
    return [...new Set(pages.map(({ text }) => /<form[^>]* action="([^"]*)"/.exec(text)?.[1]))].sort();
  };
  expect(await served()).toEqual(['/a']);

  const page = await visit(`${server.url}/_admin/plugins`);
  await page.getByLabel('Password').fill(ADMIN.FORMFOLDER_ADMIN_PASSWORD);
  await press(page, 'Sign in');
  expect(await violations(page)).toEqual([]);
  await press(page, page.getByRole('link', { name: 'Settings of randomizer' }));
  await control(page, 'route').fill('no slash');
  await page.getByRole('radio', { name: 'or' }).check();
  await press(page, 'Save');
  expect([await page.getByRole('alert').count(), await violations(page)]).toEqual([1, []]);
  await control(page, 'route').fill('/random');
  await press(page, 'Save');
  expect(site.read('conf/plugins/randomizer.yaml')).toMatch(/note: kept.*filter_combinator: or/s);
  expect(await served()).toEqual(['/a', '/b']);
});

test('a template that fails gives way to the built-in one, and the log and check name it', async () => {
  const files = {
    'plugins/p/index.js': 'export default () => {}',
    'plugins/p/views/layout.njk': '{% extends "layout.njk" %}{% block footer %}{{ missing() }}{% endblock %}',
    'views/elements/mine.njk': '{% extends "field.njk" %}\n{% block append %}{{ oops( }}{% endblock %}',
  };
  const server = await serveForm('form: {a: {type: mine}, b: {type: textinput}}', { files });
  const { status, text } = await server.post('/f', { a: 'typed', _action: 'send' });
  expect([status, text.includes('value="typed"')]).toEqual([422, true]);
  await expect.poll(server.log).toMatch(/Unable to call `missing`.*plugins\/p\/views\/layout\.njk/);
  expect((await run(server.site, ['check'])).stdout).toContain('views/elements/mine.njk:2:1: error');
});

test('a range with no default starts at its left end on the server too', async () => {
  const server = await serveForm('form: {a: {type: range, min: 3}, b: {type: computed, expression: a * 10}}');
  expect((await server.get('/f')).text).toContain('>30</output>');
});

test("a plugin's type wins over a built-in one and over a built-in plugin's, but two plugins cannot share one", async () => {
  const plugin = (...types) =>
    `export default (plugin) => { for (const type of ${JSON.stringify(types)}) plugin.element({ type, module: 'm.js' }) }`;
  const module = "export const validate = (value) => (value === 'mine' ? undefined : 'Say mine.')";
  const server = await serveForm('form: {a: {type: date}, b: {type: range}, c: {type: time}}', {
    files: { 'plugins/p/index.js': plugin('date', 'range'), 'plugins/p/public/m.js': module },
  });
  const page = await visit(`${server.url}/f`);
  await control(page, 'a').fill('2026-03-04');
  await control(page, 'b').fill('mine');
  await expect.poll(() => part(page, 'a', 'error').innerText()).toBe('Say mine.');
  await control(page, 'a').fill('mine');
  await control(page, 'c').fill('9:30');
  await press(page, 'Send');
  expect(server.site.values('f')).toEqual({ a: 'mine', b: 'mine', c: '09:30' });

  server.site.write('plugins/q/index.js', plugin('date'));
  server.site.write('plugins/q/public/m.js', module);
  expect((await run(server.site, ['check'])).stderr).toContain('there is an element “date” already');
});

test('a field from a template gets options of any name', async () => {
  const server = await serveForm(
    'form: {t: {type: table, repeat: 1, children: {a: {type: mine, constant: 3, double: true}}}}',
    {
      files: {
        'views/elements/mine.njk':
          '{% extends "field.njk" %}{% block append %}<i>{{ field.options.constant }} {{ field.options.double }}</i>{% endblock %}',
      },
    },
  );
  const { text } = await server.get('/f');
  expect([text.includes('<i>3 true</i>'), text.match(/<th scope="row">/g).length]).toEqual([true, 1]);
  await server.post('/f', { 't.COL1.a': 'typed', _action: 'save' });
  expect(server.site.values('f')).toEqual({ t: { COL1: { a: 'typed' } } });
});

test("a plugin's defaults for suffix, column and tooltip count like the author's own", async () => {
  const defaults = Object.entries({ suffix: 'EUR', column: 'is-half', tooltip: 'Gross' });
  const options = Object.fromEntries(defaults.map(([name, text]) => [name, { type: 'text', default: text }]));
  const server = await serveForm('meta: {storage: individual}\nform: {a: {type: money}}', {
    files: {
      'plugins/p/index.js': `export default (plugin) => plugin.element(${JSON.stringify({ type: 'money', options })})`,
    },
  });
  expect((await server.get('/f')).text).toMatch(/class="column is-half".*popover>Gross</s);
  expect((await server.get((await server.post('/f', { a: '12', _action: 'send' })).location)).text).toContain('12 EUR');
});
