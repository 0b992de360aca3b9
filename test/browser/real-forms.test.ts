import { describe, expect, test } from 'vitest';
import { button, control, focused, overflow, part, press, settled, violations, visit } from '../support/browser.ts';
import { hostForm, hostSite } from '../support/hosted.ts';
import { makeSite } from '../support/server.ts';

const open = async (definition, options = {}, files = {}) => {
  const server = await hostForm(definition, { files });
  return { page: await visit(`${server.url}/f`, options), site: server.site };
};
/** What a screen reader says after the name. */
const description = (locator) =>
  locator.evaluate((element) =>
    element
      .getAttribute('aria-describedby')
      .split(' ')
      .map((id) => document.getElementById(id).textContent)
      .join(' ')
      .trim(),
  );
const radio = (within, name) => within.getByRole('radio', { name, exact: true });
const checkbox = (within, name) => within.getByRole('checkbox', { name, exact: true });

describe.each([true, false])('with scripts %s', (javaScriptEnabled) => {
  test('the survey is filled in and sent', async () => {
    const server = await hostSite(makeSite().copy('data'));
    const page = await visit(`${server.url}/survey`, { javaScriptEnabled });
    const update = () => javaScriptEnabled || press(page, 'Update the form');
    const branch = page.getByRole('combobox', { name: 'Which branch' });
    if (javaScriptEnabled) {
      await branch.fill('mill');
      await page.getByRole('option', { name: 'Brookside' }).click();
    } else await branch.selectOption('BRK');
    await checkbox(page, 'Books to borrow').check();
    if (javaScriptEnabled) await checkbox(page, 'Other').check();
    await page.getByLabel('Other: your answer').fill('The printer');
    for (const row of ['staff', 'stock', 'quiet']) await radio(part(page, `opinion.${row}`), 'Agree').check();
    await radio(page.getByRole('radiogroup', { name: 'The opening hours suit me' }), 'Disagree').check();
    await radio(page, '4 of 5').check();
    await radio(page, '0 (Not at all)').check();
    await page.getByText('phone me').click();
    await update();
    expect(await part(page, 'opinion', 'label').innerText()).toBe('How far do you agree about Brookside?');
    await page.getByLabel('When would you like').fill('On Sundays');
    await press(page, 'Send my answers');
    expect(await page.locator('#ff-notice a').allInnerTexts()).toEqual([
      'Phone number: Enter the number on which we can reach you.',
    ]);
    await page.getByRole('textbox', { name: 'Phone number' }).fill('020 7946 0018');
    await press(page, 'Send my answers');
    expect(server.site.values(server.site.records('survey')[0])).toEqual({
      branch: 'BRK',
      uses: ['books', { other: 'The printer' }],
      opinion: { staff: '4', stock: '4', hours: '2', quiet: '4' },
      better_hours: 'On Sundays',
      overall: 4,
      recommend: 0,
      call_me: true,
      phone: '+442079460018',
    });
  });

  test('the new fields work in the rows of a clone, and keep their answers when a row goes', async () => {
    const { page, site } = await open(
      `
      form:
        kids:
          type: clone
          label: Your children
          item_label: Child
          add_label: Add a child
          children:
            name: {type: textinput}
            fun: {type: rating, label: "How does {{name}} like it?"}
            meal: {type: radioset, other: true, choices: [{label: Fish, hint: With bones}]}
            swims: {type: checkbox, validation: {required: false}}
            skills: {type: matrix, rows: [Reads well], choices: [No, Yes]}
      `,
      { javaScriptEnabled },
    );
    const act = (target) => (javaScriptEnabled ? target.click() : press(page, target));
    await act(button(page, 'Add a child'));
    const second = page.getByRole('group', { name: 'Child 2' });
    await second.getByLabel('Name').fill('Bo');
    await radio(second, '2 of 5').check();
    await radio(second, 'Other').check();
    await second.getByLabel('Other: your answer').fill('Soup');
    await checkbox(second, 'Swims').check();
    await radio(second, 'Yes').check();
    await act(button(page, 'Remove Child 1'));
    expect(await part(page, 'kids[0].fun', 'label').innerText()).toBe('How does Bo like it?');
    if (javaScriptEnabled) expect(await description(radio(page, 'Fish'))).toBe('With bones');
    await press(page, 'Send');
    expect(site.values('f').kids).toEqual([
      { name: 'Bo', fun: 2, meal: { other: 'Soup' }, swims: true, skills: { 'Reads well': 'Yes' } },
    ]);
  });
});

