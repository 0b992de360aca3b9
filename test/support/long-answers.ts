import { stringify } from 'yaml';

/** A form whose stored answers do not fit their controls. Every word of them is different, so that none can hide. */

const words = (prefix, count) => Array.from({ length: count }, (_word, index) => `${prefix}${index}x`);

const [LINE, LINES, CHOICE, PICKS, CELLS, LATER] = Object.entries({ a: 60, b: 30, c: 40, d: 8, e: 9, f: 30 }).map(
  ([prefix, count]) => words(prefix, count),
);

const definition = stringify({
  form: {
    p: {
      type: 'pages',
      children: {
        one: {
          children: {
            typed: { type: 'textinput' },
            line: { type: 'textinput', column: 'is-half' },
            lines: { type: 'textarea', rows: 5, cols: 20 },
            choice: { type: 'dropdown', choices: ['Other', CHOICE.join(' ')] },
            picks: { type: 'dropdown', multiselect: true, size: 2, choices: PICKS },
            wide: { type: 'table', repeat: CELLS.length, children: { cell: { type: 'textinput' } } },
          },
        },
        two: { background: 'dark', children: { later: { type: 'textinput' } } },
      },
    },
  },
});

const one = {
  line: LINE.join(' '),
  lines: LINES.join('\n'),
  choice: CHOICE.join(' '),
  picks: PICKS,
  wide: Object.fromEntries(CELLS.map((cell, index) => [`COL${index + 1}`, { cell }])),
};

export const LONG_ANSWERS = {
  definition,
  files: { 'data/f/values.yaml': stringify({ p: { one, two: { later: LATER.join(' ') } } }) },
};

/** The words of the answers that a text lacks. */
export const missingFrom = (text) =>
  [LINE, LINES, CHOICE, PICKS, CELLS, LATER].flat().filter((word) => !text.includes(word));
