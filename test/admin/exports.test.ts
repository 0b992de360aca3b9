import { spawnSync } from 'node:child_process';
import { parse } from 'csv-parse/sync';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { ADMIN, sentRecord, signIn } from '../support/admin.ts';
import { COMMAND, makeSite, run, startServer } from '../support/server.ts';

const FILES = {
  'conf/settings.local.yaml': 'settings: {timeZone: Europe/Berlin}',
  'data/f/config.yaml': `
    meta: {storage: individual}
    form:
      zip: {type: textinput, default: unused}
      sum: {type: numberinput, step: any, suffix: €}
      day: {type: date}
      now_hidden: {type: checklist, choices: ['**A**', B], visible: 'false'}
      rooms: {type: table, repeat: 2, children: {beds: {type: numberinput}}}
      people: {type: clone, children: {name: {type: textinput}}}
  `,
  ...sentRecord(
    1,
    "zip: '01234'\nsum: -2.5\nday: '2026-03-04'\nnow_hidden: ['**A**', B]\nrooms: {COL2: {beds: 0}}\npeople: [{name: '=1+1'}]",
  ),
  ...sentRecord(2, 'people: [{name: "Zoë; \\"Z\\"\\n<&>"}, {name: Bo, age: 7}]\nremoved: {note: still here}'),
  [`data/f/submissions/draft-${'d'.repeat(32)}/values.yaml`]: 'zip: draft',
};
const HEADERS = [
  'reference',
  'sentAt',
  'zip',
  'sum',
  'day',
  'now_hidden',
  'rooms.COL1.beds',
  'rooms.COL2.beds',
  'people[0].name',
  'people[1].name',
  'people[1].age',
  'removed.note',
];
const REFERENCE = expect.stringMatching(/^\w{5}-\w{5}$/);

test.each([
  [',', '-2.5'],
  [';', '-2,5'],
])('CSV with %s has a row a submission, a column a cell, and no formula', async (delimiter, sum) => {
  const { stdout } = await run(makeSite(FILES), ['export', 'f', '--format', 'csv', '--delimiter', delimiter]);
  expect(stdout[0]).toBe('\ufeff');
  expect(parse(stdout, { bom: true, delimiter })).toEqual([
    HEADERS,
    [REFERENCE, '2026-01-01 01:01', '01234', sum, '2026-03-04', 'A, B', '', '0', "'=1+1", '', '', ''],
    [REFERENCE, '2026-01-01 01:02', '', '', '', '', '', '', 'Zoë; "Z"\n<&>', 'Bo', '7', 'still here'],
  ]);
});

test('XLSX keeps text as text, and has real numbers and dates', async () => {
  const site = makeSite(FILES);
  await run(site, ['export', 'f', '--output', 'out.xlsx']);
  const [headers, first, second] = await readSheet(site.path('out.xlsx'));
  expect(headers).toEqual(HEADERS);
  expect(Math.round(first[1] / 1000)).toBe(Date.UTC(2026, 0, 1, 1, 1) / 1000);
  expect(first.slice(2, 9)).toEqual(['01234', -2.5, new Date('2026-03-04'), 'A, B', null, 0, '=1+1']);
  expect(second[8]).toBe('Zoë; "Z"\n<&>');
});

