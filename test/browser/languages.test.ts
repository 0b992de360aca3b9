import { expect, test } from 'vitest';
import { control, overflow, press, settled, violations, visit } from '../support/browser.ts';
import { hostSite } from '../support/hosted.ts';
import { makeSite, startServer } from '../support/server.ts';

test.each([true, false])(
  'with scripts %s, the bilingual example follows the browser, and Enter sends',
  async (javaScriptEnabled) => {
    const site = makeSite().copy('data/classes');
    site.write('data/classes/config.yaml', site.read('data/classes/config.yaml').replace('challenge: true', ''));
    const server = await hostSite(site);
    const page = await visit(`${server.url}/classes`, { javaScriptEnabled, locale: 'de-AT' });
    await page.getByLabel('Töpfern').check();
    await page.getByLabel('Ihr Name').fill('Ada');
    await press(page, 'English');
    expect(await page.getByLabel('Pottery').isChecked()).toBe(true);
    await page.getByLabel('Email address').fill('ada@example.org');
    await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);
    expect(await page.locator('#ff-notice').textContent()).toContain('You have a place in Pottery');
  },
);

test('every kind of element passes axe from right to left, with errors too, and fits 320 px', async () => {
  const site = makeSite().copy('data/gallery');
  site.write(
    'data/gallery/config.yaml',
    site.read('data/gallery/config.yaml').replace(/^meta:/m, 'meta:\n  languages: [ar, en]'),
  );
  const server = await startServer(site);
  const page = await visit(`${server.url}/ar/gallery`, { viewport: { width: 320, height: 700 } });
  await press(page, control(page, '_action').and(page.locator('[value=send]')));
  await settled(page);
  expect(await violations(page)).toEqual([]);
  for (const tab of await page.getByRole('tab').all()) {
    if (await tab.isVisible()) await tab.click();
    expect(await overflow(page)).toBe(0);
  }
  expect(await overflow(page)).toBe(0);
});
