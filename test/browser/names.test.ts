import { expect, test } from 'vitest';
import { attach, button, control, part, press, visit } from '../support/browser.ts';
import { hostForm } from '../support/hosted.ts';

/** What a screen reader is told, where axe has nothing to say. */

const open = async (definition, options?) => visit(`${(await hostForm(definition)).url}/f`, options);

/** From the browser's own accessibility tree. */
async function namesOf(page, wanted) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  return nodes
    .filter(({ ignored, role }) => !ignored && role?.value === wanted)
    .map(({ name }) => name.value.replace(/\s+/g, ' ').replace(' :', ':').trim())
    .sort();
}

test.each([
  ['checklist', 'choices: [A, B]'],
  ['sorter', 'items: [A, B]'],
  ['signature', 'height: 100'],
])('a %s says whether it is required, also when that changes', async (type, options) => {
  const page = await open(`
    form:
      always: {type: ${type}, ${options}}
      never: {type: ${type}, ${options}, validation: {required: false}}
      strict: {type: textinput}
      sometimes: {type: ${type}, ${options}, validation: {required: "strict == 'yes'"}}
      fixed: {type: ${type}, ${options}, readonly: true}
  `);
  const constant = ['Always (required)', 'Fixed', 'Never (optional)'];
  expect(await namesOf(page, 'group')).toEqual([...constant, 'Sometimes (optional)']);
  await control(page, 'strict').fill('yes');
  expect(await namesOf(page, 'group')).toEqual([...constant, 'Sometimes (required)']);
  expect(await page.locator('fieldset [aria-required]').count()).toBe(0);
});

test('a checklist is required only while it has something on offer', async () => {
  const page = await open(`
    form:
      land: {type: textinput}
      towns: {type: checklist, conditional_choices: [{visible: "land == 'North'", choices: [Oslo]}]}
  `);
  expect(await namesOf(page, 'group')).toEqual(['Towns']);
  await control(page, 'land').fill('North');
  expect(await namesOf(page, 'group')).toEqual(['Towns (required)']);
});

test("a checklist in a table's cell says that it is required", async () => {
  const page = await open('form: {day: {type: table, repeat: 1, children: {meals: {type: checklist, choices: [A]}}}}');
  expect(await namesOf(page, 'group')).toContain('Meals, Day 1 (required)');
});

test.each([true, false])(
  'nested rows and their buttons name all outer rows, with scripts %s',
  async (javaScriptEnabled) => {
    const clone = (label, children) => `{type: clone, label: ${label}, min: 0, children: {${children}}}`;
    const page = await open(
      `form: {a: ${clone('Trip', `b: ${clone('Day', `c: ${clone('Stop', 'x: {type: textinput}')}`)}`)}}`,
      {
        javaScriptEnabled,
      },
    );
    for (const path of ['a', 'a', 'a[1].b', 'a[1].b[0].c'])
      await (javaScriptEnabled ? part(page, path, 'field').click() : press(page, part(page, path, 'field')));
    expect(await namesOf(page, 'group')).toEqual(expect.arrayContaining(['Day 1 (Trip 2)', 'Stop 1 (Trip 2, Day 1)']));
    expect((await namesOf(page, 'button')).filter((name) => /^(Add|Remove)/.test(name))).toEqual([
      'Add another: Day (Trip 1)',
      'Add another: Day (Trip 2)',
      'Add another: Stop (Trip 2, Day 1)',
      'Add another: Trip',
      'Remove Day 1 (Trip 2)',
      'Remove Stop 1 (Trip 2, Day 1)',
      'Remove Trip 1',
      'Remove Trip 2',
    ]);
  },
);

test('an upload has a list only while it has files', async () => {
  const page = await open('form: {files: {type: upload}}');
  expect(await namesOf(page, 'list')).toEqual([]);
  await attach(page, 'files', [['a.txt', 'a']]);
  expect(await namesOf(page, 'list')).toEqual(['Uploaded files']);
  await button(page, 'Remove a.txt').click();
  expect(await namesOf(page, 'list')).toEqual([]);
});

test('the form and each set of tabs have a name, and a table has its name once', async () => {
  const page = await open(`
    meta: {title: Summer party}
    form:
      p:
        type: pages
        children:
          food:
            children:
              q: {type: pages, children: {t: {children: {costs: {type: table, label: Costs, repeat: 1, children: {a: {type: textinput}}}}}}}
              r: {type: pages, label: Drinks, children: {u: {children: {b: {type: textinput}}}}}
  `);
  expect(await namesOf(page, 'form')).toEqual(['Summer party']);
  expect(await namesOf(page, 'tablist')).toEqual(['Pages of Drinks', 'Pages of Food', 'Pages of Summer party']);
  expect(await namesOf(page, 'group')).toEqual(['Costs', 'Drinks', 'Scrolling area']);
});

test.each([
  ['vertical', ['Move A down', 'Move A up']],
  ['horizontal', ['Move A earlier', 'Move A later']],
])("a %s sorter's buttons say where they move an item", async (alignment, names) => {
  const page = await open(`form: {s: {type: sorter, alignment: ${alignment}, items: [A, B]}}`);
  expect((await namesOf(page, 'button')).filter((name) => name.startsWith('Move A'))).toEqual(names);
});

test("the calendar's arrows are buttons with names in the form's language", async () => {
  const page = await open('meta: {language: de}\nform: {day: {type: date}}');
  await page.locator('.ff-pick').click();
  await button(page, 'Voriger Monat').waitFor();
  expect((await namesOf(page, 'button')).filter((name) => name.endsWith('Monat'))).toEqual([
    'Nächster Monat',
    'Voriger Monat',
  ]);
});