test('JSON is the stored data, the same from the admin pages and beside the running server', async () => {
  const site = makeSite(FILES);
  const admin = await signIn(await startServer(site, { env: ADMIN }));
  const { json, headers } = await admin.get('/export/f?format=json');
  expect(headers.get('content-disposition')).toMatch(/^attachment; filename="?f\.json/);
  expect(json).toHaveLength(2);
  expect(json[1]).toEqual({
    reference: REFERENCE,
    sentAt: '2026-01-01T00:02:00.000Z',
    data: { people: [expect.anything(), { name: 'Bo', age: 7 }], removed: { note: 'still here' } },
  });
  expect(JSON.parse((await run(site, ['export', 'f', '--format', 'json'])).stdout)).toEqual(json);
  expect(await readSheet((await admin.get('/export/f?format=xlsx')).bytes)).toHaveLength(3);
});

test('a script goes on printing after an export', () => {
  const script = ['-c', '"$0" "$1" export f --format csv; echo AFTER', process.execPath, COMMAND];
  expect(`${spawnSync('sh', script, { cwd: makeSite(FILES).root }).stdout}`).toMatch(/zip.*\nAFTER\n$/s);
});

test('an unreadable record is reported, and the others are exported', async () => {
  const { status, stdout, stderr } = await run(makeSite({ ...FILES, ...sentRecord(0, 'zip: [') }), ['export', 'f']);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/cannot be read: .*values\.yaml:2/)]);
  expect(parse(stdout, { bom: true }).map(([reference]) => reference)).toEqual([
    'reference',
    expect.stringContaining('(cannot be read)'),
    REFERENCE,
    REFERENCE,
  ]);
});

test('answers keep their text when their field changes its type, and a drawn signature shows', async () => {
  const site = makeSite({
    'data/f/config.yaml':
      'meta: {storage: individual}\nform: {r: {type: radioset, choices: [X, Y]}, t: {type: numberinput}, s: {type: signature}}',
    ...sentRecord(1, "r: [X, Y]\nt: '01234'\ns: {path: uploads/a.jpg, points: []}"),
  });
  expect(parse((await run(site, ['export', 'f'])).stdout)[1].slice(2)).toEqual(['X, Y', '01234', 'Drawn signature']);
});

test('a workbook that is written in many pieces has every row', async () => {
  const names = Array.from({ length: 30 }, (_name, index) => `${index} ${'long '.repeat(1000)}end`);
  const site = makeSite({
    'data/f/config.yaml': 'meta: {storage: individual}\nform: {name: {type: textarea}}',
    ...Object.assign({}, ...names.map((name, index) => sentRecord(index + 10, `name: ${name}`))),
  });
  const rows = await readSheet((await run(site, ['export', 'f', '--format', 'xlsx'])).bytes);
  expect(rows.map((row) => row[2])).toEqual(['name', ...names]);
});

test('more columns than a workbook holds are refused by name, and CSV has them all', async () => {
  const values = Array.from({ length: 16_383 }, (_value, index) => `k${index}: 1`).join('\n');
  const site = makeSite({ 'data/f/config.yaml': 'meta: {storage: individual}\nform: {}', ...sentRecord(1, values) });
  const admin = await signIn(await startServer(site, { env: ADMIN }));
  const { status, text } = await admin.get('/export/f?format=xlsx');
  expect([status, text]).toEqual([422, expect.stringContaining('16,385 columns, and a workbook can hold 16,384')]);
  expect(parse((await admin.get('/export/f?format=csv')).bytes)[1]).toHaveLength(16_385);
});

test('choices with a comma stand on a line each, and a stored label is shown as its choice', async () => {
  const site = makeSite({
    'data/f/config.yaml': `
      meta: {storage: individual}
      form:
        tea: {type: checklist, choices: ['Tea, green', 'Tea, black', Milk, Sugar]}
        cake: {type: checklist, choices: {a: Apple, p: Plum}}
        town: {type: textinput}
    `,
    ...sentRecord(1, "tea: ['Tea, green', 'Tea, black']\ncake: [a, p]\ngone: ['a, b', c]"),
    ...sentRecord(2, 'tea: [Milk, Sugar]\ncake: [Plum]\ntown: "Zu\\u0308rich\\u200b"'),
  });
  const expected = [
    ['tea', 'cake', 'town', 'gone'],
    ['Tea, green\nTea, black', 'Apple, Plum', '', 'a, b\nc'],
    ['Milk\nSugar', 'Plum', 'Zürich', ''],
  ];
  const answersIn = (rows) => rows.map((row) => row.slice(2).map((cell) => cell ?? ''));
  const exported = async (format) => (await run(site, ['export', 'f', '--format', format])).bytes;
  expect(answersIn(parse(await exported('csv'), { bom: true }))).toEqual(expected);
  expect(answersIn(await readSheet(await exported('xlsx')))).toEqual(expected);
});
