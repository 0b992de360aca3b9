import { renameSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { ADMIN, signIn } from '../support/admin.ts';
import { hostForm } from '../support/hosted.ts';
import { readPdf } from '../support/pdf.ts';
import { run, serveForm } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

const DEFINITION = `
  meta:
    storage: individual
    email: {recipients: office@example.org}
  form:
    name: {type: textinput, hint: As in your **passport**}
    fee: {type: numberinput, label: "What can {{name}} pay?", prefix: £, suffix: a month}
    phone: {type: phone, country: GB}
    site: {type: url}
    since: {type: month}
    until: {type: computed, expression: "addDays(since, 9)"}
    agree: {type: checkbox, label: "I accept the [terms](https://example.org/terms)"}
    news: {type: checkbox, validation: {required: false}}
    pets: {type: checklist, other: true, choices: {'07': Cat, dog: Dog}}
    land: {type: dropdown, choices_from: countries, searchable: true}
    stars: {type: rating, low: Poor}
    service:
      type: matrix
      label: How were these?
      hint: One in each row
      rows: [Food and drink, Staff]
      choices: {1: Poor, 2: Good}
    kids:
      type: clone
      label: Your children
      item_label: Child
      children:
        first: {type: textinput}
        age: {type: numberinput, label: "Age of {{first}}"}
`;
const ANSWERS = {
  name: 'Ada <b>',
  fee: 5,
  phone: '020 7946 0018',
  site: 'example.org',
  since: 'March 2026',
  agree: true,
  pets: ['07', { other: '=Rat' }],
  land: 'Germany',
  stars: 4,
  service: { 'Food and drink': 'Good', Staff: 1 },
  kids: [
    { first: 'Bo', age: 7 },
    { first: 'Cy', age: 9 },
  ],
};
const STORED = {
  ...ANSWERS,
  phone: '+442079460018',
  site: 'https://example.org',
  since: '2026-03',
  until: '2026-03-10',
  news: false,
  land: 'DE',
  service: { 'Food and drink': '2', Staff: '1' },
};

async function sent(env = {}) {
  const server = await serveForm(DEFINITION, { env });
  const { json } = await server.json('/f', 'send', ANSWERS);
  expect(json.errors).toEqual({});
  return { server, site: server.site, link: json.url.replace(server.url, '') };
}

const wordsOf = (html) => html.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');

test('values are stored, and people read labels in the mail, the copy and the PDF', async () => {
  const smtp = await startSmtp();
  const { server, site, link } = await sent({ SMTP_URL: smtp.url });
  expect(site.values(site.records('f')[0])).toEqual(STORED);

  const { text, html } = await smtp.mail();
  for (const line of [
    'What can Ada <b> pay? £5 a month',
    'I accept the terms: Yes\nNews: No',
    'Pets:\n  Cat\n  Other: =Rat',
    'Land: Germany\nStars: 4 of 5',
    'How were these?\n===============\nFood and drink: Good\nStaff: Poor',
    'Your children\n=============\n\nChild 1\n-------\nFirst: Bo\nAge of Bo: 7',
  ])
    expect(text).toContain(line);
  expect(html).toContain('What can Ada &lt;b&gt; pay?');
  expect(text).not.toContain('passport');

  // What was sent keeps its words, whatever becomes of the form.
  site.write('data/f/config.yaml', 'meta: {storage: individual}\nform: {name: {type: textinput}}');
  const copy = wordsOf((await server.get(link)).text);
  const pdf = readPdf((await server.get(`${link}&_format=pdf`)).bytes).text;
  for (const words of [
    'As in your passport',
    'One in each row',
    'Food and drink Good',
    'Other: =Rat',
    'Germany',
    'Age of Bo 7',
    'Age of Cy 9',
  ])
    expect([copy, pdf]).toEqual([expect.stringContaining(words), expect.stringContaining(words)]);
  expect(copy).not.toContain('Other stored answers');
});

test('a table has labels, or values where they are asked for', async () => {
  const { server, site } = await sent(ADMIN);
  const rowOf = (csv) => parse(csv, { bom: true, columns: true })[0];
  const alike = { phone: "'+442079460018", since: '2026-03', until: '2026-03-10', stars: '4', fee: '5' };
  expect(rowOf((await run(site, ['export', 'f'])).stdout)).toMatchObject({
    ...alike,
    agree: 'Yes',
    news: 'No',
    pets: 'Cat, Other: =Rat',
    land: 'Germany',
    'service.Food_and_drink': 'Good',
  });
  const values = {
    ...alike,
    agree: 'true',
    news: 'false',
    pets: '07, other: =Rat',
    land: 'DE',
    'service.Food_and_drink': '2',
  };
  expect(rowOf((await run(site, ['export', 'f', '--values'])).stdout)).toMatchObject(values);
  const admin = await signIn(server);
  expect(rowOf((await admin.get('/export/f?values=1')).bytes)).toMatchObject(values);

  const [headers, row] = await readSheet((await run(site, ['export', 'f', '--format', 'xlsx', '--values'])).bytes);
  expect(['service.Staff', 'stars', 'until', 'phone'].map((path) => row[headers.indexOf(path)])).toEqual([
    1,
    4,
    new Date('2026-03-10'),
    '+442079460018',
  ]);
  expect(JSON.parse((await run(site, ['check', '--json'])).stdout)).toEqual([]);
});

test("the admin's summary counts ticks, ratings, long lists and each row of a matrix", async () => {
  const { server } = await sent(ADMIN);
  await server.json('/f', 'send', { ...ANSWERS, news: true, stars: 1, service: { 'Food and drink': 2, Staff: 2 } });
  const summary = wordsOf((await (await signIn(server)).get('/summary/f')).text);
  for (const words of [
    'What can … pay? (£ a month)',
    'News 2 answered Yes 1 50% No 1 50%',
    'Cat 2 100% Dog 0 0% Other 2 100%',
    'Land 2 answered Germany 2 100% Stars',
    'Average 2.5 1 (Poor) 1 50% 2 0 0% 3 0 0% 4 1 50% 5 0 0%',
    'Poor Good Food and drink (average 2) 0 (0%) 2 (100%) Staff (average 1.5) 1 (50%) 1 (50%)',
    'Show what people typed for Pets =Rat (2)',
  ])
    expect(summary).toContain(words);
});

test("the admin's summary gives a sorter's average places, and keeps “Does not apply” off a scale", async () => {
  const server = await hostForm(
    `
    meta: {storage: individual}
    form:
      wishes: {type: sorter, checkboxes: true, items: {p: Pay, h: Hours, t: Training}}
      views: {type: matrix, rows: [Team], choices: {1: Bad, 2: Good, na: Does not apply}}
  `,
    { env: ADMIN },
  );
  await server.json('/f', 'send', { wishes: ['h', 'p', 't'], views: { Team: 2 } });
  await server.json('/f', 'send', { wishes: ['h', 't', { value: 'p', enabled: false }], views: { Team: 'na' } });
  const { text } = await (await signIn(server)).get('/summary/f');
  expect(wordsOf(text)).toContain('Hours 1 2 Pay 2 1 Training 2.5 2');
  expect(wordsOf(text)).toContain('Team (2 answered, average 2)');
  expect(text).toMatch(/hsl\(24 72% 36%\)[^>]*><\/span>Good<.*gradient[^>]*><\/span>Does not apply/);
});

test('a draft gives back what was typed, right or wrong, and a program is told what to do', async () => {
  const server = await hostForm(DEFINITION);
  const wrong = { phone: '020 79', site: 'no site', since: 'spring', pets: [{ other: '' }], land: 'Narnia', stars: 9 };
  const { json } = await server.json('/f', 'save', { ...ANSWERS, ...wrong, agree: false, service: { Staff: 1 } });
  expect(Object.keys(json.errors)).toEqual([
    'phone',
    'site',
    'since',
    'agree',
    'pets',
    'land',
    'stars',
    'service.Food_and_drink',
  ]);
  expect(json.errors['service.Food_and_drink']).toBe('Choose an answer.');
  expect(server.site.values(server.site.records('f')[0])).toMatchObject(wrong);
  const { text } = await server.get(json.url.replace(server.url, ''));
  for (const value of ['020 79', 'no site', 'spring', 'Narnia', '9']) expect(text).toContain(`value="${value}"`);
});

test('text for “Other” is held to the limit of any text', async () => {
  const files = { 'conf/settings.local.yaml': 'settings: {limits: {textLength: 10}}' };
  const server = await hostForm('form: {a: {type: radioset, choices: [x], other: true}}', { files });
  const { text } = await server.post('/f', { _action: 'save', '_other.a': 'x'.repeat(11) });
  expect([text.includes('limits.textLength'), server.site.has('data/f/values.yaml')]).toEqual([true, false]);
});

test('a read-only date that is counted from today is stored as its day', async () => {
  const server = await serveForm(
    'form: {a: {type: date, readonly: true, default: today + 14d}, b: {type: month, readonly: true, default: today}}',
    { env: { TZ: 'UTC' } },
  );
  const dayAfter = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
  const before = { a: dayAfter(14), b: dayAfter(0).slice(0, 7) };
  await server.post('/f', { _action: 'send' });
  expect([before, { a: dayAfter(14), b: dayAfter(0).slice(0, 7) }]).toContainEqual(server.site.values('f'));
});

test('a sent record is read with the day on which it was sent', async () => {
  const server = await hostForm(
    `
    meta: {storage: individual}
    form:
      a: {type: textinput}
      early: {type: markdown, markdown: Early price, visible: "today() < '2020-01-01'"}
  `,
    { env: ADMIN },
  );
  await server.json('/f', 'send', { a: 'x' });
  const [record] = server.site.records('f');
  const earlier = record.replace(/submissions\/\d{4}/, 'submissions/2019');
  renameSync(server.site.path(`data/${record}`), server.site.path(`data/${earlier}`));
  const admin = await signIn(server);
  expect((await admin.get(`/record/f?id=${record.slice(-32)}`)).text).toContain('Early price');
});

test('answers of a text field stay whole when it becomes a phone, a url or an IBAN', async () => {
  const definition = (a, b, c) =>
    `meta: {storage: individual}\nform: {a: {type: ${a}}, b: {type: ${b}}, c: {type: ${c}}}`;
  const server = await hostForm(definition('textinput', 'textinput', 'textinput'));
  const answers = { a: '020 7946 0018', b: 'example.org', c: 'gb82 west 1234 5698 7654 32' };
  await server.json('/f', 'send', answers);
  server.site.write(
    'data/f/config.yaml',
    definition('phone, country: GB', 'url', 'textinput, validation: {format: iban}'),
  );
  expect(parse((await run(server.site, ['export', 'f'])).stdout, { bom: true, columns: true })).toMatchObject([
    answers,
  ]);
  expect((await run(server.site, ['check'])).stdout).toContain('no problems');
});

test("a site's own template keeps the options that it reads itself, and gets the others", async () => {
  const files = {
    'views/elements/phone.njk': `{% extends "field.njk" %}
      {% block prepend %}<i>{{ field.options.prefix }} {{ field.validate.format }}</i>{% endblock %}`,
  };
  const options = 'type: phone, prefix: Dial, hint: Any line, validation: {format: short, minlength: 3}';
  const server = await hostForm(`form: {a: {${options}}}`, { files });
  const page = wordsOf((await server.get('/f')).text.split('<main')[1].split('<script')[0]);
  expect([page.match(/Dial short/g).length, page.match(/Dial/g).length, page.match(/Any line/g).length]).toEqual([
    1, 1, 1,
  ]);
  expect((await server.json('/f', 'send', { a: 'ab' })).json.errors).toEqual({ a: 'Use 3 characters or more.' });
});

test.each([
  ['error_required: Needed', 'Needed', 'Needed'],
  ['error_required_file: Attach it\nerror_required: Needed', 'Needed', 'Attach it'],
  ['button_send: Go', 'Choose an answer.', 'Add a file.'],
])('with the language file %j, a choice says %j and an upload %j', async (texts, a, b) => {
  const files = { 'conf/language.local.yaml': texts };
  const server = await hostForm('form: {a: {type: radioset, choices: [x]}, b: {type: upload}}', { files });
  expect((await server.json('/f', 'send', {})).json.errors).toEqual({ a, b });
});
