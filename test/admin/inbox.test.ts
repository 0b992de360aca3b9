import { parse } from 'csv-parse/sync';
import jsQR from 'jsqr';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { BASE_URL, send } from '../delivery/support.ts';
import { ADMIN, hashOfRecord, sentRecord, signIn, textOf } from '../support/admin.ts';
import { overflow, press, violations, visit } from '../support/browser.ts';
import { readPdf } from '../support/pdf.ts';
import { usePostgres } from '../support/postgres.ts';
import { inputValue, makeSite, run, startServer } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

const postgres = usePostgres();
const FORM = `
  meta:
    title: Grants
    storage: individual
    statuses: [Received, Checked, Paid]
    columns: [name, sum]
    email: {recipients: office@example.org}
  form:
    town: {type: radioset, choices: {n: North, s: South}, validation: {required: false}}
    name: {type: textinput}
    sum: {type: numberinput, validation: {required: false}}
    hall: {type: radioset, label: A hall?, choices: [Yes, No], validation: {required: false}}
    plan: {type: upload, validation: {required: false}}
`;
const RECORDS = Object.assign(
  {},
  ...['Ada n 30', 'Bo s 5', 'Cy n 100', 'Di n 7'].map((line, index) => {
    const [name, town, sum] = line.split(' ');
    return sentRecord(index + 1, `name: ${name}\ntown: '${town}'\nsum: ${sum}`);
  }),
);
const [ADA, BO, CY, DI] = [1, 2, 3, 4].map(hashOfRecord);
const siteWith = (files = {}) => makeSite({ 'data/f/config.yaml': FORM, ...RECORDS, ...files });

async function serve(site = siteWith(), env = {}) {
  const server = await startServer(site, { env: { ...ADMIN, ...env } });
  const admin = await signIn(server);
  const page = async (path) => textOf((await admin.get(path)).text);
  const listed = async (query = '') =>
    Array.from(
      (await admin.get(`/submissions/f?${query}`)).text.matchAll(/data-label="Name:">([^<]*)/g),
      ([, name]) => name,
    );
  return { site, server, admin, page, listed };
}

