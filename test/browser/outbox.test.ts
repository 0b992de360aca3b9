import { expect, test } from 'vitest';
import { backlogOf, MAIL, send, startMailing, upload } from '../delivery/support.ts';
import { ADMIN } from '../support/admin.ts';
import { button, overflow, press, violations, visit } from '../support/browser.ts';
import { refusal } from '../support/smtp.ts';

test('the office finds a failed mail and kept files from the first page, reads them and discards them', async () => {
  const judge = ({ subject }) => subject === 'From Bo' && refusal(554, 'No');
  const { server } = await startMailing({ size: 50_000, judge }, { meta: `storage: none, ${MAIL}` });
  const files = [upload(`${'long'.repeat(30)}.txt`, 'x'.repeat(60_000))];
  await send(server, { files });
  await send(server, { name: 'Bo', note: 'word'.repeat(100), files });
  await expect.poll(backlogOf(server)).toMatchObject({ waiting: 0, failed: 1 });

  const page = await visit(`${server.url}/_admin`, { viewport: { width: 320, height: 700 } });
  const follow = async (name) => {
    await press(page, page.getByRole('link', { name, exact: true }));
    expect([await violations(page), await overflow(page)]).toEqual([[], 0]);
    return page.locator('main').innerText();
  };
  const discard = async () => {
    await button(page, 'Discard').click();
    await press(page, 'Discard for good');
  };
  await page.getByLabel('Password').fill(ADMIN.FORMFOLDER_ADMIN_PASSWORD);
  await press(page, 'Sign in');
  expect(await page.locator('#ff-trouble').innerText()).toBe('1 delivery has failed. See what has not arrived.');
  await follow('See what has not arrived.');
  expect(await follow('Mail of f')).toMatch(/Failed after 1 attempt.*From Bo.*wordword.*longlong/s);
  await discard();
  expect(await follow('Files of f')).toMatch(/kept until.*longlong/s);
  await discard();
  expect(await page.locator('main').innerText()).toContain('Everything has been delivered.');
  expect(server.site.list('var/outbox')).toEqual([]);
});
