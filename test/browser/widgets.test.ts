import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { attach, button, control, part, press, sign, violations, visit } from '../support/browser.ts';
import { hostForm } from '../support/hosted.ts';
import { dataUrl, PNG } from '../support/server.ts';

const open = async (definition, options?) => {
  const server = await hostForm(definition);
  return { server, page: await visit(`${server.url}/f`, options) };
};

describe('dates', () => {
  test('a typed date counts when the next click is on Send, and a wrong one stays as typed', async () => {
    const { page, server } = await open('meta: {language: de}\nform: {day: {type: date}}');
    await control(page, 'day').pressSequentially('31.02.2026');
    await press(page, 'Senden');
    expect(await control(page, 'day').inputValue()).toBe('31.02.2026');
    await control(page, 'day').fill('4.3.2026');
    await press(page, 'Senden');
    expect(server.site.values('f')).toEqual({ day: '2026-03-04' });
  });

  test('the error of a date just typed does not move the next control from under a slow click', async () => {
    const { page } = await open('form: {day: {type: date}, sure: {type: checklist, choices: [Sure]}}');
    await control(page, 'day').pressSequentially('nonsense');
    await page.getByLabel('Sure', { exact: true }).last().click({ delay: 200 });
    await part(page, 'day', 'error').waitFor();
    expect(await control(page, 'sure').last().isChecked()).toBe(true);
  });

  test("the calendar speaks the form's language, keeps to its bounds, and works by keyboard", async () => {
    const { page } = await open(
      'meta: {language: fr}\nform: {day: {type: date, default: 2026-03-04, validation: {end: 2026-03-05}}}',
    );
    await button(page, 'Choisir Day').press('Enter');
    await page.getByLabel('4 mars 2026', { exact: true }).waitFor();
    expect(await page.getByLabel('6 mars 2026', { exact: true }).getAttribute('class')).toContain('disabled');
    expect(await violations(page)).toEqual([]);
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Enter');
    expect(await control(page, 'day').inputValue()).toBe('05/03/2026');
    expect(await page.getByRole('dialog').count()).toBe(0);
  });

  test('a time is picked, and Enter in the picker does not send the form', async () => {
    const { page } = await open("form: {at: {type: time, default: '09:30'}}");
    await button(page, 'Pick At').click();
    await page.getByLabel('hour').fill('14');
    await page.keyboard.press('Enter');
    await expect.poll(() => control(page, 'at').inputValue()).toBe('14:30');
    expect(page.url()).toMatch(/\/f$/);
  });

  test('typed minutes count, and the keyboard gets out of the picker', async () => {
    const { page } = await open('form: {at: {type: time}}');
    await button(page, 'Pick At').press('Enter');
    await page.getByLabel('hour').fill('08');
    await page.keyboard.press('Tab');
    await page.keyboard.type('45');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect([await control(page, 'at').inputValue(), await page.getByRole('dialog').count()]).toEqual(['08:45', 0]);
    await button(page, 'Pick At').press('Enter');
    await page.getByLabel('hour').press('Escape');
    expect(await page.getByRole('dialog').count()).toBe(0);
  });
});

describe('uploads', () => {
  const FORM = 'form: {files: {type: upload, validation: {fileext: [png, txt], filesize: 1KB}}}';

  test('files are dropped, previewed and removed one by one', async () => {
    const { page, server } = await open(FORM);
    await attach(page, 'files', [
      ['dot.png', PNG],
      ['a.txt', 'a'],
    ]);
    await page.locator('.ff-files img').first().waitFor();
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['b'], 'b.txt'));
      return transfer;
    });
    await page.locator('.ff-drop').dispatchEvent('drop', { dataTransfer });
    await button(page, 'Remove a.txt').click();
    await press(page, 'Send');
    expect(server.site.values('f').files.map(({ file }) => file)).toEqual(['dot.png', 'b.txt']);
  });

  test('a file that breaks a rule is named at once, and the others are taken', async () => {
    const { page } = await open(FORM);
    const files = [
      ['a.exe', 'x'],
      ['ok.txt', 'x'],
      ['big.txt', 'x'.repeat(2000)],
    ];
    await control(page, 'files').setInputFiles(
      files.map(([name, text]) => ({ name, mimeType: '', buffer: Buffer.from(text) })),
    );
    await expect.poll(() => control(page, '_file.files').inputValue()).toContain('ok.txt');
    expect(await part(page, 'files', 'error').innerText()).toMatch(/“a\.exe” is not a kind.*“big\.txt” does not fit/);
  });

  test('an upload shows its progress, and Send waits for it', async () => {
    const { page, server } = await open(FORM);
    const held = new Promise((resolve) => page.route('**/f', resolve, { times: 1 }));
    await control(page, 'files').setInputFiles({ name: 'a.txt', mimeType: '', buffer: Buffer.from('a') });
    await page.getByRole('progressbar', { name: 'a.txt' }).waitFor();
    await button(page, 'Send').click();
    await Promise.all([page.waitForURL(/_sent/), (await held).continue()]);
    expect(server.site.values('f').files).toHaveLength(1);
  });
});

