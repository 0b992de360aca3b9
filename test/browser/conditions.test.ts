import { expect, test } from 'vitest';
import { button, control, focused, part, press, violations, visit } from '../support/browser.ts';
import { hostForm } from '../support/hosted.ts';
import { serveForm } from '../support/server.ts';

const open = async (definition, options?) => {
  const server = await serveForm(definition);
  return { server, page: await visit(`${server.url}/f`, options) };
};

test('conditions follow each keystroke, and hiding loses nothing', async () => {
  const { page } = await open(`
    form:
      note: {type: markdown, markdown: Noted, visible: "parent != ''"}
      age: {type: numberinput}
      parent: {type: textinput, visible: age < 18}
  `);
  await control(page, 'age').pressSequentially('1');
  await control(page, 'parent').fill('Kim');
  expect(await page.getByText('Noted').isVisible()).toBe(true);
  await control(page, 'age').press('End');
  await page.keyboard.type('8');
  expect([await control(page, 'parent').isVisible(), await page.getByText('Noted').isVisible()]).toEqual([
    false,
    false,
  ]);
  await page.keyboard.press('Backspace');
  expect(await control(page, 'parent').inputValue()).toBe('Kim');
  expect(await page.getByText('Noted').isVisible()).toBe(true);
});

test('a keystroke touches only what depends on its field', async () => {
  const { page } = await open(`
    form:
      a: {type: textinput}
      b: {type: textinput}
      after_a: {type: textinput, visible: "a == 'x'"}
      after_b: {type: textinput, visible: "b == 'x'"}
  `);
  await control(page, 'a').focus();
  await page.evaluate(() => {
    window.touched = [];
    new MutationObserver((changes) => window.touched.push(...changes.map(({ target }) => target.id))).observe(
      document.forms[0],
      { attributes: true, childList: true, subtree: true },
    );
  });
  await page.keyboard.type('x');
  expect(await page.evaluate(() => window.touched)).toEqual(['item-after_a']);
});

test.each(['dropdown', 'radioset', 'checklist'])(
  'the conditional choices of a %s follow, and a choice comes back with its offer',
  async (type) => {
    const { page, server } = await open(`
    form:
      land: {type: radioset, choices: [North, South]}
      town:
        type: ${type}
        conditional_choices:
          - {visible: land == 'North', choices: [Oslo, Umeå]}
          - {visible: land == 'South', choices: [Rome]}
  `);
    const offered = () =>
      part(page, 'town')
        .locator('option,input')
        .evaluateAll((all) => all.map(({ value }) => value));
    await page.getByLabel('North').check();
    expect(await offered()).toEqual(['Oslo', 'Umeå']);
    await (type === 'dropdown' ? control(page, 'town').selectOption('Umeå') : page.getByLabel('Umeå').check());
    await page.getByLabel('South').check();
    expect(await offered()).toEqual(['Rome']);
    await page.getByLabel('North').check();
    await press(page, 'Send');
    expect([server.site.values('f').town].flat()).toEqual(['Umeå']);
  },
);

test('in a table a condition hides a cell, and a row with no cell left disappears', async () => {
  const { page } = await open(`
    form:
      rooms:
        type: table
        label: Room
        repeat: 2
        children:
          beds: {type: numberinput, label: Beds}
          bunk: {type: textinput, label: Bunks, visible: rooms.beds > 1}
  `);
  expect(await page.getByRole('rowheader').allInnerTexts()).toEqual(['Beds']);
  await page.getByLabel('Beds, Room 2').fill('2');
  expect(await page.getByRole('rowheader').allInnerTexts()).toEqual(['Beds', 'Bunks']);
  expect([
    await page.getByLabel('Bunks, Room 1').isVisible(),
    await page.getByLabel('Bunks, Room 2').isVisible(),
  ]).toEqual([false, true]);
});

test('an error appears on leaving a field, is tied to it, and goes once it is mended', async () => {
  const { page } = await open('form: {mail: {type: email}, other: {type: textinput}}');
  await control(page, 'mail').pressSequentially('ada@');
  expect(await part(page, 'mail', 'error').isVisible()).toBe(false);
  await page.keyboard.press('Tab');
  await expect.poll(() => part(page, 'mail', 'error').innerText()).toMatch(/^Enter one email address/);
  expect(await control(page, 'mail').getAttribute('aria-invalid')).toBe('true');
  expect(await control(page, 'mail').getAttribute('aria-describedby')).toBe('error-mail');
  await control(page, 'mail').fill('ada@example.org');
  expect([
    await part(page, 'mail', 'error').isVisible(),
    await control(page, 'mail').getAttribute('aria-invalid'),
  ]).toEqual([false, null]);
});

test('tabs follow the keyboard, Next and Enter skip a hidden page, and Enter on the last page sends', async () => {
  const { page, server } = await open(`
    form:
      p:
        type: pages
        children:
          one: {children: {a: {type: textinput}}}
          two: {visible: "p.one.a == 'two'", children: {b: {type: textinput}}}
          three: {children: {c: {type: textinput}}}
  `);
  const selected = () => page.getByRole('tab', { selected: true }).innerText();
  await control(page, 'p.one.a').fill('two');
  await page.getByRole('tab', { name: 'One' }).press('ArrowRight');
  expect([await selected(), await focused(page)]).toEqual(['Two', 'tab-p.two']);
  await button(page, 'Back').click();
  await control(page, 'p.one.a').fill('other');
  await page.keyboard.press('Enter');
  expect([await selected(), await button(page, 'Next').count()]).toEqual(['Three', 0]);
  await control(page, 'p.three.c').fill('end');
  await Promise.all([page.waitForURL(/_sent/), page.keyboard.press('Enter')]);
  expect(server.site.values('f')).toEqual({ p: { one: { a: 'other' }, three: { c: 'end' } } });
});

