import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { control, part, visit } from '../support/browser.ts';
import { hostForm } from '../support/hosted.ts';

async function openWithFiles() {
  const files = { 'chosen/Holiday photos/a.txt': 'a', 'chosen/b.txt': 'b' };
  const { url, site } = await hostForm('form: {files: {type: upload}}', { files });
  return { site, page: await visit(`${url}/f`) };
}

test('a dropped folder is called one, and the file that came with it is taken', async () => {
  const { site, page } = await openWithFiles();
  const { x, y, width, height } = await page.locator('.ff-drop').boundingBox();
  const data = { items: [], files: ['chosen/Holiday photos', 'chosen/b.txt'].map(site.path), dragOperationsMask: 1 };
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, data, x: x + width / 2, y: y + height / 2 });
  await page.locator('[name="_file.files"][value^="{"]').waitFor({ state: 'attached' });
  expect([
    await part(page, 'files', 'error').textContent(),
    await page.locator('.ff-files a').allTextContents(),
  ]).toEqual(['“Holiday photos” is a folder. Add the files that are in it, or make one ZIP file of it.', ['b.txt']]);
});

test('a file that cannot be read is not blamed on the connection', async () => {
  const { site, page } = await openWithFiles();
  // The file is chosen and then deleted, before the widget hears of it.
  await page.evaluate(() =>
    addEventListener('change', (event) => event.stopPropagation(), { capture: true, once: true }),
  );
  await control(page, 'files').setInputFiles(site.path('chosen/b.txt'));
  expect(await control(page, 'files').evaluate(({ files }) => files[0].size)).toBe(1);
  rmSync(site.path('chosen/b.txt'));
  await control(page, 'files').dispatchEvent('change');
  await expect.poll(() => part(page, 'files', 'error').textContent()).toContain('“b.txt” could not be read.');
});
