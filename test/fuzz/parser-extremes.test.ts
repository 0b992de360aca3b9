import { describe, expect, test } from 'vitest';
import { splitAtAnswers } from '../../src/definition/answers-in-html.ts';
import type { Form } from '../../src/definition/form.ts';
import { Links } from '../../src/definition/links.ts';
import { Allowance, renderMarkdown } from '../../src/definition/markdown/index.ts';
import { readTarget, tidyPath } from '../../src/definition/redirect.ts';
import { References } from '../../src/definition/references.ts';
import type { TextWithAnswers } from '../../src/engine/model.ts';
import { Report } from '../../src/files/report.ts';
import { Stamps } from '../../src/files/stamps.ts';
import { readYaml } from '../../src/files/yaml.ts';
import { at, filled, folderWith } from '../support/compile.ts';
import { compileMarkdown, compilePreview, compileWith, errorsOf } from './parser-forms.ts';

/** The long inputs here take a moment if the work is linear, and far more than a test's time-out if it is quadratic. */

const times = <Entry>(length: number, make: (index: number) => Entry) => Array.from({ length }, (_, i) => make(i));
const plainForm = compileWith({}).form as Form;
const context = { link: (address: string) => address, idPrefix: 'a', footnotesLabel: 'Notes', backLabel: 'Back' };

/** As long as a test's own time-out, so that a busy machine fails nothing. */
const untimed = () => new Allowance(90_000);

describe('Markdown', () => {
  const abbreviations = (count: number) => times(count, (index) => `*[A${index}]: b\n`).join('');

  test.each([
    ['quotes', 50, (count: number) => `${'>'.repeat(count)} a`, 'nested more than 50 deep'],
    ['lists', 50, (count: number) => `${'- '.repeat(count)}a`, 'nested more than 50 deep'],
    ['HTML elements', 50, (count: number) => '<div markdown="1">\n'.repeat(count), 'nested more than 50 deep'],
    ['signs in a paragraph', 5000, (count: number) => 'a* '.repeat(count), 'more than 5000 signs'],
    ['notes that are never closed', 5000, (count: number) => '[^'.repeat(count), 'more than 5000 signs'],
    ['lines in a list item', 5000, (count: number) => `- ${'a\n'.repeat(count)}`, 'more than 5000 lines'],
    ['lines in a quote', 5000, (count: number) => '> a\n'.repeat(count), 'more than 5000 lines'],
    ['abbreviations', 2000, abbreviations, 'more than 2000 abbreviations'],
    ['letters in an abbreviation', 500, (count: number) => `*[${'A'.repeat(count)}]: b`, 'longer than 500'],
  ])('%s are read up to %i, and one more is an error', (_what, most, write, cause) => {
    expect(errorsOf(compileMarkdown(write(most)))).toEqual([]);
    expect(errorsOf(compileMarkdown(write(most + 1)))).toEqual([expect.stringContaining(cause)]);
  });

  test.each([
    ['paragraphs with emphasis', '*a*\n\n'.repeat(6000)],
    ['items in a list', '- *a*\n'.repeat(6000)],
    ['paragraphs in a quote', '> a\n>\n'.repeat(6000)],
    ['elements that are never closed', '<div>\n\n'.repeat(200_000)],
    ['blanks to write on', `Name ${'_'.repeat(80)}\n`.repeat(200)],
    ['exclamation marks in a paragraph', 'a!{ '.repeat(300_000)],
    ['list items of many lines', `- ${'=a\n'.repeat(4900)}`.repeat(40)],
  ])('very many %s are read', (_what, markdown) => {
    expect(renderMarkdown(`${markdown}\n\n# End`, context, untimed()).slice(-13)).toBe('<h1>End</h1>\n');
  });

  test.each(['<a b="', '<a b= ', '{{', '{.a ', '#', ' ', 'a\n: b\n\n', 'a\n#b\n', '[^a]: b\n', '<p>a</p>\n'])(
    'a long run of %j does not stall',
    (piece) => {
      // So long that reading it in quadratic time would take minutes.
      for (const before of ['', '# ', '<div>']) {
        const run = `${before}${piece.repeat(40_000)}`;
        expect(() => renderMarkdown(`${run}x`, context, untimed())).not.toThrow();
        expect(renderMarkdown(`${run}\n\nEnd`, context, untimed())).toContain('End');
      }
    },
  );

  test.each([
    ['a link by reference', `${'[a]\n\n'.repeat(200)}[a]: /${'b'.repeat(100_000)}`],
    ['an abbreviation', `${'A '.repeat(200)}\n\n*[A]: ${'b'.repeat(100_000)}`],
    ['the empty cells of a table', `${'a|'.repeat(1100)}\n${'-|'.repeat(1100)}\n${'a\n'.repeat(1100)}`],
  ])('a page that %s would blow up is one error, whatever follows', (_what, markdown) => {
    const compiled = compileWith({ first: { type: 'markdown', markdown }, second: { type: 'markdown', markdown } });
    expect(errorsOf(compiled)).toEqual([expect.stringContaining('add more than 10000000 characters')]);
  });

  test('a text that is slow within all other limits is stopped, and the next form is read as usual', () => {
    const slow = `${'*a '.repeat(4900)}b*\n\n`.repeat(200);
    expect(() => renderMarkdown(slow, context, new Allowance(50))).toThrow('takes more than 10 seconds');
    expect(renderMarkdown('*[a](#b)*', context)).toBe('<p><em><a href="#b">a</a></em></p>\n');
  });

  test('a choice has the same limits', () => {
    const compiled = compileWith({ pick: { type: 'radioset', choices: ['*a '.repeat(5001)] } });
    expect(errorsOf(compiled)).toEqual([expect.stringContaining('more than 5000 signs')]);
  });

  test.each(['<code>', '<script>', '<!-- >'])('a placeholder is found after very many %s with no end', (opening) => {
    const parts: TextWithAnswers = [];
    const html = `${opening.repeat(500_000)}{{name}}`;
    splitAtAnswers({ html, parts, allowsReference: false, warn() {} }, new References(plainForm.root));
    expect(parts[1]).toEqual(['name']);
  });
});

