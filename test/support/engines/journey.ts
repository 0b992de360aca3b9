import { afterAll, expect, onTestFinished } from 'vitest';
import { hostForm } from '../hosted.ts';
import { startProxy } from './proxy.ts';
import { Tab } from './tab.ts';

/** Gives the journeys of one test file their browser. `pageChanges` are for `startProxy`. */
export function useBrowser(launch, pageChanges = {}) {
  let launching: ReturnType<typeof launch>;
  afterAll(async () => (await launching)?.close());

  async function openTab(faults, expectedFault) {
    launching ??= launch();
    const browser = await launching;
    const tab = new Tab(await browser.openTab());
    onTestFinished(async () => {
      await (tab.isFrozen || tab.step('close').catch(() => undefined));
      if (tab.isFrozen) {
        launching = undefined;
        await browser.close();
      }
      expect(faults.filter((fault) => !expectedFault?.test(fault))).toEqual([]);
    });
    await tab.step('resize', 1280, 800);
    return tab;
  }

  /** An empty tab, and the address by which it reaches `server`. The test fails at any fault but `expectedFault`. */
  async function connect(server, expectedFault?) {
    const proxy = await startProxy(server.url, pageChanges);
    return { server, site: server.site, proxy, url: proxy.url, tab: await openTab(proxy.faults, expectedFault) };
  }

  /** A tab that shows a form. `intercept` is for the proxy. */
  async function open(definition, { intercept = () => undefined, expectedFault = undefined, ...options } = {}) {
    const visit = await connect(await hostForm(definition, options), expectedFault);
    visit.proxy.intercept = intercept;
    await visit.tab.goto(`${visit.url}/f`);
    return visit;
  }

  return { connect, open };
}

export const field = (path) => `[id="field-${path}"]`;
export const item = (path) => `[id="item-${path}"]`;

export const SIGNATURE = [
  [0.1, 0.6],
  [0.3, 0.2],
  [0.5, 0.7],
  [0.8, 0.3],
];

/** Makes the proxy answer for one of our bundles, such as `signature`. */
export const failing =
  (bundle, answer = 503) =>
  (path) =>
    new RegExp(`/_assets/${bundle}-\\w+\\.js`).test(path) ? answer : undefined;

/** Chooses a file with this name and content for an upload field. */
export async function chooseFile({ tab, site }, path, name, content) {
  site.write(`chosen/${name}`, content);
  await tab.upload(path, site.path(`chosen/${name}`));
}

/** Ends on the form's page. The provider's own page has none of the helpers that the other steps wait for. */
export async function signInAtProvider(tab, login) {
  await tab.shows('#login');
  const enter = ([input], value) => {
    input.value = value;
    setTimeout(() => input.form.submit());
  };
  await tab.onAll('#login', enter, login);
  await tab.shows('p|Signed in as');
  await tab.settled();
}