test('hints are tied to their controls and groups, and answers in them and in labels follow the typing', async () => {
  const { page } = await open(`
    form:
      name: {type: textinput, hint: "As in your [passport](https://example.org)", prefix: Dr}
      steps:
        type: pages
        children:
          one:
            label: About {{name}}
            hint: All about {{name}}
            children:
              agree: {type: checkbox, label: "I, **{{name}}**, agree"}
              days:
                type: table
                headers: ["{{name}} on Sat", Sun]
                children:
                  lunch: {type: checkbox, label: "Lunch for {{name}}", hint: At noon}
  `);
  await control(page, 'name').fill('<i>Ada');
  expect(await description(control(page, 'name'))).toBe('As in your passport Dr');
  expect(await description(page.getByRole('group', { name: 'About <i>Ada' }))).toBe('All about <i>Ada');
  expect(await description(control(page, 'steps.one.days.COL2.lunch'))).toBe('At noon');
  const named = [
    ['tab', 'About <i>Ada'],
    ['checkbox', 'I, <i>Ada, agree'],
    ['columnheader', '<i>Ada on Sat'],
    ['rowheader', 'Lunch for <i>Ada'],
  ];
  for (const [role, name] of named) expect([name, await page.getByRole(role, { name }).count()]).toEqual([name, 1]);
  expect(await violations(page)).toEqual([]);
  await press(page, 'Send');
  expect(await page.locator('#ff-notice a').first().innerText()).toBe('I, <i>Ada, agree: Tick this box to continue.');
});

test('the count follows the typing, is announced after a pause, and never cuts the text', async () => {
  const { page } = await open('form: {a: {type: textarea, validation: {maxwords: 3, messages: {maxwords: Be brief}}}}');
  const note = part(page, 'a', 'note');
  expect(await note.innerText()).toBe('You can enter up to 3 words.');
  await control(page, 'a').pressSequentially('a b');
  expect(await note.innerText()).toBe('You have 1 word remaining.');
  await control(page, 'a').pressSequentially(' c d e');
  await expect.poll(() => page.locator('#ff-status').textContent(), { timeout: 5000 }).toContain('2 words too many');
  await control(page, 'a').blur();
  await expect.poll(() => part(page, 'a', 'error').innerText()).toBe('Be brief');
  expect(await control(page, 'a').inputValue()).toBe('a b c d e');
});

test('“None of these” and the others untick each other, and what was typed for “Other” comes back with it', async () => {
  const choices = '[Cat, {label: None, exclusive: true}]';
  const { page, site } = await open(`
    form:
      a: {type: checklist, other: true, choices: ${choices}}
      b: {type: radioset, other: true, choices: [Cat], validation: {required: false}}
      c: {type: sorter, checkboxes: true, items: ${choices}}
      d: {type: dropdown, multiselect: true, choices: ${choices}, default: Cat}
  `);
  const [a, b, c] = ['a', 'b', 'c'].map((path) => part(page, path));
  const box = control(page, '_other.a');
  expect(await box.isVisible()).toBe(false);
  await checkbox(a, 'Other').check();
  await box.fill('Rat');
  await checkbox(a, 'None').check();
  expect([await checkbox(a, 'Other').isChecked(), await box.isVisible()]).toEqual([false, false]);
  await checkbox(a, 'Other').check();
  expect([await checkbox(a, 'None').isChecked(), await box.inputValue()]).toEqual([false, 'Rat']);

  await radio(b, 'Other').check();
  await control(page, '_other.b').fill('Rat');
  await b.getByRole('button', { name: 'Clear' }).click();
  await checkbox(c, 'None').check();
  await control(page, 'd').selectOption(['Cat', 'None']);
  await press(page, 'Send');
  expect(site.values('f')).toEqual({
    a: [{ other: 'Rat' }],
    c: [
      { value: 'Cat', enabled: false },
      { value: 'None', enabled: true },
    ],
    d: ['None'],
  });
});

