import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { call } from '../../../src/engine/functions/define.ts';
import { arityOf, FUNCTIONS } from '../../../src/engine/functions/index.ts';
import { packagePath } from '../../../src/files/package.ts';
import { at, compile, filled, formOf } from '../../support/compile.ts';

const MANUAL = readFileSync(packagePath('docs/conditions.md'), 'utf8');
const definitionWith = (expression: string) =>
  `form:\n  a: {type: textinput}\n  b: {type: computed, expression: ${JSON.stringify(expression)}}`;

describe.each(Object.entries(FUNCTIONS))('the function %s', (name, entry) => {
  const { least, most } = arityOf(entry);
  const calling = (count: number, argument = 'a') => `${name}(${Array(count).fill(argument).join()})`;

  test.each(['a', '2', "'x'", '[1, a]', 'true', '1 / 0'])('passes check and can be worked out with %s', (argument) => {
    const root = filled(formOf(definitionWith(calling(least, argument))), {});
    expect(at(root, 'b').problem).toBeUndefined();
  });

  test('is refused by check with too few or too many arguments', () => {
    for (const count of [least - 1, most + 1].filter((each) => each >= 0 && Number.isFinite(each)))
      expect(compile(definitionWith(calling(count))).diagnostics[0]?.message).toContain(`not ${count}`);
  });

  test('is in the manual', () => expect(MANUAL).toContain(`\`${name}(`));
});

test.each(['constructor', 'toString', 'list'])('%s is no function', (name) => {
  expect(compile(definitionWith(`${name}(a)`)).diagnostics[0]?.message).toContain('there is no function');
});

test.each([
  [['any', 'any'], [['a']], [['a'], null]],
  [
    ['condition', 'condition'],
    ['', [0, 'x']],
    [false, true],
  ],
  [
    ['number', 'number', 'number'],
    ['07', null, 'x'],
    [7, 0, Number.NaN],
  ],
  [
    ['text', 'text', 'text'],
    [7, null, ['a', null, 'b']],
    ['7', '', 'a, b'],
  ],
  [
    ['text', 'numbers'],
    ['a', 1, ['2', null], ''],
    ['a', [1, 2]],
  ],
])('a body that takes %j gets %j as %j', (takes, operands, values) => {
  expect(call({ takes, body: (...given) => given.slice(0, -1) }, operands, {})).toEqual(values);
});
