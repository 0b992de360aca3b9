import { readFileSync, rmSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import readWorkbook, { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { formWith, send, upload } from '../delivery/support.ts';
import { ADMIN, sentRecord, signIn } from '../support/admin.ts';
import { readPdf } from '../support/pdf.ts';
import { makeSite, run, serveForm } from '../support/server.ts';
import { readZip } from '../support/zip.ts';

const FIRST = sentRecord(
  1,
  `name: Ada
sides: [r, {other: =Chips}]
songs: [{value: Hymn, enabled: true}, {value: Canon, enabled: true}]
events: [{what: Fair, helpers: [{task: Tickets}, {task: Tea, days: [Sun]}]}, {}, {what: Quiz}]`,
);
const FILES = {
  'conf/settings.local.yaml': 'settings: {timeZone: America/New_York}',
  'data/f/config.yaml': `
    meta: {storage: individual}
    form:
      name: {type: textinput, label: =Your name}
      sides: {type: checklist, choices: {r: Rice, s: Salad}, other: true}
      songs: {type: sorter, items: [Canon, Hymn]}
      events:
        type: clone
        children:
          what: {type: textinput}
          helpers: {type: clone, children: {task: {type: textinput}, days: {type: checklist, choices: [Sat, Sun]}}}
  `,
  ...FIRST,
  [Object.keys(FIRST)[0].replace('values', 'history')]: '- {at: 2026-01-02, status: Done, note: Private}',
  ...sentRecord(300, 'name: Bo\nsides: [beans]'),
  ...sentRecord(2000, 'name: Cy'),
};
const exported = (...options) => run(makeSite(FILES), ['export', 'f', ...options]);
const csvWith = async (...options) => parse((await exported(...options)).stdout, { bom: true });

test.each([
  [
    ['--since', '2026-01-01'],
    ['Bo', 'Cy'],
  ],
  [
    ['--until', '2026-01-01'],
    ['Ada', 'Bo'],
  ],
  [['--status', 'new', '--until', '2026-01-01 00:00'], ['Bo']],
  [['--status', 'Done', '--status', 'In progress'], ['Ada']],
])('%j takes %j', async (options, names) => {
  expect((await csvWith(...options)).map((row) => row[2])).toEqual(['name', ...names]);
});

test.each([
  [['--status', 'Dnoe'], 'f has no status “Dnoe”. It has New, In progress, Done.'],
  [['--since', '1.3.2026'], '“1.3.2026” is not a date. Write it like 2026-03-31.'],
  [['--since', ''], '--since is empty.'],
  [['--sheets'], 'Only a workbook has sheets.'],
])('%j is refused', async (options, message) => {
  expect(await exported(...options)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('a name that only looks like a workbook’s gets CSV, and a warning', async () => {
  expect(await exported('--output', 'all.xls')).toMatchObject({ status: 0, stderr: expect.stringContaining('as CSV') });
});

test('labels head the columns, and each choice can have its own', async () => {
  const rows = await csvWith('--headers', 'labels', '--choice-columns');
  expect(rows.map((row) => row.slice(2, 12))).toEqual([
    [
      ...['Status', "'=Your name", 'Sides › Rice', 'Sides › Salad', 'Sides › Other', 'Sides › beans'],
      ...['Songs › Canon', 'Songs › Hymn', 'Events 1 › What', 'Events 1 › Helpers 1 › Task'],
    ],
    ['Done', 'Ada', '1', '0', "'=Chips", '0', '2', '1', 'Fair', 'Tickets'],
    ['New', 'Bo', '0', '0', '0', '1', '', '', '', ''],
    ['New', 'Cy', '', '', '', '', '', '', '', ''],
  ]);
  expect(rows.join()).not.toContain('Private');
});

test("each clone's rows can have a sheet, joined to their submission by its reference", async () => {
  const { bytes } = await exported('--format', 'xlsx', '--sheets', '--choice-columns', '--headers', 'labels');
  const [main, ...others] = await readWorkbook(bytes);
  const reference = main.data[1][0];
  expect([main.sheet, main.data.length, main.data[0].at(-1)]).toEqual(['Submissions', 4, 'Songs › Hymn']);
  expect(others).toEqual([
    {
      sheet: 'Events',
      data: [
        ['Reference', 'Events no.', 'What'],
        [reference, 1, 'Fair'],
        [reference, 3, 'Quiz'],
      ],
    },
    {
      sheet: 'Helpers',
      data: [
        ['Reference', 'Events no.', 'Helpers no.', 'Task', 'Days › Sat', 'Days › Sun'],
        [reference, 1, 1, 'Tickets', null, null],
        [reference, 1, 2, 'Tea', 0, 1],
      ],
    },
  ]);
  const [, , { data }] = await readWorkbook((await exported('--format', 'xlsx', '--sheets')).bytes);
  expect(data[0]).toEqual(['_reference', 'events[]', 'events.helpers[]', 'events.helpers.task', 'events.helpers.days']);
});

test("a ZIP file has the table, each submission's PDF and uploads, and says what it lacks", async () => {
  const server = await serveForm(formWith('storage: individual'), { env: ADMIN, files: sentRecord(1, 'name: [') });
  const { site } = server;
  const { reference } = await send(server, {
    files: [upload('Noten ü.txt', 'one'), upload('noten Ü.txt', 'two'), upload('lost.txt', 'three')],
  });
  rmSync(site.path(site.list('data').find((path) => site.read(path) === 'three')));
  const { status, stderr } = await run(site, ['export', 'f', '--output', 'all.zip']);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/cannot be read.*“lost\.txt”, which is missing/s)]);
  const ofAdmin = (await (await signIn(server)).get('/export/f?format=zip')).bytes;
  for (const files of [readFileSync(site.path('all.zip')), ofAdmin].map(readZip)) {
    const [workbook, table, pdf, ...others] = Object.values(files);
    expect(Object.keys(files)).toEqual([
      ...['f.xlsx', 'f.csv', `${reference}/f-${reference}.pdf`],
      ...[`${reference}/Noten ü.txt`, `${reference}/noten Ü (2).txt`, 'problems.txt'],
    ]);
    expect([(await readSheet(workbook))[2][0], parse(table)[2][0]]).toEqual([reference, reference]);
    expect(readPdf(pdf).text).toContain('Ada');
    expect(others.map(String)).toEqual(['one', 'two', expect.stringMatching(/cannot be read.*lost\.txt/s)]);
  }
});

test('a terminal sees the progress of a ZIP export rise, and then a cleared line', async () => {
  const env = { NODE_OPTIONS: '--import=data:text/javascript,process.stderr.isTTY=true' };
  const { status, stderr } = await run(makeSite(FILES), ['export', 'f', '--output', 'all.zip'], { env });
  const [before, ...lines] = stderr.split('\r\x1b[K');
  expect([status, before, lines.pop()]).toEqual([0, '', '']);
  const percents = lines.map((line) => Number(/^Exporting f (\d+)%$/.exec(line)[1]));
  expect(percents.length).toBeGreaterThan(2);
  expect(percents).toEqual(percents.toSorted((a, b) => a - b));
  expect((await exported('--output', 'all.zip')).stderr).toBe('');
});
