import { expect, test } from 'vitest';
import { field } from '../support/engines/journey.ts';

const formWith = (meta = '') => `
  meta: {${meta}}
  form:
    p:
      type: pages
      children:
        one: {children: {a: {type: textinput}, link: {type: markdown, markdown: '[The terms](#terms)'}}}
        two: {children: {b: {type: textinput}}}
        three: {children: {c: {type: textinput}, terms: {type: markdown, markdown: '## Terms {#terms}'}}}
`;

const NESTED = `
  form:
    p:
      type: pages
      children:
        one: {children: {a: {type: textinput}}}
        two:
          children:
            q:
              type: pages
              children:
                first: {children: {b: {type: textinput}}}
                second: {children: {c: {type: textinput}}}
        three: {children: {d: {type: textinput}}}
`;

const openTabs = (tab) => tab.onAll('[aria-selected=true]', (tabs) => tabs.map((each) => each.firstChild.data).join());
const expectOpen = (tab, names) => expect.poll(() => openTabs(tab)).toBe(names);

export function pages({ open }) {
  test("the browser's Back and Forward move between the pages, and a reload stays on its page", async () => {
    const { tab } = await open(formWith());
    await tab.fill('p.one.a', 'Ada');
    await tab.click('button|Next');
    await tab.click('[role=tab]|Three');
    for (const [steps, name] of [
      [-1, 'Two'],
      [-1, 'One'],
      [2, 'Three'],
      [-1, 'Two'],
    ]) {
      await tab.go(steps);
      await expectOpen(tab, name);
    }
    await expect.poll(tab.focused).toBe('item-p.two');
    await tab.reload();
    await tab.shows('#ff-draft|Your unsent answers were restored');
    await expectOpen(tab, 'Two');
    await tab.go(-1);
    await expect.poll(() => tab.values(field('p.one.a')).catch(String)).toEqual(['Ada']);
  });

  test('Save stays on its page, and so does a reload after it', async () => {
    const { tab } = await open(formWith());
    await tab.click('button|Next');
    await tab.submit('Save');
    await expectOpen(tab, 'Two');
    await tab.reload();
    await expectOpen(tab, 'Two');
  });

  test('after a refused Send, turning pages and reloading lose nothing, even with no draft', async () => {
    const { tab } = await open(formWith('drafts: false'));
    await tab.fill('p.one.a', 'Ada');
    await tab.submit('Send');
    await expectOpen(tab, 'Two');
    expect(await tab.texts('#ff-notice h3')).toEqual(['Two', 'Three']);
    const marks = await tab.onAll('.ff-flag', (flags) =>
      flags.map((flag) => getComputedStyle(flag, '::after').content),
    );
    expect(marks).toEqual(Array(2).fill(expect.stringMatching(/^"!"/)));
    await tab.click('#ff-notice a|C:');
    await expectOpen(tab, 'Three');
    await tab.go(-1);
    await expectOpen(tab, 'Two');
    await tab.click('[role=tab]|One');
    await tab.reload();
    await expect.poll(() => tab.values(field('p.one.a'))).toEqual(['Ada']);
  });

  test('a link in the text opens the page that it leads to', async () => {
    const { tab } = await open(formWith());
    await tab.click('a|The terms');
    await expectOpen(tab, 'Three');
    await tab.go(-1);
    await expectOpen(tab, 'One');
  });

  test('one Back and one Next lead through nested pages', async () => {
    const { tab } = await open(NESTED);
    for (const [button, names, buttons] of [
      ['Next', 'Two,First', ['Back', 'Next']],
      ['Next', 'Two,Second', ['Back', 'Next']],
      ['Next', 'Three', ['Back']],
      ['Back', 'Two,Second', ['Back', 'Next']],
      ['Back', 'Two,First', ['Back', 'Next']],
      ['Back', 'One', ['Next']],
    ]) {
      await tab.click(`button|${button}`);
      expect([await openTabs(tab), await tab.texts('[data-step]')]).toEqual([names, buttons]);
    }
    await tab.go(-2);
    await expectOpen(tab, 'Two,Second');
  });
}
