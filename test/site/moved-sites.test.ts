import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { control, press, violations, visit } from '../support/browser.ts';
import { hostForm } from '../support/hosted.ts';
import { makeSite, PNG, run, serveForm } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

test('an older form with small faults is served, and its dropdown sends nothing untouched', async () => {
  const smtp = await startSmtp();
  const definition = `
    meta: {email: {recipients: office@example.org, cc: gone, subject: 'Reply {{gone}}'}}
    form:
      heading: {type: fieldset, label: Terms}
      no-columns: {type: fieldset, tablestyle: true}
      consent: {type: dropdown, choices: [I agree, I refuse]}
      drink: {type: dropdown, choices: {x: Tea, y: Coffee}}
  `;
  const server = await hostForm(definition, {
    files: { 'data/f/values.yaml': 'drink: [Coffee]' },
    env: { SMTP_URL: smtp.url },
  });
  const page = await visit(`${server.url}/f`);
  expect(await violations(page)).toEqual([]);
  await press(page, 'Send');
  expect(await page.locator('#ff-notice a').allTextContents()).toEqual(['Consent: Choose an answer.']);
  await control(page, 'consent').selectOption('I refuse');
  await press(page, 'Send');
  expect(server.site.values('f')).toEqual({ consent: 'I refuse', drink: 'y' });
  expect(await smtp.mail()).toMatchObject({ subject: 'Reply', text: expect.stringContaining('Drink: Coffee') });
});

test('check warns of a read-only field that nothing fills', async () => {
  const site = makeSite({
    'data/f/config.yaml': `
      form:
        empty: {type: textinput, readonly: true}
        blank: {type: textinput, readonly: true, validation: {required: false}}
        stored: {type: numberinput, readonly: true}
        preset: {type: textinput, readonly: true, default: A}
        sum: {type: computed, expression: stored + 1}
        rows: {type: clone, children: {code: {type: textinput, readonly: true}}}
        locked:
          type: fieldset
          readonly: true
          children:
            wanted: {type: textinput}
            spare: {type: textinput, validation: {required: false}}
    `,
    'data/f/values.yaml': "blank: ''\nstored: 0\nrows: [{}, {code: A}]",
  });
  const { status, stdout } = await run(site, ['check', '--json']);
  expect([status, JSON.parse(stdout).map(({ line, message }) => `${line} ${message}`)]).toEqual([
    0,
    [
      '2 `empty` is read-only and empty, so it can never have an answer.',
      '3 `blank` is read-only and empty, so it can never have an answer.',
      '12 `wanted` is read-only and empty, so it can never have an answer.',
    ],
  ]);
});

describe('a read-only answer that a condition hides', () => {
  const definitionWith = (storage) => `
    meta: {storage: ${storage}, export: values.yaml, email: {recipients: office@example.org}}
    form:
      member: {type: radioset, choices: [Yes, No]}
      details:
        type: fieldset
        visible: member == 'Yes'
        children:
          number: {type: textinput, readonly: true}
          card: {type: upload, readonly: true}
          fee: {type: textinput, readonly: true, default: '10'}
          note: {type: textinput}
          loans: {type: clone, children: {book: {type: textinput, readonly: true}, back: {type: textinput}}}
  `;
  const files = {
    'data/f/values.yaml':
      "member: 'Yes'\ndetails: {number: M-7, card: [card.png], note: old, loans: [{book: Emma, back: soon}]}",
    'data/f/card.png': PNG,
  };
  const kept = { number: 'M-7', card: [expect.objectContaining({ file: 'card.png' })], loans: [{ book: 'Emma' }] };

  async function hideAndSave(storage) {
    const smtp = await startSmtp();
    const server = await serveForm(definitionWith(storage), { files, env: { SMTP_URL: smtp.url } });
    const page = await visit(`${server.url}/f`);
    await page.getByLabel('No', { exact: true }).check();
    await press(page, 'Save');
    await press(page, 'Save');
    return { smtp, server, page };
  }

  test('stays in a shared record through Save and Send, and is not delivered', async () => {
    const { smtp, server, page } = await hideAndSave('shared');
    await press(page, 'Send');
    const { details } = server.site.values('f');
    expect(details).toEqual(kept);
    expect(server.site.has(`data/f/${details.card[0].path}`)).toBe(true);
    expect(await smtp.mail()).toMatchObject({ text: expect.not.stringContaining('M-7'), attachments: [] });
    await expect
      .poll(() => server.site.has('export/f.yaml') && parse(server.site.read('export/f.yaml')))
      .toEqual({ member: 'No' });
  });

  test("stays through a program's Save that leaves it out", async () => {
    const server = await serveForm(definitionWith('shared'), { files });
    await server.json('/f', 'save', { member: 'No' });
    await server.post('/f', { member: 'No', _action: 'save' });
    expect(server.site.values('f')).toEqual({ member: 'No', details: kept });
  });

  test("stays in a person's draft, and is left out of what they send", async () => {
    const { server, page } = await hideAndSave('individual');
    const stored = () => parse(server.site.read(`data/${server.site.records('f')[0]}/values.yaml`));
    expect(stored().details).toEqual(kept);
    await press(page, 'Send');
    expect(stored()).toEqual({ member: 'No' });
  });
});

test.each([
  ['label: The hall', 'The hall', ['The hall']],
  ['label: The hall, alt: A brick house', 'A brick house', ['The hall']],
  ["label: The hall, alt: ''", '', ['The hall']],
  ['alt: A <brick> house', 'A <brick> house', []],
  ['', '', []],
])('an image with {%s} is described as %j, and has the captions %j', async (options, alt, captions) => {
  const files = { 'data/f/a.png': PNG };
  const page = await visit(`${(await hostForm(`form: {a: {type: image, src: a.png, ${options}}}`, { files })).url}/f`);
  const shown = await page.locator('figure figcaption:visible').allInnerTexts();
  expect([await page.locator('.ff-image').getAttribute('alt'), shown, await violations(page)]).toEqual([
    alt,
    captions,
    [],
  ]);
});
