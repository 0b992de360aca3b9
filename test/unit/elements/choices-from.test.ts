import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { complaintsAbout, folderWith, formOf, siteWith } from '../../support/compile.ts';

const FROM_FILE = 'a: {type: dropdown, choices_from: towns.csv}';
const choicesIn = ({ root }) => Array.from(root.children[0].flags.choices.values(), ({ value, text }) => [value, text]);
const listed = (options, language = 'en') =>
  choicesIn(formOf(`meta: {language: ${language}}\nform: {a: {type: dropdown, ${options}}}`));

test.each([
  ['commas', 'value,label\n01,Zürich\nWE,"Weston, *Upper*"\n'],
  ['a mark and CRLF', '\ufeffValue,Label\r\n01,Zürich\r\nWE,"Weston, *Upper*"'],
  ['semicolons in Windows-1252', Buffer.from('value;label\r\n01;Zürich\r\nWE;Weston, *Upper*\r\n;\r\n', 'latin1')],
  ['tabs in UTF-16', Buffer.from('\ufeffvalue\tlabel\r\n01\tZürich\r\nWE\tWeston, *Upper*\r\n', 'utf16le')],
  ['a named separator', 'sep=|\nvalue|label\n01|Zürich\nWE|Weston, *Upper*\n'],
  ['other columns, in another order', '\n"a, b";label;value\n1;Zürich;01\n\n2;"Weston,\n*Upper*";WE\n'],
  ['spaces', 'value, label\n01 , Zürich\nWE, "Weston, *Upper*"\n'],
  ['control characters', 'value\0;label\0\n01\0\0;Zürich\0\nWE;Weston,\v*Upper*\n\x1a'],
  ['a code fence', '```csv\nvalue;label\n01;Zürich\nWE;Weston, *Upper*\n```\n'],
  ['a title above the headings', 'Towns, 2026\n\nvalue;label\n01;Zürich\nWE;Weston, *Upper*\n'],
])('a file with %s is read as plain text', (_how, content) => {
  const folder = folderWith({ 'towns.csv': content });
  expect(complaintsAbout(FROM_FILE, folder)).toEqual([]);
  const form = formOf(`form: {${FROM_FILE}}`, folder);
  expect(choicesIn(form)).toEqual([
    ['01', 'Zürich'],
    ['WE', 'Weston, *Upper*'],
  ]);
  expect([...form.downloads]).toEqual([]);
});

test('one column is enough, and its commas are part of the choices', () => {
  const folder = folderWith({ 'towns.csv': 'label\nWeston, Upper\n"Bath, North"\n' });
  expect(choicesIn(formOf(`form: {${FROM_FILE}}`, folder)).map(([value]) => value)).toEqual([
    'Weston, Upper',
    'Bath, North',
  ]);
});

test.each([
  ['code,name\n1,a', 'error', 'has no column `value` or `label`. Its first line is “code,name”'],
  ['value,label\n', 'error', 'has no choices'],
  ['', 'error', 'has no choices'],
  ['value,label\n1,a\n2,"b\n3,c', 'error', 'never closed, after line 2'],
  ['PK\x03\x04', 'error', 'is a workbook'],
  ['value,label\n1,a\n1,b', 'warning', 'towns.csv, line 3: The value “1” is there already'],
  ['value,label\n1,Newport\n2,Newport', 'warning', 'line 3: An earlier choice is also called “Newport”'],
  ['value,label\n1,Weston, Upper', 'warning', 'towns.csv, line 2: It has more cells'],
  [Buffer.from('value\n\xcc\xee\xf1\xea\xe2\xe0', 'latin1'), 'warning', 'looks garbled'],
  [`value\n${'a\n'.repeat(50_001)}`, 'error', 'more than 50000 choices'],
])('a faulty file gets a message (case %#)', (content, severity, words) => {
  const complaints = complaintsAbout(FROM_FILE, folderWith({ 'towns.csv': content }));
  expect(complaints).toEqual([expect.stringContaining(words)]);
  expect(complaints[0]).toMatch(new RegExp(`^${severity}`));
});

test.each([
  ['gone.csv', 'is missing'],
  ['../towns.csv', 'cannot be used'],
  ['values.yaml', 'cannot be used'],
  ['uploads/a.csv', 'cannot be used'],
])('%s %s', (name, words) => {
  const folder = folderWith(
    Object.fromEntries(['towns.csv', 'f/values.yaml', 'f/uploads/a.csv'].map((file) => [file, 'value\na'])),
  );
  expect(complaintsAbout(`a: {type: dropdown, choices_from: ${name}}`, join(folder, 'f'))).toEqual([
    expect.stringContaining(words),
  ]);
});

test('a form follows its file, also one that arrives late', () => {
  const { catalogue, settings } = siteWith({ 'data/f/config.yaml': `form: {${FROM_FILE}}` });
  expect(catalogue.get('f').form).toBeUndefined();
  for (const town of ['Bern', 'Basel']) {
    writeFileSync(join(settings.dataDir, 'f/towns.csv'), `value\n${town}`);
    expect(choicesIn(catalogue.get('f').form)).toEqual([[town, town]]);
  }
});

test.each([
  ['countries', 'en', ['DE', 'Germany'], ['EU', 'DD', 'UK', 'ZZ', 'SU', 'XA']],
  ['countries', 'de-CH', ['AT', 'Österreich'], []],
  ['languages', 'fr', ['de', 'Allemand'], ['iw', 'in', 'mo']],
  ['Currencies', 'it', ['CHF', 'Franco svizzero'], ['DEM']],
])('%s in %s has %j, and not %j', (list, language, choice, absent) => {
  const choices = listed(`choices_from: ${list}`, language);
  const labels = choices.map(([, label]) => label);
  expect(choices).toContainEqual(choice);
  expect(choices.filter(([value]) => absent.includes(value))).toEqual([]);
  expect(labels).toEqual([...new Set(labels)].sort(new Intl.Collator(language).compare));
});

test('there are the 249 countries of ISO 3166 and Kosovo, after those that are written', () => {
  const choices = listed('choices_from: countries, choices: [GB, {value: IE, label: Éire}]');
  expect([choices.length, ...choices.slice(0, 3)]).toEqual([
    250,
    ['GB', 'United Kingdom'],
    ['IE', 'Éire'],
    ['AF', 'Afghanistan'],
  ]);
});
