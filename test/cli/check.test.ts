import { expect, test } from 'vitest';
import { makeSite, run } from '../support/server.ts';

const GOOD = 'form:\n  a: {type: textinput}\n';

test('a mistake is shown with its place, its line and a suggestion', async () => {
  const { status, stdout } = await run(makeSite({ 'data/f/config.yaml': 'form:\n  a:\n    type: texinput\n' }), [
    'check',
  ]);
  expect(status).toBe(1);
  expect(stdout).toBe(`data/f/config.yaml:3:11: error: There is no element of the type \`texinput\`.
  3 |     type: texinput
    |           ^
  Did you mean \`textinput\`?

Checked 1 form: 1 error, 0 warnings.
`);
});

test('every problem of every file is found in one run', async () => {
  const site = makeSite({
    'conf/settings.local.yaml': 'settings:\n  prot: 80\n',
    'conf/language.de.yaml': 'date_format: soon\n',
    'data/g/config.yaml': GOOD,
    'data/g/values.yaml': 'a: 1\nb: [\n',
    'data/h/config.yaml.txt': GOOD,
    'data/f/config.yaml': `
      meta:
        logo: gone.png
        email:
          recipients: office.example.org
          cc: mial
          subject: 'By {{nmae}}'
      form:
        name: {type: textinput, visible: knid == 'A'}
        mail: {type: email, visible: kind == 'C'}
        kind: {type: radioset, choices: [A, B], default: D}
        age: {type: numberinput, validation: {min: 5, max: 1}}
    `,
  });
  const { status, stdout } = await run(site, ['check', '--json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).map(({ file, line, severity }) => `${file}:${line} ${severity}`)).toEqual([
    'conf/settings.local.yaml:2 warning',
    ...['2 warning', '4 error', '5 warning', '6 warning', '8 error', '9 warning', '10 warning', '11 error'].map(
      (each) => `data/f/config.yaml:${each}`,
    ),
    'data/g/values.yaml:2 error',
    'conf/language.de.yaml:1 error',
    'data/h/config.yaml.txt:1 warning',
  ]);
});

test.each([
  [['check', 'good'], 0],
  [['check', 'data/good/config.yaml', 'warned/'], 0],
  [['check', 'bad'], 1],
  [['check', 'goood'], 2],
  [['check', '--nope'], 2],
  [['chekc'], 2],
  [['serve', '--port', 'x'], 2],
  [['--help'], 0],
])('%j ends with status %i', async (args, status) => {
  const site = makeSite({
    'data/good/config.yaml': GOOD,
    'data/warned/config.yaml': `${GOOD}colour: red\n`,
    'data/bad/config.yaml': 'form: {a: {}}',
  });
  expect((await run(site, args)).status).toBe(status);
  expect(site.has('var')).toBe(false);
});

test("someone's saved answers in a form that is no longer shared get a warning", async () => {
  const site = makeSite({
    'data/f/config.yaml': `meta: {storage: individual}\n${GOOD}`,
    'data/f/values.yaml': '# formfolder values 1\na: Private',
  });
  expect((await run(site, ['check'])).stdout).toContain('so they do not pre-fill it');
});
