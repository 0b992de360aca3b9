import { expect, test } from 'vitest';
import { button, control, focused, part, press, settled, sign, visit } from '../support/browser.ts';
import { hostForm } from '../support/hosted.ts';

/** The rarer ways in which a script can be missing. The common ones are journeys, and run in every engine. */

/** `prepare` gets the page before it opens the form. */
async function open(definition, prepare, { files = {}, ...options } = {}) {
  const server = await hostForm(definition, { files });
  const page = await visit(`${server.url}/_health`, options);
  await prepare(page);
  await page.goto(`${server.url}/f`, { waitUntil: 'commit' });
  await button(page, 'Send').waitFor();
  return { server, page };
}

const refuse = (pattern) => (page) => page.route(pattern, (route) => route.fulfill({ status: 503 }));
const FAILS = { expectedFault: /dynamically imported module/ };
const PAGES = 'form: {p: {type: pages, children: {one: {type: textinput}, two: {type: signature}}}}';

test('bundles that are slow give way to their plain versions, and take over where the person is once they arrive', async () => {
  const held = [];
  const { page, server } = await open(PAGES, (each) =>
    each.route(/(pages|signature)-\w+\.js/, (route) => held.push(route)),
  );
  await page.getByRole('textbox', { name: 'Type your full name to sign' }).click();
  expect(await page.getByRole('tab').count()).toBe(0);
  for (const route of held) await route.continue();
  await page.getByRole('tab', { name: 'Two', selected: true }).waitFor();
  expect(await focused(page)).toBe('field-p.two');
  await sign(page, 'p.two');
  await press(page, 'Save');
  expect(server.site.values('f').p.two.points).toHaveLength(1);
});

test('a browser older than Safari 15.4 gets the plain form', async () => {
  const { page, server } = await open(PAGES, (each) => each.addInitScript('delete Object.hasOwn'));
  await settled(page);
  await control(page, 'p.one').fill('One');
  await page.getByRole('textbox', { name: 'Type your full name to sign' }).fill('Ada');
  await press(page, 'Send');
  expect(server.site.values('f')).toEqual({ p: { one: 'One', two: { typed: 'Ada' } } });
});

test('a script that fails as it starts leaves the plain form', async () => {
  const prepare = (page) => page.addInitScript('JSON.parse = () => { throw new Error("Broken") }');
  const { page } = await open(PAGES, prepare, { expectedFault: /Broken/ });
  await page.getByRole('textbox', { name: 'Type your full name to sign' }).waitFor();
  expect(await page.getByRole('tab').count()).toBe(0);
});

test.each([
  ['the script cannot be fetched', refuse(/form-\w+\.js/), {}],
  ['scripts are off', () => undefined, { javaScriptEnabled: false }],
])("a long form's hidden groups keep their defaults and entries when %s", async (_title, prepare, options) => {
  const fields = Array.from({ length: 160 }, (_field, index) => `f${index}: {type: textinput, default: d${index}}`);
  const rows = 'rows: {type: clone, children: {x: {type: textinput, default: row}}}';
  const group = `{type: fieldset, visible: "show == 'Yes'", children: {${fields}, ${rows}}}`;
  const { page, server } = await open(
    `form: {show: {type: radioset, choices: [Yes, No]}, more: ${group}}`,
    prepare,
    options,
  );
  const update = async (answer) => {
    await page.getByLabel(answer, { exact: true }).check();
    await press(page, 'Update the form');
  };
  await update('Yes');
  await control(page, 'more.f0').fill('mine');
  await update('No');
  await update('Yes');
  await press(page, 'Send');
  expect(server.site.values('f').more).toMatchObject({ f0: 'mine', f159: 'd159', rows: [{ x: 'row' }] });
});

test.each([
  ['its bundle', /live-\w+\.js/],
  ['its rules', /_live=/],
])('a live preview without %s is taken off the page', async (_title, pattern) => {
  const files = { 'data/f/live.yaml': 'live_form_defaults: <p id="live_a"></p>' };
  const { page } = await open('form: {a: {type: textinput}}', refuse(pattern), { files, expectedFault: /./ });
  await page.getByText('Copy as HTML').waitFor({ state: 'hidden' });
  expect(await page.locator('aside').count()).toBe(1);
});

test("a plugin's field works without its module, and the rest of the script too", async () => {
  const definition = 'form: {level: {type: range, max: 10}, why: {type: textinput, visible: "level != 0"}}';
  const { page, server } = await open(definition, refuse(/range\.js/), FAILS);
  await part(page, 'level').and(page.locator('.ff-plain')).waitFor();
  await control(page, 'level').fill('7');
  await control(page, 'why').fill('Loud');
  await press(page, 'Send');
  expect(server.site.values('f')).toEqual({ level: 7, why: 'Loud' });
});

test.each([
  [1, () => undefined],
  [0, refuse(/copy-\w+\.js/)],
])('Copy and Print are offered only where they work: %i of each', async (count, prepare) => {
  const { page } = await open('meta: {storage: individual}\nform: {a: {type: textinput, default: x}}', prepare);
  await press(page, 'Send');
  expect([await button(page, 'Copy').count(), await button(page, 'Print').count()]).toEqual([count, count]);
});
