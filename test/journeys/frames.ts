import { expect, test } from 'vitest';
import { field, signInAtProvider } from '../support/engines/journey.ts';
import { hostForm } from '../support/hosted.ts';
import { listen } from '../support/ports.ts';
import { useProvider } from '../support/provider.ts';

const manyFields = (prefix) =>
  Array.from({ length: 25 }, (_field, index) => `${prefix}${index}: {type: textinput, default: x}`).join();

const LONG = `form: {name: {type: textinput}, ${manyFields('f')}, last: {type: date, default: 2026-03-04, modal: "${'More words.\\n\\n'.repeat(40)}"}}`;
const PAGED = `form: {p: {type: pages, children: {one: {children: {${manyFields('a')}}}, two: {children: {b: {type: date}}}}}}`;

const spareHeight = (tab) => tab.evaluate(() => Math.round(innerHeight - document.body.getBoundingClientRect().height));
const expectFitted = (tab) => expect.poll(() => spareHeight(tab)).toBeOneOf([0, 1]);

export function frames({ connect }) {
  const provider = useProvider();

  /** The host is on `localhost` and the form on `127.0.0.1`, which makes them two sites. */
  async function openHost(definition, { hasScript, header = '', settings = 'settings:\n' }) {
    let html = '';
    const host = `http://localhost:${await listen((_request, response) => response.setHeader('content-type', 'text/html').end(html))}`;
    const files = { 'conf/settings.local.yaml': `${settings}  frameAncestors: ['${host}']` };
    const visit = await connect(await hostForm(definition, { files }));
    html = `<!doctype html><title>Host</title>${header}<div style="height: 300px">Above</div>
      <iframe data-formfolder src="${visit.url}/f" title="Form" style="width: 100%; height: ${hasScript ? '40rem' : '3000px'}; border: 0"></iframe>
      ${hasScript ? `<script src="${visit.url}/_assets/embed.js" async></script>` : ''}
      <div style="height: 3000px">Below</div>`;
    await visit.tab.step('goto', host);
    await visit.tab.enterFrame();
    if (hasScript) await expectFitted(visit.tab);
    return visit;
  }

  const expectSeen = (tab, selector) => expect.poll(() => tab.isOnScreen(selector), { message: selector }).toBe(true);

  test.each([
    ['a tall frame', false],
    ['a frame with embed.js', true],
  ])('in %s, a modal, the errors and the thank-you come into view', async (_title, hasScript) => {
    const { tab } = await openHost(LONG, { hasScript });
    expect(await tab.inHost(() => scrollY)).toBe(0);
    await tab.click('button|More about Last');
    await expectSeen(tab, '.ff-modal');
    await tab.click('button|Close');

    await tab.fill('last', 'never');
    await tab.submit('Send');
    await expectSeen(tab, '#ff-notice');
    await expect.poll(tab.focused).toBe('ff-notice');
    await tab.click('#ff-notice a|Last');
    await expectSeen(tab, field('last'));
    await expect.poll(tab.focused).toBe('field-last');

    await tab.fill('last', '2026-03-04');
    await tab.fill('name', 'Ada');
    await tab.submit('Send');
    await expectSeen(tab, '#ff-notice|Thank you');
  });

  test("calendars, modals and notices keep clear of the host's header", async () => {
    const header = `<style>html { scroll-padding-top: 100px }</style>
      <div style="position: fixed; inset: 0 0 auto; height: 100px; background: grey"></div>`;
    const { tab } = await openHost(LONG, { hasScript: true, header });
    const expectClear = async (selector) => {
      await expect.poll(async () => (await tab.box(selector)).y, { message: selector }).toBeGreaterThanOrEqual(100);
      await expectSeen(tab, selector);
    };
    await tab.inHost((y) => scrollBy(0, y - 400), (await tab.box('button|Pick Last')).y);
    await tab.fill('last', 'never');
    for (const [opener, popover] of [
      ['Pick Last', '.flatpickr-calendar'],
      ['More about Last', '.ff-modal'],
    ]) {
      await tab.click(`button|${opener}`);
      await expectClear(popover);
      await tab.press('Escape');
    }
    await tab.submit('Send');
    await expectClear('#ff-notice');
  });

  test('embed.js makes the frame grow and shrink with the form, and leaves room for a calendar', async () => {
    const { tab } = await openHost(PAGED, { hasScript: true });
    expect(await tab.evaluate(() => innerHeight)).toBeGreaterThan(2000);
    await tab.click('button|Next');
    await expectSeen(tab, '[role=tab]|Two');
    await expect.poll(() => tab.evaluate(() => innerHeight)).toBeLessThan(500);
    await expectFitted(tab);

    await tab.click('button|Pick B');
    await tab.shows('.flatpickr-day');
    await expectSeen(tab, '.ff-calendar');
    const isWhole = ([calendar]) => calendar.scrollHeight <= calendar.clientHeight;
    await expect.poll(() => tab.onAll('.ff-calendar', isWhole)).toBe(true);
  });

  test('a form with a password leaves the frame, and can then be sent', async () => {
    const form = 'meta: {access: {password: secret}, storage: individual}\nform: {name: {type: textinput}}';
    const { tab, site } = await openHost(form, { hasScript: true });
    await tab.typeInto('#ff-password', 'secret');
    await tab.leaveFrameBy('button|Continue');
    await tab.settled();
    await tab.fill('name', 'Ada');
    await tab.submit('Send');
    expect(site.records('f').map(site.values)).toEqual([{ name: 'Ada' }]);
  });

  test('a form with a sign-in leaves the frame for the provider, and then opens on its own', async () => {
    const form = 'meta: {access: sign_in}\nform: {name: {type: textinput}}';
    const { tab } = await openHost(form, { hasScript: true, settings: provider.settings() });
    await tab.leaveFrameBy('a|Sign in');
    await signInAtProvider(tab, 'ada');
    expect(await tab.count(field('name'))).toBe(1);
  });
}