describe.each(['files', 'PostgreSQL'])('with %s', (kind) => {
  async function serveThere() {
    const [site, env] = [siteWith(), kind === 'files' ? {} : await postgres.environment()];
    if (env.DATABASE_URL) await run(site, ['storage', 'import'], { env });
    return serve(site, env);
  }

  test('two people work on one submission and lose nothing, and its sender sees none of it', async () => {
    const { server, admin, page, listed } = await serveThere();
    const { url } = await send(server, { name: 'Eve' });
    const link = url.replace(server.url, '');
    const before = (await admin.get('/export/f?format=json')).json;
    const id = inputValue((await admin.get('/submissions/f')).text, 'id');
    const save = async (entries) => (await admin.post(`/record/f?id=${id}`, { seen: 'Received', ...entries })).location;
    expect(await save({ status: 'Paid', note: '<b>Secret</b>\r\none' })).toMatch(/done=saved$/);
    expect(await save({ status: 'Paid', note: '<b>Secret</b>\r\none' })).toMatch(/done=saved$/);
    expect(await save({ status: 'Received', note: 'Secret two', next: ADA })).toBe(
      `/_admin/record/f?id=${id}&done=overtaken`,
    );
    expect(await page(`/record/f?id=${id}`)).toMatch(
      /History [\d :-]+ · The admin Secret two [\d :-]+ · The admin Status set to Paid <b>Secret<\/b> one [\d :-]+ Sent/,
    );
    expect([await listed('status=Paid'), await listed('q=secret+eve')]).toEqual([['Eve'], ['Eve']]);
    expect(await page('')).toContain('4 new in Grants 5 sent');
    const pdf = readPdf((await admin.get(`/record/f?id=${id}&_format=pdf`)).bytes).text;
    for (const text of [(await server.get(link)).text, pdf]) expect(text).toMatch(/^(?!.*(Secret|Paid)).*Eve/s);
    expect((await admin.get('/export/f?format=json')).json).toEqual(before);
  });

  test('the list, a record, the summary and an export keep to one view', async () => {
    const { admin, page, listed } = await serveThere();
    const view = 'is.town=n&min.sum=7&sort=-sum';
    expect((await admin.get(`/submissions/f?apply=&q=&since=&${view}&max.sum=`)).location).toBe(
      `/_admin/submissions/f?${view}`,
    );
    expect(await listed(view)).toEqual(['Cy', 'Ada', 'Di']);
    const { text } = await admin.get(`/record/f?${view}&id=${ADA}`);
    expect(Array.from(text.matchAll(/sort=-sum&amp;id=(\w+)" rel="(\w+)"/g), ([, id, rel]) => [rel, id])).toEqual([
      ['prev', CY],
      ['next', DI],
    ]);
    expect(await page(`/summary/f?${view}`)).toMatch(
      /From 3 records.*over time By day, up to 3 a day.*North 3 100% South 0 0%.*Total 137.*1 question that nobody answered A hall\? *$/,
    );
    const button = /href="\/_admin([^"]+)">CSV</.exec((await admin.get(`/submissions/f?${view}`)).text)[1];
    const rows = parse((await admin.get(button.replaceAll('&amp;', '&'))).bytes, { bom: true });
    expect(rows.map((row) => row.slice(2, 5).join())).toEqual([
      'Status,Town,Name',
      ...['Ada', 'Cy', 'Di'].map((name) => `Received,North,${name}`),
    ]);
  });

  test('several get a status, are exported and are deleted, but none that came or changed meanwhile', async () => {
    const { server, admin, page, listed } = await serveThere();
    await admin.post('/submissions/f', { action: 'status', status: 'Checked', id: [ADA, BO] });
    expect(await listed('status=Checked')).toEqual(['Bo', 'Ada']);
    const { json } = await admin.post('/submissions/f', { action: 'export', format: 'json', id: [CY, ADA] });
    expect(json.map(({ data }) => data.name)).toEqual(['Ada', 'Cy']);

    const all = {
      scope: 'all',
      shownAt: inputValue((await admin.get('/submissions/f?status=Received')).text, 'shownAt'),
    };
    const view = '/f?status=Received';
    await send(server, { name: 'Eve' });
    const { text: question } = await admin.post(`/submissions${view}`, { ...all, action: 'delete' });
    expect(textOf(question)).toMatch(/Delete 2 submissions\?.* Di · 7 .* Cy · 100 /);
    // One leaves the view and another comes in, so that its length stays the same.
    await admin.post('/submissions/f', { action: 'status', status: 'Received', id: BO });
    await admin.post('/submissions/f', { action: 'status', status: 'Checked', id: CY });
    const { location } = await admin.post(`/delete${view}`, all);
    expect(await page(location.replace('/_admin', ''))).toMatch(/files are deleted. 1 submission is left alone/);
    expect(await listed()).toEqual(['Eve', 'Cy', 'Bo', 'Ada']);
    expect((await admin.post(`/delete${view}`, all)).location).toMatch(/done=spared&spared=1$/);
    const { location: afterUnknown } = await admin.post('/delete/f', { id: 'f'.repeat(32) });
    expect(await page(afterUnknown.replace('/_admin', ''))).toContain('What you chose is no longer here.');

    const payAll = async () =>
      (await admin.post('/submissions/f', { ...all, action: 'status', status: 'Paid' })).location;
    expect([await payAll(), await payAll()]).toEqual(Array(2).fill(expect.stringMatching(/count=1&spared=2$/)));
    expect(await listed('status=Paid')).toEqual(['Ada']);
  });
});

test('a long form offers its further fields by name, and a renamed status stays on offer', async () => {
  const fields = Array.from({ length: 14 }, (_field, index) => `n${index}: {type: numberinput}`);
  const { site, admin, page } = await serve();
  await admin.post('/submissions/f', { action: 'status', status: 'Paid', id: ADA });
  site.write('data/f/config.yaml', `meta: {storage: individual}\nform: {${fields}}`);
  const hasControl = async (query) => (await admin.get(`/submissions/f${query}`)).text.includes('name="min.n13"');
  expect(await Promise.all(['', '?add=n13', '?max.n13=4'].map(hasControl))).toEqual([false, true, true]);
  expect(await page('/submissions/f')).toMatch(
    /All 4 New 3 In progress 0 Done 0 Paid 1.*another question None N12 N13/,
  );
});