describe('a searchable dropdown', () => {
  const TOWNS = `value,label\n${Array.from({ length: 10_000 }, (_town, at) => `T${at},Town ${at}`).join('\n')}\nZH,Zürich`;
  const DEFINITION =
    'form: {town: {type: dropdown, searchable: true, choices_from: towns.csv}, next: {type: textinput, validation: {required: false}}}';

  test('of 10,000 entries is worked by keyboard, and says how many match', async () => {
    const { page, site } = await open(DEFINITION, {}, { 'data/f/towns.csv': TOWNS });
    const box = page.getByRole('combobox', { name: 'Town' });
    await box.focus();
    await page.keyboard.type('town');
    expect(await page.locator('.ff-suggestions p').innerText()).toContain('first 300 of 10000');
    await page.keyboard.type(' 999');
    await expect.poll(() => page.locator('#ff-status').textContent(), { timeout: 5000 }).toContain('Matches: 19');
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp']) await page.keyboard.press(key);
    expect(
      await part(page, 'town')
        .locator(`[id="${await box.getAttribute('aria-activedescendant')}"]`)
        .innerText(),
    ).toBe('Town 9990');
    expect(await violations(page)).toEqual([]);
    await page.keyboard.press('Enter');
    expect([await box.inputValue(), await box.getAttribute('aria-expanded')]).toEqual(['Town 9990', 'false']);
    await box.fill('zur');
    await page.keyboard.press('Tab');
    expect([await box.inputValue(), await focused(page)]).toEqual(['Zürich', 'field-next']);
    await press(page, 'Send');
    expect(site.values('f')).toEqual({ town: 'ZH' });
  });

  test('refuses text that is no choice, keeps it, and is reached from the error summary', async () => {
    const { page } = await open(
      'form: {a: {type: dropdown, searchable: true, choices: [Bern], validation: {required: false}}}',
    );
    const box = page.getByRole('combobox');
    await box.fill('Narnia');
    await box.blur();
    await expect.poll(() => box.getAttribute('aria-invalid')).toBe('true');
    await press(page, 'Send');
    await settled(page);
    await page.getByRole('link', { name: 'Choose an answer from the list' }).click();
    expect([await box.inputValue(), await box.evaluate((input) => input === document.activeElement)]).toEqual([
      'Narnia',
      true,
    ]);
    await box.fill('');
    expect([await page.getByRole('option').allInnerTexts(), await part(page, 'a', 'error').isVisible()]).toEqual([
      ['Bern'],
      false,
    ]);
  });

  test('follows conditional choices, offers “Other” for what it lacks, and comes back with a draft', async () => {
    const { page, site } = await open(`
      form:
        land: {type: radioset, choices: [CH, IT]}
        town:
          type: dropdown
          searchable: true
          other: true
          conditional_choices:
            - {visible: land == 'CH', choices: [Bern]}
            - {visible: land == 'IT', choices: [Bari, Rome]}
    `);
    const box = page.getByRole('combobox');
    await radio(page, 'CH').check();
    await box.fill('bern');
    await radio(page, 'IT').check();
    await expect.poll(() => box.inputValue()).toBe('');
    await box.fill('b');
    expect(await page.getByRole('option').allInnerTexts()).toEqual(['Bari', 'Other']);
    await page.getByRole('option', { name: 'Other' }).click();
    await page.getByLabel('Other: your answer').fill('Bra');
    await page.reload();
    await page.getByText('Your unsent answers were restored.').waitFor();
    await expect.poll(() => box.inputValue()).toBe('Other');
    await press(page, 'Send');
    expect(site.values('f')).toEqual({ land: 'IT', town: { other: 'Bra' } });
  });
});

