import { expect, test } from 'vitest';
import { failing, field } from '../support/engines/journey.ts';

const TIP = 'Count everyone who helps at least once a month, and also those who have promised to start soon.';
const DAY = 'form: {day: {type: date, default: 2026-03-04, validation: {start: 2026-02-10}}, after: {type: textinput}}';

export function popovers({ open }) {
  test('a tip and a modal are closed until asked for, and close again', async () => {
    const { tab } = await open(`form: {a: {type: textinput, tooltip: A hint, modal: More words}}`);
    expect(await tab.count('.ff-tip,.ff-modal')).toBe(0);
    await tab.click('button|Hint for A');
    expect(await tab.texts('.ff-tip')).toEqual(['A hint']);
    await tab.press('Escape');
    await tab.hides('.ff-tip');
    await tab.click('button|More about A');
    expect(await tab.isOnScreen('.ff-modal')).toBe(true);
    await tab.click('button|Close');
    await tab.hides('.ff-modal');
  });

  test('tips and calendars stay beside their buttons and on the screen, at each of its edges', async () => {
    const fields = (prefix) => `
        ${prefix}left: {type: textinput, label: L, tooltip: "${TIP}", validation: {required: false}}
        ${prefix}right: {type: date, label: R, column: has-text-right, tooltip: "${TIP}", validation: {required: false}}`;
    const { tab } = await open(`
      form:${fields('top')}
        gap: {type: markdown, markdown: '<div style="height: 900px"></div>'}${fields('bottom')}
    `);
    await tab.step('resize', 480, 640);
    for (const name of ['tip-topleft', 'tip-topright', 'tip-bottomleft', 'tip-bottomright', 'calendar-bottomright']) {
      const opener = `[popovertarget=${name}]`;
      await tab.onAll(
        opener,
        ([button], block) => {
          document.documentElement.style.scrollPadding = '0';
          button.scrollIntoView({ block });
        },
        name.includes('top') ? 'start' : 'end',
      );
      await tab.click(opener);
      if (name.startsWith('calendar')) await tab.shows('.flatpickr-day');
      await expect.poll(() => tab.isOnScreen(`#${name}`), { message: name }).toBe(true);
      const gap = async () => {
        const [button, popover] = [await tab.box(opener), await tab.box(`#${name}`)];
        return Math.round(Math.max(popover.y - button.y - button.height, button.y - popover.y - popover.height));
      };
      await expect.poll(gap, { message: name }).toBeOneOf([5, 6, 7]);
      await tab.press('Escape');
      await tab.hides(`#${name}`);
    }
  });

  test('a day and a time are picked with the mouse', async () => {
    const { tab, site } = await open(
      "form: {day: {type: date, default: 2026-03-04}, at: {type: time, default: '09:30'}}",
    );
    expect(await tab.count('button|Close')).toBe(0);
    await tab.click('button|Pick Day');
    await tab.click('[role=button]|Next month');
    await tab.click('[role=button]|17 April 2026');
    await tab.hides('.ff-calendar');
    await tab.click('button|Pick At');
    await tab.click('.flatpickr-hour');
    await tab.press('ArrowUp');
    await tab.click('button|Close');
    await tab.hides('.ff-calendar');
    await tab.submit('Send');
    expect(site.values('f')).toEqual({ day: '2026-04-17', at: '10:30' });
  });

  test('the keyboard reaches all of the calendar, in both directions', async () => {
    const { tab } = await open(DAY);
    const walk = async (...keys) => {
      const reached = [];
      for (const key of keys) {
        await tab.press(key);
        reached.push(await tab.focused());
      }
      return reached;
    };
    await tab.click(field('day'));
    await tab.press('Tab', 'Enter');
    await expect.poll(tab.focused).toBe('4 March 2026');
    expect(await walk('Shift+Tab', 'Enter', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab')).toEqual([
      'Next month',
      'Next month',
      '1 April 2026',
      'Next month',
      'year',
      'month',
      'Previous month',
    ]);
    expect(await tab.texts('#ff-status')).toEqual(['April 2026']);
    // February is the first month on offer, so its arrow goes.
    await tab.press('Space', 'Space');
    await expect.poll(tab.focused).toBe('10 February 2026');
    await tab.press('ArrowRight', 'Space');
    expect([await tab.values(field('day')), await tab.focused()]).toEqual([['2026-02-11'], 'field-day']);
  });

  test.each([
    ['forwards', ['Tab', 'Tab'], 'field-after'],
    ['backwards', Array(5).fill('Shift+Tab'), 'Pick Day'],
    ['by Escape', ['Escape'], 'Pick Day'],
  ])('the calendar closes when the focus leaves it %s', async (_title, keys, focused) => {
    const { tab } = await open(DAY);
    await tab.click('button|Pick Day');
    await expect.poll(tab.focused).toBe('4 March 2026');
    await tab.press(...keys);
    await tab.hides('.ff-calendar');
    expect([await tab.focused(), await tab.values(field('day'))]).toEqual([focused, ['2026-03-04']]);
  });

  test('without the script, help can be read and covers nothing, and no button is dead', async () => {
    const { tab } = await open('form: {day: {type: date, tooltip: A hint, modal: More words}}', {
      intercept: failing('form'),
    });
    const hasPopovers = await tab.evaluate(() => CSS.supports('selector(:popover-open)'));
    expect(await tab.count('.ff-pick,.ff-calendar')).toBe(0);
    expect(await tab.count('.ff-help')).toBe(hasPopovers ? 2 : 0);
    if (hasPopovers) await tab.click('button|Hint for Day');
    expect(await tab.texts('.ff-tip,.ff-modal .content')).toEqual(hasPopovers ? ['A hint'] : ['A hint', 'More words']);
    const [label, tip] = [await tab.box('label|Day'), await tab.box('.ff-tip')];
    expect(tip.y).toBeGreaterThanOrEqual(label.y + label.height);
  });
}
