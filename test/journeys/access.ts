import { expect, test } from 'vitest';
import { signInAtProvider } from '../support/engines/journey.ts';
import { hostForm } from '../support/hosted.ts';
import { useProvider } from '../support/provider.ts';

export function access({ open, connect }) {
  const provider = useProvider();

  test('someone enters the password, and loses nothing when it is changed while they type', async () => {
    const formWith = (password) =>
      `meta: {access: {password: ${password}}, storage: individual}\nform: {name: {type: textinput}}`;
    const { tab, site } = await open(formWith('first'));
    const enter = async (password) => {
      await tab.typeInto('#ff-password', password);
      await tab.submit('Continue');
    };
    await enter('first');
    await tab.fill('name', 'Ada');
    site.write('data/f/config.yaml', formWith('second'));
    await tab.submit('Send');
    await tab.shows('p|Nothing was sent or saved yet');
    await enter('second');
    await tab.shows('p|Thank you');
    expect(site.records('f').map(site.values)).toEqual([{ name: 'Ada' }]);
    expect(await tab.evaluate(() => Object.keys(localStorage))).toEqual([]);
  });

  test('someone signs in with the provider, sends, and leaves no draft behind at Sign out', async () => {
    const form = `
      meta: {access: sign_in}
      form:
        address: {type: email, readonly: true, default: "{{_user.email}}"}
        wish: {type: textinput}
    `;
    const { tab, site, url } = await connect(
      await hostForm(form, { files: { 'conf/settings.local.yaml': provider.settings() } }),
    );
    await tab.goto(`${url}/f`);
    await tab.click('a|Sign in');
    await signInAtProvider(tab, 'ada');
    await tab.fill('wish', 'Tea');
    await tab.submit('Send');
    expect(site.records('f').map(site.values)).toEqual([{ address: 'ada@example.org', wish: 'Tea' }]);
    await tab.goto(`${url}/f`);
    await tab.fill('wish', 'Not sent');
    await expect.poll(() => tab.evaluate(() => localStorage.length)).toBe(1);
    await tab.submit('Sign out');
    await tab.shows('a|Sign in');
    expect(await tab.evaluate(() => localStorage.length)).toBe(0);
  });
}