test('a matrix is a grid where there is room, and a list of questions at 320 px', async () => {
  const { page } = await open(
    'form: {m: {type: matrix, rows: [Food, Staff], choices: [Strongly disagree, Disagree, Neither, Agree, Strongly agree], validation: {required: false}}}',
  );
  const head = page.locator('.ff-scale-head > span').last();
  const last = radio(part(page, 'm.Staff'), 'Strongly agree');
  const middleOf = async (locator) => locator.boundingBox().then(({ x, width }) => x + width / 2);
  expect(Math.abs((await middleOf(head)) - (await middleOf(last)))).toBeLessThan(2);
  await last.check();
  await button(page, 'Clear Staff').click();
  expect([await last.isChecked(), await violations(page)]).toEqual([false, []]);
  await page.setViewportSize({ width: 320, height: 600 });
  const { width } = await part(page, 'm.Staff').getByText('Strongly agree').boundingBox();
  expect([await head.isVisible(), width > 80, await overflow(page), await violations(page)]).toEqual([
    false,
    true,
    0,
    [],
  ]);
});

test.each([
  ['{type: textarea, hint: Hello, prefix: X, validation: {maxlength: 9, messages: {required: Now}}}', []],
  ['{type: radioset, choices: {a: {label: A, hint: B}}}', []],
  ['{type: matrix, rows: [b], choices: [c]}', ['matrix.css']],
  ['{type: phone, country: GB}', ['phone_value.js']],
  ['{type: textinput, validation: {format: iban}}', ['checksum_value.js']],
  ['{type: textinput, validation: {rule: "weekday(today()) > 0"}}', ['dates_functions.js']],
  ['{type: textinput, validation: {rule: "contains(a, a)"}}', ['texts_functions.js']],
  ['{type: checklist, other: true, choices: [b]}', ['special.css', 'special.js', 'special_value.js']],
])('%s loads %j beside what every form does', async (field, files) => {
  const { page } = await open(`form: {a: ${field}}`);
  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const names = loaded
    .map((address) => address.replace(/.*\/|-\w{8}/g, ''))
    .filter((name) => !/^(form|icon)\./.test(name));
  expect(names.sort()).toEqual(files);
});

test("today() is the site's day in the browser too", async () => {
  const [timeZone, timezoneId] = ['Pacific/Kiritimati', 'Pacific/Pago_Pago'];
  const definition = 'form: {a: {type: numberinput}, b: {type: computed, expression: "addDays(today(), a)"}}';
  const { page } = await open(
    definition,
    { timezoneId },
    { 'conf/settings.local.yaml': `settings: {timeZone: ${timeZone}}` },
  );
  await page.clock.setFixedTime(new Date('2028-02-28T10:30Z'));
  await control(page, 'a').fill('1');
  expect(await part(page, 'b', 'field').innerText()).toBe('2028-03-01');
});

test('a country is found by what people call it, and UK is not taken for Ukraine', async () => {
  const { page, site } = await open(`
    form:
      a: {type: dropdown, choices_from: countries, searchable: true}
      b: {type: dropdown, choices_from: countries, searchable: true}
      c: {type: dropdown, choices_from: countries, searchable: true}
  `);
  for (const [path, typed] of Object.entries({ a: 'UK', b: 'ukr', c: 'holl' })) {
    await part(page, path).locator('input[role=combobox]').pressSequentially(typed);
    await page.keyboard.press('Tab');
  }
  await press(page, 'Send');
  expect(site.values('f')).toEqual({ a: 'GB', b: 'UA', c: 'NL' });
});
