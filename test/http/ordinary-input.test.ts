import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { upload } from '../delivery/support.ts';
import { ADMIN, sentRecord, signIn } from '../support/admin.ts';
import { hostForm } from '../support/hosted.ts';
import { inputValue } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

const mailing = async (definition, options = {}) => {
  const smtp = await startSmtp(options);
  const meta = 'meta: {storage: none, email: {recipients: office@example.org, cc: copy}}';
  return { smtp, server: await hostForm(`${meta}\n${definition}`, { env: { SMTP_URL: smtp.url } }) };
};

test('a copy goes to the domain that was typed', async () => {
  const { smtp, server } = await mailing('form: {copy: {type: email}}');
  await server.post('/f', { copy: 'max@maßwerk.test', _action: 'send' });
  const { recipients, bytes, text } = await smtp.mail();
  expect(recipients).toEqual(['office@example.org', 'max@maßwerk.test']);
  expect([bytes.toString(), text]).toEqual([
    expect.stringContaining('Cc: max@xn--mawerk-cta.test'),
    expect.stringContaining('Copy: max@maßwerk.test'),
  ]);
});

test('limits.textLength bounds an answer that looks short', async () => {
  const files = { 'conf/settings.local.yaml': 'settings: {limits: {textLength: 50}}' };
  const server = await hostForm('form: {a: {type: textinput, validation: {maxlength: 4}}}', { files });
  const { json } = await server.json('/f', 'send', { a: `q${'\u0301'.repeat(50)}` });
  expect(json.errors.a).toContain('limits.textLength');
});

test('an empty file is refused however it comes, and the rest is kept', async () => {
  const server = await hostForm('form: {a: {type: upload}}');
  const message = '“empty.pdf” is empty. Check the file, and add it again.';
  const files = [new File([], 'empty.pdf'), new File(['text'], 'full.pdf')];
  const page = await server.post('/f', { a: files, _action: 'send' });
  expect([page.status, page.text.includes(message), page.text.includes('>full.pdf<')]).toEqual([422, true, true]);
  expect((await server.post('/f', { a: files[0], _action: 'upload' })).json).toEqual({ error: message });
  expect((await server.json('/f', 'send', { a: [upload('empty.pdf', '')] })).json.errors).toEqual({ a: message });
  expect(server.site.has('data/f/values.yaml')).toBe(false);
});

const PHOTOS = `form:
  copy: {type: email, validation: {required: false}}
  card: {type: fieldset, label: Identity card, children: {photo: {type: upload}}}
  guests: {type: clone, label: Guest, children: {photo: {type: upload}}}
`;
const photo = (size) => ({ photo: [upload('image.jpg', randomBytes(size))] });

test('the mail says which field and row each file of one name belongs to', async () => {
  const { smtp, server } = await mailing(PHOTOS);
  await server.json('/f', 'send', { card: photo(30), guests: [photo(10), photo(20)] });
  const { text, html, attachments } = await smtp.mail();
  const entries = [
    'image.jpg – Identity card › Photo – 30 B',
    'image.jpg – Guest 1 › Photo – 10 B',
    'image.jpg – Guest 2 › Photo – 20 B',
  ];
  expect(attachments.map(({ filename, size }) => `${filename} ${size}`)).toEqual([
    'image.jpg 30',
    'image.jpg 10',
    'image.jpg 20',
  ]);
  expect(text).toContain(`They are attached in the order of this list.\n- ${entries.join('\n- ')}\n`);
  expect(html).toContain(`<li>${entries.join('</li><li>')}</li>`);
});

test('of several files with one name, the very one that is too large is marked', async () => {
  const { smtp, server } = await mailing(PHOTOS, { size: 100_000 });
  await server.json('/f', 'send', { card: photo(30), guests: [photo(204_800), photo(20)] });
  const { text, html } = await smtp.mail();
  expect(text).toContain('- image.jpg (200 KB) – Guest 1 › Photo\n');
  for (const body of [text, html])
    expect(body.match(/image\.jpg – [^<\n]*\(not attached\)/g)).toEqual([
      'image.jpg – Guest 1 › Photo – 200 KB (not attached)',
    ]);
});

test('fields with the same words are told apart by their paths', async () => {
  const twin = '{type: fieldset, children: {photo: {type: upload}}}';
  const { smtp, server } = await mailing(`form: {copy: {type: hidden, value: none}, a: ${twin}, b: ${twin}}`);
  await server.json('/f', 'send', { a: photo(1), b: photo(2) });
  expect((await smtp.mail()).text).toContain(
    '- image.jpg – Photo (a.photo) – 1 B\n- image.jpg – Photo (b.photo) – 2 B',
  );
});

test("the admin's search finds another apostrophe, and what was stored before it was tidied is shown in its field", async () => {
  const files = sentRecord(1, 'name: "O’Ne\\u0301il\\u200b"\ndrink: Tea');
  const definition =
    'meta: {storage: individual}\nform: {name: {type: textinput}, drink: {type: radioset, choices: {x: Tea}}}';
  const admin = await signIn(await hostForm(definition, { files, env: ADMIN }));
  const listed = async (query) => (await admin.get(`/submissions/f?q=${query}`)).text;
  expect(await listed('smith')).not.toContain('O’Néil');
  const link = /href="\/_admin(\/record\/f\?[^"]*)"/.exec(await listed("o'neil"))[1];
  const { text } = await admin.get(link.replaceAll('&amp;', '&'));
  expect([text.includes('>O’Néil<'), text.includes('>Tea<'), text.includes('Other stored')]).toEqual([
    true,
    true,
    false,
  ]);
});

test.each([
  ['on', ['A', 'B'], 'B'],
  ['off', ['A'], 'A'],
])(
  "without scripts, moving up a sorter's item that is %s leaves %j ticked and %s first",
  async (_state, order, first) => {
    const server = await hostForm('form: {order: {type: sorter, checkboxes: true, items: [A, B]}}');
    const { text } = await server.post('/f', { order, '_order.order': ['A', 'B'], _action: 'up:order:1' });
    expect(inputValue(text, '_order.order')).toBe(first);
  },
);
