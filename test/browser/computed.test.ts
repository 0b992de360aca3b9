import { describe, expect, test } from 'vitest';
import { sentRecord } from '../support/admin.ts';
import { button, control, part, press, visit } from '../support/browser.ts';
import { compile } from '../support/compile.ts';
import { hostForm, hostSite } from '../support/hosted.ts';
import { makeSite, run, serveForm } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

describe.each([true, false])('the expense form, with scripts %s', (javaScriptEnabled) => {
  test('adds up its rows, shows the sum in text, and asks for receipts only above 100', async () => {
    const smtp = await startSmtp();
    const server = await hostSite(makeSite().copy('data'), { env: { SMTP_URL: smtp.url } });
    const page = await visit(`${server.url}/expenses`, { javaScriptEnabled });
    const act = (target) => (javaScriptEnabled ? target.click() : press(page, target));
    const totals = async () => {
      if (!javaScriptEnabled) await press(page, 'Update the form');
      return page.locator('output').allInnerTexts();
    };
    const answers = {
      name: '<i>Ada</i>',
      'trip.start': '2026-03-04',
      'trip.end': '2026-03-06',
      'items[0].what': 'Hotel',
      'items[0].count': '3',
      'items[0].price': '33.35',
    };
    for (const [path, text] of Object.entries(answers)) await control(page, path).fill(text);
    await act(part(page, 'items', 'field'));
    await control(page, 'items[1].what').fill('Tram');
    await control(page, 'items[1].price').fill('0.1');
    expect(await totals()).toEqual(['2', '100.05', '0.10', '100.15']);
    expect([
      await page.getByText('before we can pay €100.15').isVisible(),
      await part(page, 'receipts', 'optional').isVisible(),
    ]).toEqual([true, false]);
    await press(page, 'Send');
    expect(await page.getByRole('alert').innerText()).toContain('Receipts: Add a file.');

    await act(button(page, 'Remove Expense 1'));
    expect([await totals(), await part(page, 'receipts', 'optional').isVisible()]).toEqual([
      ['2', '0.10', '0.10'],
      true,
    ]);
    await press(page, 'Send');
    expect(await page.locator('#ff-notice').innerText()).toBe(
      'Thank you, <i>Ada</i>. We will transfer €0.10 within two weeks.',
    );
    expect((await smtp.mail()).text).toContain('We owe you: 0.10 €');
    expect((await run(server.site, ['export', 'expenses'])).stdout).toContain(',Tram,1,0.1,0.1,,0.1,');
  });
});

test('a rule is checked when either of its fields is left', async () => {
  const page = await visit(`${(await hostSite(makeSite().copy('data'))).url}/expenses`);
  const error = () => part(page, 'trip.end', 'error').textContent();
  await control(page, 'trip.start').fill('2026-03-04');
  await control(page, 'trip.end').fill('2026-03-05');
  await control(page, 'trip.start').fill('2026-03-06');
  await control(page, 'name').focus();
  await expect.poll(error).toBe('The last day cannot be before the first.');
  await control(page, 'trip.start').fill('2026-03-01');
  expect(await error()).toBe('');
});

test('the server works results out itself, to the cent, and a division by zero gives no value', async () => {
  const results = {
    sum: ['0.1 + 0.2', 0.3],
    half: ['a * 1.005', 1.01],
    negative: ['-a * 1.005', -1.01],
    chained: ['half * 3', 3.03],
    cancelled: ['(100.1 - 100.05) / 2', 0.03],
    rest: ['0.3 % 0.1', 0],
    none: ['a / 0'],
    after_none: ['none + 5'],
    words: ['"\'No. \' || a"', 'No. 1'],
  };
  const fields = Object.entries(results).map(
    ([id, [expression]]) => `  ${id}:\n    type: computed\n    decimals: 2\n    expression: ${expression}`,
  );
  const server = await hostForm(`meta: {language: de}\nform:\n  a: {type: numberinput}\n${fields.join('\n')}`);
  await server.post('/f', { a: '1', sum: '99', none: '99', _action: 'send' });
  expect(server.site.values('f')).toEqual({
    a: 1,
    ...Object.fromEntries(Object.entries(results).map(([id, [, value]]) => [id, value])),
  });
  expect(Array.from((await server.get('/f')).text.matchAll(/<output[^>]*>(.*?)</g), (match) => match[1])).toEqual([
    '0,30',
    '1,01',
    '-1,01',
    '3,03',
    '0,03',
    '0,00',
    '',
    '',
    'No. 1',
  ]);
});

test('a sent record keeps the result that it was sent with', async () => {
  const site = makeSite({
    'data/f/config.yaml': 'meta: {storage: individual}\nform: {a: {type: computed, expression: 2 + 2}}',
    ...sentRecord(1, 'a: 3'),
  });
  expect((await run(site, ['export', 'f'])).stdout).toMatch(/,3\r\n$/);
});

test('with storage: none, meta.success shows answers that neither the address nor the disk gives away', async () => {
  const server = await serveForm(
    "meta: {storage: none, export: config.yaml, success: 'Hi {{a}} `{{a}}`'}\nform: {a: {type: textinput}}",
  );
  const { location } = await server.post('/f', { a: '<b>Marker</b>', _action: 'send' });
  expect(Buffer.from(location.split('=')[1], 'base64url').includes('Marker')).toBe(false);
  expect((await server.get(location)).text).toContain('>&lt;b&gt;Marker&lt;/b&gt;</span> <code>{{a}}</code>');
  expect((await server.get(`${location.slice(0, -4)}AAAA`)).text).not.toContain('Marker');
});

test.each([
  ['a: {type: computed, expression: b + 1}, b: {type: computed, expression: a}', 'error', 'circular'],
  ['a: {type: computed}', 'error', '`expression` is missing'],
  ['a: {type: textinput, validation: {rule: b > 1}}', 'error', '`b` names no field'],
  ['a: {type: textinput, validation: {required: flase}}', 'error', '`flase` names no field'],
  ["a: {type: markdown, markdown: 'Hi {{b}}'}", 'warning', 'shown as written'],
])('%s is reported', (elements, severity, words) => {
  expect(compile(`form: {${elements}}`).diagnostics).toMatchObject([
    { severity, message: expect.stringContaining(words) },
  ]);
});

test("a sorter's items stand in text without their Markdown, as the server and as the script write them", async () => {
  const server = await hostForm(`
    form:
      order: {type: sorter, items: ['**Price**', Speed]}
      note: {type: markdown, markdown: 'You chose {{order}}.'}
  `);
  expect((await server.get('/f')).text).toContain('>Price, Speed<');
  const page = await visit(`${server.url}/f`);
  await page.getByRole('button', { name: 'Move Price down' }).click();
  expect(await part(page, 'note').innerText()).toBe('You chose Speed, Price.');
});