describe('conditions', () => {
  /** Each result is worked out from the next, and the last from `name`. */
  const chain = (length: number, write: (next: string) => string) =>
    compileWith(
      Object.fromEntries(
        times(length, (index) => [
          `f${index}`,
          { type: 'computed', expression: write(index + 1 < length ? `f${index + 1}` : 'name') },
        ]),
      ),
    );

  test.each([
    [500, 1],
    [7, 199],
  ])('a chain of %i results with %i operators each is worked out', (length, operators) => {
    const { form } = chain(length, (next) => next + " || ''".repeat(operators));
    expect(at(filled(form as Form), 'f0').text).toBe('Ada');
  });

  test.each([
    [502, 0, 'more than 500 conditions'],
    [400, 3, 'too many deeply nested conditions'],
    [12, 199, 'too many deeply nested conditions'],
  ])('a chain of %i results with %i operators each is an error', (length, operators, cause) => {
    const compiled = chain(length, (next) => next + ' + 1'.repeat(operators));
    expect(errorsOf(compiled)).toEqual([expect.stringContaining(cause)]);
  });

  test('a chain through deep containers is an error', () => {
    const nested = (depth: number): object =>
      depth ? { type: 'fieldset', children: { a: nested(depth - 1) } } : { type: 'textinput' };
    const sets = times(400, (index) => [
      `f${index}`,
      { ...nested(25), visible: index < 399 ? `f${index + 1}${'.a'.repeat(25)}` : 'name' },
    ]);
    expect(errorsOf(compileWith(Object.fromEntries(sets)))[0]).toContain('too many deeply nested conditions');
  });

  test.each([
    ['text', (next: string) => `${next} || ${next}`],
    ['a list', (next: string) => `[${next}, ${next}]`],
    ['text under a test', (next: string) => `if(true, ${next} || ${next}, '')`],
  ])('results that keep doubling %s are an error', (_what, write) => {
    expect(errorsOf(chain(13, write))).toEqual([]);
    expect(errorsOf(chain(14, write))).toEqual([expect.stringContaining('`f0` joins more than 10000 values')]);
  });

  test('numbers may keep doubling', () => {
    expect(errorsOf(chain(40, (next) => `${next} + ${next}`))).toEqual([]);
  });

  test.each([
    ['operators', `name${' + 1'.repeat(201)}`],
    ['hyphens', `nowhere${'-a'.repeat(9000)}`],
    ['parentheses', '('.repeat(19_000)],
  ])('too many %s are an error that names the limit', (_what, visible) => {
    const compiled = compileWith({ field: { type: 'textinput', visible } });
    expect(errorsOf(compiled)).toEqual([expect.stringContaining('more than 200 operators')]);
  });

  test('of very many misspelt choices each is told, and the first 50 with a suggestion', () => {
    const visible = `pets in [${times(60, (index) => `'Cat${index}'`)}]`;
    const { diagnostics } = compileWith({ field: { type: 'textinput', visible } });
    expect(diagnostics).toHaveLength(60);
    expect(diagnostics.filter(({ hint }) => hint?.startsWith('Did you mean'))).toHaveLength(50);
  });
});

describe('live.yaml', () => {
  const preview = (snippets: object) =>
    compilePreview(plainForm, JSON.stringify({ live_form_defaults: '<p id="box">', live_form_snippets: snippets }));
  const keys = (count: number, prefix: string, rule: unknown) =>
    Object.fromEntries(times(count, (index) => [prefix + index, rule]));

  test.each([
    ['fields', keys(60, 'name', 'a')],
    ['elements', { name: keys(60, 'box', 'a') }],
  ])('of very many misspelt %s each is told, and the first 50 with a suggestion', (_what, snippets) => {
    const { diagnostics } = preview(snippets);
    expect(diagnostics).toHaveLength(60);
    expect(diagnostics.filter(({ hint }) => hint?.startsWith('Did you mean'))).toHaveLength(50);
  });

  test('a rule may name more elements than a call can have arguments', () => {
    expect(preview({ name: keys(150_000, 'e', { subs: {} }) }).live?.script).toContain('"e149999"');
  });
});

describe('long runs elsewhere', () => {
  const SPACES = ' '.repeat(2_000_000);

  test.each([
    ['many empty items in brackets', `[${'&a ,'.repeat(400_000)}]`, 400_000],
    ['an empty item after a long blank line', `- a\n${SPACES}\n-\n`, 2],
  ])('a YAML list with %s is read', (_what, text, length) => {
    expect(readYaml(Buffer.from(text), new Report('a.yaml'))).toHaveProperty('items.length', length);
  });

  test('a redirect may hold many spaces or slashes', () => {
    const position = new Report('a.yaml').locate(0);
    expect(readTarget(`/a${SPACES}b [301]`, position)).toHaveProperty('code', 301);
    expect(tidyPath(`a${'/'.repeat(2_000_000)}b/`)).toHaveLength(2_000_003);
  });

  test('a style sheet may hold many spaces', () => {
    const folder = folderWith({ 'a.css': `${SPACES}a { color: var( --bulma-link) }` });
    const links = new Links({ name: 'a', folder }, [], new Stamps(), new Report('config.yaml'));
    links.resolve('a.css', 0, true);
    expect([...links.styleVariables]).toEqual(['--bulma-link']);
  });
});
