import { describe, expect, test } from 'vitest';
import { attach, button, control, part, press, sign, violations, visit } from '../support/browser.ts';
import { hostForm } from '../support/hosted.ts';
import { serveForm, startServer } from '../support/server.ts';

const formWith = (meta = '') => `
  meta: {email: {recipients: office@example.org}${meta}}
  form:
    a: {type: textinput}
    b: {type: textinput, validation: {required: false}}
    file: {type: upload, validation: {required: false}}
    sign: {type: signature, validation: {required: false}}
    rows: {type: clone, children: {x: {type: textinput, validation: {required: false}}}}
`;

async function mailCount(server) {
  await expect.poll(async () => (await server.get('/_health')).json.outbox.waiting).toBe(0);
  return server.site.list('var/mail').length;
}

describe('a repeated request', () => {
  test.each(['shared', 'none'])('makes one submission with storage: %s, also across a restart', async (storage) => {
    const first = await serveForm(formWith(`, storage: ${storage}`));
    const send = (server, a = 'Ada') =>
      server.post('/f', { a, file: new File(['x'], 'a.txt'), _token: 'page', _action: 'send' });
    expect((await Promise.all([send(first), send(first), send(first)])).map(({ status }) => status)).toEqual([
      303, 303, 303,
    ]);
    await first.stop();
    const second = await startServer(first.site);
    await send(second);
    expect(await mailCount(second)).toBe(1);
    await send(second, 'Corrected');
    expect(await mailCount(second)).toBe(2);
  });

  test('with an Idempotency-Key is harmless, and the key cannot be used for other data', async () => {
    const server = await serveForm(formWith());
    const send = async (a) => (await server.json('/f', 'send', { a }, { 'idempotency-key': 'k' })).status;
    expect([await send('Ada'), await send('Ada'), await send('Bo')]).toEqual([200, 200, 422]);
    expect([await mailCount(server), server.site.values('f').a]).toEqual([1, 'Ada']);
  });

  test('after the reply was lost, from the restored draft, makes one submission', async () => {
    const server = await serveForm(formWith(', storage: none'));
    const page = await visit(`${server.url}/f`);
    await control(page, 'a').fill('Ada');
    await page.route('**/f', (route) => route.fetch({ maxRedirects: 0 }).then(() => route.abort()), { times: 1 });
    await Promise.all([page.waitForEvent('load'), button(page, 'Send').click()]);
    await page.goto(`${server.url}/f`);
    await page.getByText('Your unsent answers were restored').waitFor();
    await press(page, 'Send');
    await page.reload();
    expect(await mailCount(server)).toBe(1);
  });
});

test('a page left open over a restart still sends, with its upload', async () => {
  const server = await serveForm(formWith());
  const page = await visit(`${server.url}/f`);
  await control(page, 'a').fill('Ada');
  await attach(page, 'file', [['a.txt', 'kept']]);
  await server.stop('SIGKILL');
  await startServer(server.site, { port: server.port });
  await press(page, 'Send');
  expect(server.site.read(`data/f/${server.site.values('f').file[0].path}`)).toBe('kept');
});

describe.each([true, false])('two people on a shared form, with scripts %s', (javaScriptEnabled) => {
  async function both() {
    const server = await hostForm(formWith(), {
      files: { 'data/f/values.yaml': '# formfolder values 1\na: Start\nrows: [{x: one}]\n' },
    });
    const open = () => visit(`${server.url}/f`, { javaScriptEnabled });
    return { site: server.site, first: await open(), second: await open() };
  }

  test('have their changes to different fields and their new rows merged', async () => {
    const { site, first, second } = await both();
    for (const [page, name] of [
      [first, 'a'],
      [second, 'b'],
    ]) {
      await control(page, name).fill(`by ${name}`);
      await (javaScriptEnabled ? part(page, 'rows', 'field').click() : press(page, part(page, 'rows', 'field')));
      await control(page, 'rows[1].x').fill(`row ${name}`);
    }
    await press(first, 'Save');
    await press(second, 'Save');
    expect(site.values('f')).toEqual({ a: 'by a', b: 'by b', rows: [{ x: 'one' }, { x: 'row a' }, { x: 'row b' }] });
  });

  test.each([
    ['Your answer: Second', 'Second'],
    ['The saved answer: First', 'First'],
  ])('see both values of one field, and choose “%s”', async (choice, kept) => {
    const { site, first, second } = await both();
    await control(first, 'a').fill('First');
    await press(first, 'Save');
    await control(second, 'a').fill('Second');
    await control(second, 'b').fill('Also mine');
    const [reply] = await Promise.all([second.waitForResponse('**/f'), press(second, 'Save')]);
    expect([reply.status(), site.values('f').a]).toEqual([409, 'First']);
    if (javaScriptEnabled) expect(await violations(second)).toEqual([]);
    await second.getByLabel(choice).check();
    await press(second, 'Save');
    expect(site.values('f')).toMatchObject({ a: kept, b: 'Also mine' });
  });
});