test.each([true, false])('tooltips and modals work by keyboard, with scripts %s', async (javaScriptEnabled) => {
  const { page } = await open("form: {a: {type: textinput, tooltip: 'One\\nTwo', modal: '## More'}}", {
    javaScriptEnabled,
  });
  await button(page, 'Hint for A').press('Enter');
  expect(await part(page, 'a', 'tip').innerText()).toBe('One\nTwo');
  await page.keyboard.press('Escape');
  await button(page, 'More about A').press('Enter');
  expect(await page.getByRole('dialog').getByRole('heading').innerText()).toBe('More');
  if (javaScriptEnabled) expect(await violations(page)).toEqual([]);
  await button(page, 'Close').press('Enter');
  expect([await page.getByRole('dialog').count(), await focused(page)]).toEqual([0, 'More about A']);
});

test('ids that are also the names of properties work like any other', async () => {
  const ids = [
    'id',
    'action',
    'submit',
    'constructor',
    'length',
    'elements',

    'closest',
    'querySelector',

    'children',
  ];
  const fields = ids.map(
    (id, index) => `  ${id}: {type: textinput, visible: "${index ? `${ids[index - 1]} == 'x'` : true}"}`,
  );
  const { page, server } = await open(`form:\n${fields.join('\n')}`);
  for (const id of ids) await control(page, id).fill('x');
  await press(page, 'Send');
  expect(Object.entries(server.site.values('f'))).toEqual(ids.map((id) => [id, 'x']));
});

test.each([true, false])(
  'an optional radio set and a choice that is gone can be cleared, with scripts %s',
  async (javaScriptEnabled) => {
    const gone = "conditional_choices: [{visible: 'false', choices: [Old]}]";
    const definition = `form: {a: {type: radioset, choices: [A], validation: {required: false}}, b: {type: radioset, ${gone}}, c: {type: dropdown, ${gone}}}`;
    const server = await hostForm(definition, { files: { 'data/f/values.yaml': 'a: A\nb: Old\nc: Old' } });
    const page = await visit(`${server.url}/f`, { javaScriptEnabled });
    for (const name of ['Clear A', 'Clear B'])
      await (javaScriptEnabled ? button(page, name).click() : press(page, name));
    await control(page, 'c').selectOption('');
    await press(page, 'Send');
    expect(server.site.values('f')).toEqual({});
  },
);

test('on a long form, hidden groups are built late but lose nothing, and errors lead into them', async () => {
  const fields = Array.from(
    { length: 80 },
    (_field, index) => `f${index}: {type: textinput, default: d${index}}`,
  ).join();
  const group = `{type: fieldset, visible: "show == 'Yes'", children: {${fields}, day: {type: date}}}`;
  const { page, server } = await open(
    `form: {show: {type: radioset, choices: [Yes, No]}, one: ${group}, two: ${group}}`,
  );
  expect((await server.get('/f')).text.match(/hidden><noscript>/g)).toHaveLength(2);
  await page.getByLabel('Yes').check();
  await control(page, 'one.day').fill('2026-03-04');
  await press(page, 'Send');
  await page.getByRole('link', { name: 'Day: This needs' }).click();
  await page.keyboard.type('2026-03-05');
  await press(page, 'Send');
  expect(server.site.values('f')).toMatchObject({
    one: { f0: 'd0', day: '2026-03-04' },
    two: { f79: 'd79', day: '2026-03-05' },
  });
});

test('once its hidden groups are built, a long form is the same as one that has nothing folded', async () => {
  const fields = Array.from({ length: 80 }, (_field, index) => `f${index}: {type: textinput, default: '<${index}&'}`);
  const group = `{type: fieldset, visible: "show == 'Yes'", children: {${fields}, kind: {type: dropdown, choices: [a, b]}}}`;
  const { page } = await open(`form: {show: {type: radioset, choices: [Yes, No]}, one: ${group}, two: ${group}}`);
  const markup = () => page.locator('form > .columns').innerHTML();
  await expect.poll(() => page.locator('form > .columns noscript').count()).toBe(0);
  const built = await markup();
  // A page that comes back from a post is never folded.
  await Promise.all([
    page.waitForEvent('load'),
    page.locator('[value=refresh]').evaluate((refresh) => refresh.click()),
  ]);
  expect([await page.locator('main').getAttribute('data-origin'), await markup()]).toEqual(['posted', built]);
});

test('the list of errors strikes out what is mended', async () => {
  const { page } = await open('form: {name: {type: textinput}, town: {type: textinput}}');
  await press(page, 'Send');
  await control(page, 'name').fill('Ada');
  const lines = await page
    .locator('#ff-notice a')
    .evaluateAll((links) => links.map((link) => getComputedStyle(link).textDecorationLine));
  expect(lines).toEqual(['line-through', 'underline']);
});

test("on a phone, a table's labels stay in view while its cells scroll, and cells stay under their headers", async () => {
  const { page } = await open('form: {days: {type: table, repeat: 4, children: {arrival: {type: time}}}}', {
    viewport: { width: 360, height: 700 },
  });
  await control(page, 'days.COL4.arrival').focus();
  const left = async (locator) => (await locator.last().boundingBox()).x;
  expect(await left(page.getByRole('columnheader').first())).toBeLessThan(0);
  expect(await left(page.getByRole('rowheader', { name: 'Arrival' }))).toBe(16);
  expect(await left(page.getByRole('cell'))).toBe(await left(page.getByRole('columnheader')));
});
