import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { attach, button, press, settled, violations, visit } from '../support/browser.ts';
import { hostForm } from '../support/hosted.ts';

const open = async (form) => visit(`${(await hostForm(stringify({ form }))).url}/f`);
const optional = { validation: { required: false } };

const EVERYTHING = {
  text: {
    type: 'markdown',
    markdown:
      '## Head\n\n**Strong**, [a link](https://example.org) and `code`.\n\n> A **quote**\n\n| A |\n|---|\n| 1 |\n\n<p class="box">A <b>box</b></p>',
  },
  name: { type: 'textinput', suffix: 'kg', tooltip: 'Tip', modal: '## More\n\nA [link](https://example.org).' },
  day: { type: 'date', ...optional },
  pick: { type: 'radioset', choices: ['**One**', 'Two'], ...optional },
  sum: { type: 'computed', expression: '1 + 1' },
  order: { type: 'sorter', items: ['**A**', 'B'], checkboxes: true },
  file: { type: 'upload' },
  sign: { type: 'signature' },
  rows: { type: 'clone', children: { a: { type: 'textinput' } } },
  grid: { type: 'table', repeat: 2, children: { a: { type: 'checklist', choices: ['A'] } } },
  tabs: { type: 'pages', children: { one: { type: 'textinput' }, two: { type: 'textinput' } } },
  pale: { type: 'fieldset', label: 'Pale', background: 'light', children: { a: { type: 'textinput', ...optional } } },
  deep: { type: 'fieldset', label: 'Deep', background: 'navy', children: { a: { type: 'textinput', ...optional } } },
};

test.each(['dark', 'link', 'danger', 'info-light', '#767676'])(
  'every kind of element can be read on the background %s, with errors too',
  async (background) => {
    const page = await open({ box: { type: 'fieldset', label: 'Box', background, children: EVERYTHING } });
    await attach(page, 'box.file', [['a.txt', 'a']]);
    await press(page, 'Send');
    expect(await violations(page)).toEqual([]);
    for (const opener of ['More about Name', 'Pick Day']) {
      await button(page, opener).click();
      await settled(page);
      expect(await violations(page)).toEqual([]);
      await page.keyboard.press('Escape');
    }
  },
);