describe("the browser's draft", () => {
  const drafts = (page) => page.evaluate(() => localStorage.length);

  test('outlasts a closed tab with its rows, files and signature, and is cleared on Send', async () => {
    const server = await hostForm(formWith());
    const closed = await visit(`${server.url}/f`);
    await control(closed, 'a').fill('Ada');
    await part(closed, 'rows', 'field').click();
    await control(closed, 'rows[1].x').fill('two');
    await attach(closed, 'file', [['a.txt', 'x']]);
    await sign(closed, 'sign');
    await closed.goto('about:blank');
    const page = await closed.context().newPage();
    await closed.close();
    await page.goto(`${server.url}/f`);
    await page.getByText('Your unsent answers were restored').waitFor();
    expect(await violations(page)).toEqual([]);
    await press(page, 'Send');
    expect(server.site.values('f')).toMatchObject({
      a: 'Ada',
      rows: [{}, { x: 'two' }],
      file: [{ file: 'a.txt' }],
      sign: { points: [expect.any(Array)] },
    });
    expect(await drafts(page)).toBe(0);
  });

  test('can be discarded', async () => {
    const page = await visit(`${(await hostForm(formWith())).url}/f`);
    await control(page, 'a').fill('Ada');
    await page.reload();
    await page.getByText('Your unsent answers were restored').waitFor();
    await press(page, 'Discard them');
    expect([await control(page, 'a').inputValue(), await drafts(page)]).toEqual(['', 0]);
  });

  test('is only offered where newer answers are stored, and then merges with them', async () => {
    const server = await hostForm(formWith());
    const page = await visit(`${server.url}/f`);
    await control(page, 'a').fill('Draft');
    await server.json('/f', 'save', { b: 'Newer' });
    await page.reload();
    await page.getByText('the form has been saved since').waitFor();
    expect(await control(page, 'a').inputValue()).toBe('');
    await button(page, 'Restore them').click();
    await page.getByText('Your unsent answers were restored').waitFor();
    expect([await control(page, 'a').inputValue(), await control(page, 'b').inputValue()]).toEqual(['Draft', 'Newer']);
  });

  test('is not kept with drafts: false', async () => {
    const page = await visit(`${(await hostForm(formWith(', drafts: false'))).url}/f`);
    await control(page, 'a').fill('Ada');
    await page.reload();
    expect(await drafts(page)).toBe(0);
  });
});

test('offline, the page says so and sends nothing until it is back', async () => {
  const server = await hostForm(formWith());
  const page = await visit(`${server.url}/f`);
  await control(page, 'a').fill('Ada');
  await page.context().setOffline(true);
  await page.getByText('You are offline').waitFor();
  await button(page, 'Send').click();
  await page.context().setOffline(false);
  await page.getByText('You are offline').waitFor({ state: 'hidden' });
  expect([await control(page, 'a').inputValue(), server.site.has('data/f/values.yaml')]).toEqual(['Ada', false]);
  await press(page, 'Send');
  expect(server.site.values('f')).toEqual({ a: 'Ada' });
});

test('someone whose browser filled the honeypot is asked to try again, and then gets through', async () => {
  const server = await hostForm(formWith());
  const page = await visit(`${server.url}/f`);
  await control(page, 'a').fill('Ada');
  await control(page, '_homepage').fill('https://example.org');
  await press(page, 'Send');
  expect(await page.getByRole('alert').innerText()).toContain('please try again');
  expect([server.site.has('data/f/values.yaml'), await control(page, '_homepage').count()]).toEqual([false, 0]);
  await press(page, 'Send');
  expect(server.site.values('f')).toEqual({ a: 'Ada' });
});

describe('going back to a page that the browser fetches anew', () => {
  test('and sending again makes no second submission', async () => {
    const server = await hostForm(formWith(', storage: none'));
    const page = await visit(`${server.url}/f`);
    await control(page, 'a').fill('Ada');
    await press(page, 'Send');
    await page.goBack();
    await control(page, 'a').fill('Ada');
    await press(page, 'Send');
    expect(await mailCount(server)).toBe(1);
  });

  test.each([true, false])(
    "and saving again does not undo another person's change, with scripts %s",
    async (javaScriptEnabled) => {
      const server = await hostForm(formWith());
      const page = await visit(`${server.url}/f`, { javaScriptEnabled });
      await control(page, 'a').fill('Mine');
      await press(page, 'Save');
      await server.json('/f', 'save', { a: 'Corrected' });
      await page.goBack();
      await press(page, 'Save');
      expect(server.site.values('f').a).toBe('Corrected');
    },
  );
});

test('a Save in one tab does not cost another tab its draft', async () => {
  const server = await hostForm(formWith());
  const first = await visit(`${server.url}/f`);
  await control(first, 'b').fill('An essay');
  await expect.poll(() => first.evaluate(() => localStorage.length)).toBe(1);
  const second = await first.context().newPage();
  await second.goto(`${server.url}/f`);
  await press(second, 'Discard them');
  await control(second, 'a').fill('Ada');
  await press(second, 'Save');
  await first.reload();
  await button(first, 'Restore them').click();
  await expect.poll(() => control(first, 'b').inputValue()).toBe('An essay');
});

test('an answer never lands in a row that someone else has replaced', async () => {
  const definition = 'form: {rows: {type: clone, children: {who: {type: textinput}, age: {type: textinput}}}}';
  const server = await hostForm(definition, { files: { 'data/f/values.yaml': 'rows: [{who: Ann}, {who: Cy}]' } });
  const page = await visit(`${server.url}/f`);
  await control(page, 'rows[1].age').fill('33');
  await server.json('/f', 'save', { rows: [{ who: 'Ann' }, { who: 'New' }] });
  await press(page, 'Save');
  expect(await page.locator('.ff-conflict').innerText()).toMatch(/Your answer.*Cy; Age: 33.*saved answer.*New/s);
});