test('a view that cannot be followed lists, exports and deletes nothing', async () => {
  const { site, admin, listed } = await serve();
  const replies = [
    await admin.get('/submissions/f?is.gone=1'),
    await admin.get('/summary/f?is.gone=1'),
    await admin.get('/export/f?is.gone=1'),
    await admin.post('/delete/f?is.gone=1', { scope: 'all', shownAt: Date.now() }),
  ];
  for (const { status, text } of replies)
    expect([status, text]).toEqual([400, expect.stringContaining('filters by “gone”')]);
  expect((await admin.post('/delete/f', {})).status).toBe(303);
  expect([await listed('is.gone=1'), site.records('f').length]).toEqual([[], 4]);
});

test('a note that cannot be saved is shown again, and a damaged history is never replaced', async () => {
  const history = Object.keys(RECORDS)[0].replace('values', 'history');
  const { site, server, admin, page, listed } = await serve(siteWith({ [history]: '- {at: "cut' }));
  const note = 'Rang <her> twice';
  const replies = [
    await admin.post(`/record/f?id=${ADA}`, { note }),
    await admin.post(`/record/f?id=${'0'.repeat(32)}`, { note }),
    await admin.post(`/record/f?id=${BO}`, { note, status: 'Lost' }),
    await admin.post(`/record/f?id=${BO}`, { note: note + '.'.repeat(10_000) }),
    await admin.post(`/record/f?id=${BO}`, { note, _csrf: 'old' }),
    await server.post(`/_admin/record/f?id=${BO}`, { note }),
  ];
  expect(replies.map(({ status }) => status)).toEqual([409, 404, 422, 413, 403, 401]);
  for (const { text } of replies) expect(text).toContain('Rang &lt;her&gt; twice');
  expect(replies[3].text).toContain(`?id=${BO}">Back to the submission`);
  const several = await admin.post('/submissions/f', { action: 'status', status: 'Paid', id: [ADA, BO] });
  expect([several.status, await listed('status=Paid'), site.read(history)]).toEqual([409, ['Bo'], '- {at: "cut']);
  expect(await page(`/record/f?id=${ADA}`)).toMatch(/Name Ada.*history\.yaml cannot be read/);
  expect([await listed('status=Received'), await listed('status=History+unreadable')]).toEqual([['Di', 'Cy'], ['Ada']]);
  expect(await run(site, ['export', 'f', '--headers', 'labels'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('History unreadable,North,Ada'),
    stderr: expect.stringContaining('history.yaml cannot be read'),
  });
});

test('a stored answer that names history.yaml as its file does not get it', async () => {
  const { admin } = await serve(siteWith(sentRecord(5, 'plan: [{file: history.yaml, path: history.yaml}]')));
  await admin.post(`/record/f?id=${hashOfRecord(5)}`, { note: 'Secret' });
  const { text } = await admin.get(`/record/f?id=${hashOfRecord(5)}`);
  expect([text.includes('history.yaml'), text.includes('_file=')]).toEqual([true, false]);
});

test('statuses and notes move into the database and back, and those of both stores are joined', async () => {
  const [site, env] = [siteWith(), await postgres.environment()];
  const work = async (where, entries) => {
    const { server, admin, listed } = await serve(site, where);
    await admin.post(`/record/f?id=${ADA}`, entries);
    const checked = await listed('status=Checked&q=first');
    await server.stop();
    return checked;
  };
  await work({}, { status: 'Checked', note: 'First' });
  await run(site, ['storage', 'import'], { env });
  expect(await work(env, { note: 'In the database' })).toEqual(['Ada']);
  await work({}, { status: 'Paid', note: 'In the files' });
  const hasCopied = [];
  for (const direction of ['export', 'import', 'export'])
    hasCopied.push((await run(site, ['storage', direction], { env })).stdout.includes('notes of 1 record.'));
  expect(hasCopied).toEqual([true, true, false]);
  expect(site.read(Object.keys(RECORDS)[0].replace('values', 'history')).match(/(status|note): .*/g)).toEqual([
    ...['status: Checked', 'note: First', 'note: In the database', 'status: Paid', 'note: In the files'],
  ]);
  expect(await (await serve(site, env)).listed('status=Paid')).toEqual(['Ada']);
});

test('with baseUrl, the mail links to its submission, and the QR code opens the form', async () => {
  const smtp = await startSmtp();
  const site = siteWith({ 'conf/settings.local.yaml': `settings: {baseUrl: '${BASE_URL}/town/'}` });
  const { server, admin, page } = await serve(site, { SMTP_URL: smtp.url });
  await send(server, { name: 'Eve' });
  const { text, html } = await smtp.mail();
  const [link, path] = new RegExp(`${BASE_URL}/town/_admin(\\S+)`).exec(text);
  expect([html.includes(`href="${link}"`), await page(path)]).toEqual([true, expect.stringContaining('Name Eve')]);
  const picture = sharp((await admin.get('/qr/f')).bytes)
    .ensureAlpha()
    .raw();
  const { data, info } = await picture.toBuffer({ resolveWithObject: true });
  expect(jsQR(new Uint8ClampedArray(data), info.width, info.height).data).toBe(`${BASE_URL}/town/f`);
  await server.stop();

  await send(await startServer(site, { env: { SMTP_URL: smtp.url } }), { name: 'Fay' });
  await expect.poll(() => smtp.mails.at(-1).text).toMatch(/^(?!.*_admin).*Fay/s);
});

test('the office works through the new ones by keyboard, with scripts off, on a phone', async () => {
  const { server, listed } = await serve();
  const page = await visit(`${server.url}/_admin/submissions/f`, {
    javaScriptEnabled: false,
    viewport: { width: 320, height: 700 },
  });
  const use = (role, name, key = 'Enter') => page.getByRole(role, { name, exact: true }).press(key);
  const leave = async (role, name) => {
    await Promise.all([page.waitForEvent('load'), use(role, name)]);
    expect(await overflow(page)).toBe(0);
  };
  await page.getByLabel('Password').fill(ADMIN.FORMFOLDER_ADMIN_PASSWORD);
  await leave('button', 'Sign in');
  await leave('link', 'Received 4');
  await page.getByText('Filters', { exact: true }).press('Enter');
  await use('checkbox', 'North', 'Space');
  expect(await overflow(page)).toBe(0);
  await leave('button', 'Apply filters');
  await leave('link', 'Sum');
  expect(new URL(page.url()).search).toBe('?status=Received&is.town=n&sort=sum');
  await leave('link', await page.locator('tbody th a').first().innerText());
  await use('combobox', 'Status', 'ArrowDown');
  await page.getByLabel('Add a note').fill('Looks fine');
  await leave('button', 'Save and next');
  expect(await page.locator('main').innerText()).toMatch(/This is the next submission.*Ada/s);
  expect(await page.getByRole('status').getByRole('link').getAttribute('href')).toContain(`sort=sum&id=${DI}`);
  await leave('link', 'Submissions');
  await page
    .getByRole('checkbox', { name: /^Tick / })
    .last()
    .press('Space');
  await use('button', 'Set status');
  const focused = await page.locator('select:focus').getAttribute('name');
  expect([focused, await page.locator('tbody :checked').count()]).toEqual(['status', 1]);
  await leave('button', 'Delete…');
  await leave('button', 'Delete for good');
  expect([await listed('status=Checked&q=fine'), await listed()]).toEqual([['Di'], ['Di', 'Bo', 'Ada']]);
});

test('leaving a submission asks first if a note has been typed and not saved', async () => {
  const { server, admin } = await serve();
  const page = await visit(`${server.url}/_admin/record/f?id=${BO}`, admin.inBrowser);
  const asked = [];
  page.on('dialog', (dialog) => asked.push(dialog.type()) && dialog.dismiss());
  await page.getByLabel('Add a note').pressSequentially('Half a thought');
  await page.getByRole('link', { name: 'Next' }).click({ noWaitAfter: true });
  await expect.poll(() => asked).toEqual(['beforeunload']);
  await press(page, 'Save');
  expect([asked.length, await page.locator('.ff-remark').innerText()]).toEqual([1, 'Half a thought']);
});

test('axe finds nothing on the new pages, on a phone or a desktop', async () => {
  const { server, admin } = await serve();
  await admin.post(`/record/f?id=${ADA}`, { status: 'Paid', note: 'Fine' });
  const page = await visit(`${server.url}/_admin`, admin.inBrowser);
  for (const path of ['', '/submissions/f?is.town=n', `/record/f?id=${ADA}`, '/summary/f', '/people?q=ada']) {
    await page.goto(`${server.url}/_admin${path}`);
    for (const summary of await page.locator('summary').all()) await summary.click();
    if (path === '/summary/f') await page.getByRole('button', { name: 'Options' }).click();
    for (const width of [320, 1280]) {
      await page.setViewportSize({ width, height: 800 });
      expect([path, await violations(page), await overflow(page)]).toEqual([path, [], 0]);
    }
  }
});
