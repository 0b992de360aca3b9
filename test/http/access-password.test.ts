import { expect, test } from 'vitest';
import { textOf } from '../support/admin.ts';
import { letHoursPass } from '../support/clock.ts';
import { hostForm } from '../support/hosted.ts';
import { PNG } from '../support/server.ts';
import { visitorOf } from '../support/visitor.ts';

const formWith = (password) => `
  meta: {access: {password: ${password}}, storage: individual, logo: logo.png, routes: {aliases: [/alias]}}
  form:
    name: {type: textarea, prefill: true}
    papers: {type: upload, validation: {required: false}}
`;
const open = () =>
  hostForm(formWith('$CLUB'), {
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
  expect([(await visitor.get('/f')).status, (await visitor.get('/g')).status, (await server.get('/f')).status]).toEqual(
    [200, 401, 401],
  );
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
  expect([gate.status, textOf(gate.text)]).toEqual([401, expect.stringContaining('add them again afterwards: cv.txt')]);
  const afterSlip = await visitor.submit(gate, { _password: 'a slip' });
  expect(afterSlip.text).toContain('add them again afterwards: cv.txt');
  const form = await visitor.submit(afterSlip, { _password: 'second' });
  expect(form.text).toMatch(/Please add these files again: cv\.txt.*Ada<\/textarea>/s);
  expect(server.site.records('f')).toEqual([]);
  await visitor.submit(form, { _action: 'send', name: 'Ada' });
  expect(server.site.records('f')).toHaveLength(1);
});
