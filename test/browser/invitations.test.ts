import { expect, test } from 'vitest';
import { ADMIN, signIn } from '../support/admin.ts';
import { control, overflow, press, violations, visit } from '../support/browser.ts';
import { hostForm } from '../support/hosted.ts';

async function invitedTo(meta) {
  const server = await hostForm(`meta: {access: invitation, ${meta}}\nform: {wish: {type: textinput}}`, { env: ADMIN });
  const admin = await signIn(server);
  const invite = async () => {
    await admin.post('/invitations/f', { action: 'invite', list: 'ada@example.org' });
    return /http[^\s,]+/.exec((await admin.get('/links/f')).text)[0];
  };
  return {
    site: server.site,
    admin,
    invite,
    page: await visit(await invite(), { viewport: { width: 320, height: 700 } }),
  };
}

test('a page at a personal link gets its challenge', async () => {
  const { page } = await invitedTo('challenge: true');
  const reply = page.waitForResponse(/_challenge/);
  await control(page, 'wish').fill('Tea');
  expect((await reply).status()).toBe(200);
});

test('a new link that is pasted takes over what was typed at a withdrawn one', async () => {
  const { site, admin, invite, page } = await invitedTo('');
  await control(page, 'wish').fill('Tea');
  const [, id] = /name="id" value="(\w+)"/.exec((await admin.get('/invitations/f')).text);
  await admin.post('/invitations/f', { action: 'withdraw', id });
  await press(page, 'Send');
  expect([await violations(page), await overflow(page)]).toEqual([[], 0]);
  await page.getByLabel('Paste your new link here').fill(await invite());
  await press(page, 'Continue');
  await press(page, 'Send');
  expect(site.records('f').map(site.values)).toEqual([{ wish: 'Tea' }]);
});
