import { expect, test } from 'vitest';
import {
  attach,
  button,
  control,
  focused,
  overflow,
  press,
  settled,
  sign,
  violations,
  visit,
} from '../support/browser.ts';
import { hostForm } from '../support/hosted.ts';
import { makeSite, PNG, serveForm, startServer } from '../support/server.ts';

const WIZARD = `
  form:
    w:
      type: pages
      wizard: true
      children:
        you: {children: {name: {type: textinput}, kids: {type: clone, min: 0, children: {age: {type: numberinput}}}}}
        car: {children: {plate: {type: textinput, visible: "name == 'Driver'"}}}
        more:
          children:
            tabs:
              type: pages
              children:
                first: {children: {file: {type: upload}}}
                second: {children: {note: {type: textinput, validation: {required: false}}}}
        end: {children: {done: {type: checkbox}}}
`;
const stepOf = (page) => () => page.locator('.ff-progress:visible > :first-child').innerText();
const listed = (page) => page.locator('#ff-step-notice:visible a').allInnerTexts();

test('a wizard turns its steps without the server, and comes back to its step after a reload', async () => {
  const server = await hostForm(WIZARD);
  const page = await visit(`${server.url}/f#page=w.end`);
  const step = stepOf(page);
  expect([await step(), await button(page, 'Send').isVisible()]).toEqual(['Step 1 of 3', false]);

  await page.getByRole('button', { name: /^Add another/ }).click();
  await button(page, 'Next').click();
  expect(await listed(page)).toEqual(['Name: This needs an answer.', 'Age (Kids 1): This needs an answer.']);
  expect([await focused(page), await violations(page)]).toEqual(['ff-step-notice', []]);
  await page.getByRole('link', { name: 'Age' }).click();
  await page.keyboard.type('4');
  await control(page, 'w.you.name').fill('Driver');
  expect(await step()).toBe('Step 1 of 4');
  await control(page, 'w.you.name').fill('Ada');
  await page.context().setOffline(true);
  await button(page, 'Next').dblclick();
  await page.context().setOffline(false);
  expect([await step(), await listed(page), await control(page, 'w.more.tabs.second.note').isVisible()]).toEqual([
    'Step 2 of 3',
    [],
    false,
  ]);

  // Next leads through the tabs of a step, and checks it on leaving.
  await button(page, 'Next').click();
  await button(page, 'Next').click();
  expect(await listed(page)).toEqual(['File: Add a file.']);
  await page.getByRole('link', { name: 'File' }).click();
  await attach(page, 'w.more.tabs.first.file', [['a.png', PNG]]);
  await button(page, 'Next').click();
  await button(page, 'Next').click();
  expect([await step(), await button(page, 'Next').isVisible(), await focused(page)]).toEqual([
    'Step 3 of 3',
    false,
    'item-w.end',
  ]);

  await page.reload();
  await page.getByText('Your unsent answers were restored').waitFor();
  await expect.poll(step).toBe('Step 3 of 3');
  await page.getByLabel('Done').check();
  await press(page, 'Send');
  expect(server.site.values('f').w).toMatchObject({ you: { name: 'Ada', kids: [{ age: 4 }] }, end: { done: true } });
});

test("without the wizard's script, the server turns the steps", async () => {
  const server = await hostForm(WIZARD);
  const page = await visit(`${server.url}/`, { expectedFault: /wizard-/ });
  await page.route('**/wizard-*.js', (route) => route.abort());
  await page.goto(`${server.url}/f`);
  await control(page, 'w.you.name').fill('Driver');
  await press(page, 'Next');
  expect([await stepOf(page)(), await control(page, 'w.you.name').isVisible()]).toEqual(['Step 2 of 4', false]);
});

test('Change puts the focus into a field of any kind, and a Send from the review clears the draft', async () => {
  const optional = (type, more = '') => `{type: ${type}, ${more} validation: {required: false}}`;
  const kinds = {
    day: optional('date'),
    pick: optional('radioset', 'choices: [{label: Full, quota: 0}, Free],'),
    town: optional('dropdown', 'choices: [Leeds, York], searchable: true,'),
    order: optional('sorter', 'items: [x, y],'),
    stars: optional('rating'),
    file: optional('upload'),
    sign: optional('signature'),
  };
  const fields = Object.entries(kinds).map(([id, options]) => `${id}: ${options}`);
  const server = await serveForm(`meta: {storage: individual, review: true}\nform: {${fields}}`);
  const page = await visit(`${server.url}/f`, { viewport: { width: 360, height: 500 } });
  await sign(page, 'sign');
  for (const id of Object.keys(kinds)) {
    await press(page, 'Check your answers');
    await press(page, page.locator(`[value="change:${id}"]`));
    await expect.poll(() => page.evaluate(() => document.activeElement.closest('[id^=item-]')?.id)).toBe(`item-${id}`);
    const { y, height } = await button(page, 'Check your answers').boundingBox();
    expect(y + height).toBeLessThanOrEqual(500);
  }
  await press(page, 'Check your answers');
  expect(await page.evaluate(() => localStorage.length)).toBe(1);
  await press(page, 'Send');
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(0);
  expect(server.site.values(server.site.records('f')[0]).sign.points[0].length).toBeGreaterThan(3);
});

test('the class registration keeps a draft for each link, and its pages after Send meet WCAG 2.2 AA', async () => {
  const server = await startServer(makeSite().copy('data'));
  const page = await visit(`${server.url}/classes?course=spanish`, { viewport: { width: 320, height: 700 } });
  const expectAccessible = async () => expect([await violations(page), await overflow(page)]).toEqual([[], 0]);
  const open = (query) => page.goto(`${server.url}/classes?${query}`).then(() => settled(page));
  await page.getByLabel('Your name').fill('Ada');
  await open('course=pottery');
  expect([await page.getByLabel('Pottery').isChecked(), await page.getByLabel('Your name').inputValue()]).toEqual([
    true,
    '',
  ]);
  await open('course=spanish&utm_source=mail');
  await expect.poll(() => page.getByLabel('Your name').inputValue()).toBe('Ada');

  // With no challenge to solve, the person confirms on the second page.
  await page.route('**/*_challenge', (route) => route.abort());
  await page.getByLabel('Email address').fill('ada@example.org');
  await press(page, 'Register');
  await page.getByText('Please wait 3 seconds').waitFor();
  await expectAccessible();
  await page.waitForTimeout(3000);
  await press(page, 'Register');
  await expectAccessible();
  const follow = (name) => press(page, page.getByRole('link', { name })).then(() => settled(page));
  await follow('Change your answers');
  await expectAccessible();
  await page.getByLabel('Your name').fill('Given up');
  await follow('Leave them as they are');
  expect(await page.evaluate(() => `${Object.values(localStorage)}`)).not.toContain('Given up');
  await follow('Withdraw');
  await expectAccessible();
  await press(page, 'Yes, withdraw them');
  expect(await page.locator('#ff-notice').innerText()).toContain('You withdrew these answers');
});
