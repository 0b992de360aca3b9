import { describe, expect, test } from 'vitest';
import { attach, button, control, focused, part, press, sign, visit } from '../support/browser.ts';
import { hostForm } from '../support/hosted.ts';

const FORM = `
  form:
    people:
      type: clone
      label: Person
      max: 3
      children:
        name: {type: textinput}
        size: {type: radioset, choices: [S, L], validation: {required: false}}
        why: {type: textinput, visible: people.size == 'L', validation: {required: false}}
        photo: {type: upload, validation: {required: false}}
        phones:
          type: clone
          label: Phone
          min: 0
          children:
            number: {type: textinput}
            days: {type: sorter, items: [Mon, Tue]}
            since: {type: date, validation: {required: false}}
            sign: {type: signature, validation: {required: false}}
            bill: {type: upload, validation: {required: false}}
    crowd: {type: markdown, markdown: A crowd, visible: length(people) > 2}
`;

describe.each([true, false])('with scripts %s', (javaScriptEnabled) => {
  const open = async () => {
    const server = await hostForm(FORM);
    const page = await visit(`${server.url}/f`, { javaScriptEnabled });
    return { server, page, act: (target) => (javaScriptEnabled ? target.click() : press(page, target)) };
  };

  test('removing a middle row leaves the others their own values and files', async () => {
    const { server, page, act } = await open();
    for (const [index, name] of ['Ann', 'Bo', 'Cy'].entries()) {
      if (index) {
        await act(part(page, 'people', 'field'));
        await expect.poll(() => focused(page)).toBe(`field-people[${index}].name`);
      }
      await control(page, `people[${index}].name`).fill(name);
      await part(page, `people[${index}]`)
        .getByLabel(index === 1 ? 'S' : 'L', { exact: true })
        .check();
      if (javaScriptEnabled) await attach(page, `people[${index}].photo`, [[`${name}.txt`, name]]);
      else
        await control(page, `people[${index}].photo`).setInputFiles({
          name: `${name}.txt`,
          mimeType: 'text/plain',
          buffer: Buffer.from(name),
        });
    }
    expect([await part(page, 'people', 'field').isVisible(), await page.getByText('A crowd').isVisible()]).toEqual([
      false,
      true,
    ]);

    await act(button(page, 'Remove Person 2'));
    await expect.poll(() => focused(page)).toBe('field-people');
    expect(await page.getByText('A crowd').isVisible()).toBe(false);
    await page.getByRole('group', { name: 'Person 2' }).getByLabel('Why').fill('Tall');
    await press(page, 'Send');
    const { people } = server.site.values('f');
    expect(people).toMatchObject([
      { name: 'Ann', size: 'L' },
      { name: 'Cy', size: 'L', why: 'Tall' },
    ]);
    expect(people.map(({ photo }) => server.site.read(`data/f/${photo[0].path}`))).toEqual(['Ann', 'Cy']);
  });

  test('rows nest, and their items move by buttons', async () => {
    const { server, page, act } = await open();
    await control(page, 'people[0].name').fill('Ann');
    await act(part(page, 'people[0].phones', 'field'));
    await control(page, 'people[0].phones[0].number').fill('0123');
    await act(button(page, 'Move Mon down'));
    await expect.poll(() => focused(page)).toBe('Move Mon down');
    await press(page, 'Send');
    const days = ['Tue', 'Mon'].map((value) => ({ value, enabled: true }));
    expect(server.site.values('f').people).toEqual([{ name: 'Ann', phones: [{ number: '0123', days }] }]);
  });

  test('Enter in a text field sends, and never adds or removes a row', async () => {
    const { server, page, act } = await open();
    await act(part(page, 'people', 'field'));
    await control(page, 'people[0].name').fill('Ann');
    await control(page, 'people[1].name').fill('Bo');
    await Promise.all([page.waitForURL(/_sent/), page.keyboard.press('Enter')]);
    expect(server.site.values('f').people).toEqual([{ name: 'Ann' }, { name: 'Bo' }]);
  });
});

test('widgets work in a nested row that was added and then renumbered', async () => {
  const server = await hostForm(FORM);
  const page = await visit(`${server.url}/f`);
  await part(page, 'people', 'field').click();
  expect(await page.locator('#ff-status').textContent()).toContain('Person 2 was added.');
  await part(page, 'people[1].phones', 'field').click();
  await button(page, 'Remove Person 1').click();
  expect(await page.locator('#ff-status').textContent()).toContain('Person 1 was removed.');

  await control(page, 'people[0].name').fill('Bo');
  await control(page, 'people[0].phones[0].number').fill('1');
  await sign(page, 'people[0].phones[0].sign');
  await attach(page, 'people[0].phones[0].bill', [['bill.txt', 'due']]);
  await control(page, 'people[0].phones[0].since').fill('2026-03-04');
  await button(page, 'Pick Since').click();
  await page.getByLabel('17 March 2026').click();
  await press(page, 'Send');
  expect(server.site.values('f').people).toMatchObject([
    {
      phones: [{ since: '2026-03-17', sign: { path: expect.stringMatching(/\.jpg$/) }, bill: [{ file: 'bill.txt' }] }],
    },
  ]);
});