test('ink lands under the pointer at any scale, and survives resizing', async () => {
  const { page, server } = await open('form: {sign: {type: signature, width: 800, height: 400}}', {
    deviceScaleFactor: 2,
  });
  await sign(page, 'sign', [
    [0.1, 0.25],
    [0.4, 0.25],
  ]);
  await page.setViewportSize({ width: 360, height: 700 });
  await sign(page, 'sign', [
    [0.6, 0.75],
    [0.9, 0.75],
  ]);
  await press(page, 'Send');

  const { path, points } = server.site.values('f').sign;
  expect(points.map(([[x, y]]) => [Math.round(x / 10), Math.round(y / 10)])).toEqual([
    [8, 10],
    [48, 30],
  ]);
  const darkest = await page.evaluate(
    async (source) => {
      const image = Object.assign(new Image(), { src: source });
      await image.decode();
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(image, 0, 0);
      return [
        [0.25, 0.25],
        [0.75, 0.75],
        [0.25, 0.75],
      ].map(([x, y]) => Math.min(...context.getImageData(x * width - 5, y * height - 5, 10, 10).data));
    },
    dataUrl(readFileSync(server.site.path(`data/f/${path}`)), 'image/jpeg'),
  );
  expect(darkest.map((value) => (value < 100 ? 'ink' : value > 240 ? 'paper' : value))).toEqual([
    'ink',
    'ink',
    'paper',
  ]);
});

test('a saved signature stays until it is replaced', async () => {
  const { page, server } = await open('form: {sign: {type: signature}}');
  await sign(page, 'sign');
  await press(page, 'Save');
  const first = server.site.values('f').sign;
  await press(page, 'Save');
  expect(server.site.values('f').sign).toEqual(first);
  await page.getByRole('textbox').fill('Ada Quill');
  await press(page, 'Save');
  expect(server.site.values('f').sign).toEqual({ typed: 'Ada Quill' });
});

test('items are dragged and turned off, but never past the fixed ones', async () => {
  const { page, server } = await open(
    'form: {s: {type: sorter, checkboxes: true, fixFirst: true, fixLast: true, items: [A, B, C, D, E]}}',
  );
  const entry = (name) => page.getByRole('listitem').filter({ hasText: name });
  await entry('D')
    .locator('.ff-handle')
    .dragTo(entry('B'), { targetPosition: { x: 200, y: 3 }, steps: 10 });
  await button(page, 'Move D up').click();
  await page.getByRole('checkbox', { name: 'C' }).uncheck();
  await press(page, 'Send');
  expect(
    server.site
      .values('f')
      .s.map(({ value, enabled }) => (enabled ? value : value.toLowerCase()))
      .join(''),
  ).toBe('ADBcE');
});

test('uploads and signatures work in table cells', async () => {
  const { page, server } = await open(
    'form: {t: {type: table, label: T, repeat: 2, children: {file: {type: upload}, sign: {type: signature}}}}',
  );
  await attach(page, 't.COL2.file', [['two.txt', '2']]);
  await sign(page, 't.COL1.sign');
  await press(page, 'Save');
  expect(server.site.values('f').t).toEqual({
    COL1: { sign: expect.objectContaining({ points: [expect.any(Array)] }) },
    COL2: { file: [expect.objectContaining({ file: 'two.txt' })] },
  });
});
