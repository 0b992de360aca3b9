import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FolderNames } from '../../../src/admin/export/archive.ts';
import { reasonAgainstWorkbook, sheetNamesFor } from '../../../src/admin/export/xlsx.ts';
import { abstracterOf, sortKeyOf } from '../../../src/admin/inbox/abstracts.ts';
import { columnsOf } from '../../../src/admin/inbox/columns.ts';
import { searchWordsIn, viewIn } from '../../../src/admin/inbox/view.ts';
import { endOf, startOf } from '../../../src/admin/local-time.ts';
import { labelsOf, questionsIn } from '../../../src/admin/questions.ts';
import { Timeline } from '../../../src/admin/summary/timeline.ts';
import { Elements } from '../../../src/elements/registry.ts';
import { clockIn } from '../../../src/engine/clock.ts';
import { formatHistory, joinHistories, parseHistory } from '../../../src/storage/history.ts';
import { formOf, siteWith } from '../../support/compile.ts';

const iso = (moment) => new Date(moment).toISOString().slice(0, 16);

test.each([
  ['Europe/Berlin', '2026-03-29', '2026-03-28T23:00', '2026-03-29T22:00'],
  ['Europe/Berlin', '2026-10-25', '2026-10-24T22:00', '2026-10-25T23:00'],
  ['Europe/Berlin', '2026-01-05 09:30', '2026-01-05T08:30', '2026-01-05T08:31'],
  ['Pacific/Kiritimati', '2026-12-31', '2026-12-30T10:00', '2026-12-31T10:00'],
  // This day has no midnight.
  ['America/Santiago', '2026-09-06', '2026-09-06T04:00', '2026-09-07T03:00'],
])('in %s, %s lasts from %s to %s in UTC', (zone, local, start, end) => {
  expect([iso(startOf(local, clockIn(zone))), iso(endOf(local, clockIn(zone)))]).toEqual([start, end]);
});

describe('the address of a view', () => {
  const form = formOf(`meta: {storage: individual}\nform:
    name: {type: textinput}
    n: {type: numberinput}
    ok: {type: checkbox}
    day: {type: date}
    size: {type: radioset, choices: [1, {value: 2, label: Two, was: II}]}
    from: {type: month}`);
  const viewOf = (query) =>
    viewIn(new URLSearchParams(query), form, { elements: new Elements(), clock: clockIn('UTC') });

  test.each([
    ['status=new&status=Old', { filter: { statuses: ['New', 'Old', null] } }],
    ['status=DONE', { filter: { statuses: ['Done'] } }],
    ['is.ok=false&is.size=2', { filter: { facets: [{ anyOf: [false] }, { anyOf: ['2'] }] } }],
    ['is.size=II', { filter: { facets: [{ anyOf: ['2'] }] } }],
    ['min.from=2026-03-15', { filter: { facets: [{ min: '2026-03' }] } }],
    ['q="Lovelace, Ada" (', { filter: { words: ['lovelace', 'ada', '('] } }],
    ['min.n=0&max.n=', { filter: { facets: [{ facet: 'n', min: 0, max: undefined }] } }],
    ['max.day=2026-03-04', { filter: { facets: [{ facet: 'day', max: '2026-03-04T24' }] } }],
    ['until=2026-03-04', { filter: { before: Date.UTC(2026, 2, 5) } }],
    ['sort=-n', { order: { sortKey: 'n', isDescending: true } }],
    ['sort=gone', { order: { isDescending: true } }],
  ])('%s is followed', (query, view) => expect(viewOf(query)).toMatchObject({ mistakes: [], ...view }));

  test.each([
    ['since=2026-02-30', '“2026-02-30” is not a date'],
    ['until=4.3.2026', '“4.3.2026” is not a date'],
    ['min.n=1,5', '“1,5” is not a number'],
    ['is.gone=1', 'filters by “gone”'],
    ['is.name=Ada', 'filters by “name”'],
    ['is.n=1', '“N” is a number'],
    ['max.size=1', '“Size” is a choice'],
  ])('%s is a mistake', (query, words) => expect(viewOf(query).mistakes).toEqual([expect.stringContaining(words)]));
});

test.each([
  ['020 7946 0018', true],
  ['02079460018', true],
  ['+44 20 7946', true],
  ['00000-00000 0000000000', true],
  ['hymn', true],
  ['north n1', true],
  ['£1200.5', true],
  ['"Hymn" <north>', true],
  ['canon', false],
  ['true', false],
])('a search for %s finds the record: %s', (search, isFound) => {
  const form = formOf(
    'form: {tel: {type: phone, country: GB}, songs: {type: sorter, checkboxes: true, items: [Hymn, Canon]}, town: {type: radioset, choices: {n1: North}}, sum: {type: numberinput, step: any, prefix: £}}',
  );
  const songs = Object.entries({ Hymn: true, Canon: false }).map(([value, enabled]) => ({ value, enabled }));
  const record = { data: { tel: '+442079460018', songs, town: 'n1', sum: 1200.5 } };
  const { words } = abstracterOf(form, siteWith({})).abstractOfRead({ record, reference: '00000-00000' });
  expect(searchWordsIn(search).every((word) => words.includes(word))).toBe(isFound);
});

test('sort keys are in the order of their numbers, and then of their texts as people read them', () => {
  const number = fc.double({ noNaN: true });
  const property = fc.property(number, number, (a, b) => sortKeyOf(a) < sortKeyOf(b) === a < b);
  fc.assert(property, { seed: 1, numRuns: 2000 });
  const keys = [-3, 1e9, 'abel', ' Ärger', 'Berta', 'Room 9', 'room 10'].map(sortKeyOf);
  expect(keys).toEqual(keys.toSorted());
});

describe('the words for a column', () => {
  const NAME = '{type: textinput, label: Name}';
  const set = (label) => `{type: fieldset, label: ${label}, children: {name: ${NAME}}}`;
  const TABLE = `t: {type: table, repeat: 2, headers: [Hall, Attic], children: {name: ${NAME}}}`;

  test.each([
    [`a: ${set('Parent')}, b: {type: textinput, label: 'Town:'}`, ['Name', 'Town']],
    [`a: ${set('Parent')}, b: ${set('Child')}`, ['Parent › Name', 'Child › Name']],
    [`a: ${NAME}, b: ${NAME}`, ['Name (a)', 'Name (b)']],
    ['a: {type: textinput, label: Status}', ['Status (a)']],
    [`c: {type: clone, label: Guest, children: {name: ${NAME}}}`, ['Guest 1 › Name', 'Guest 2 › Name']],
    [TABLE, ['Hall › Name', 'Attic › Name']],
    ['m: {type: matrix, label: How good?, rows: {food: Food}, choices: [A, B]}', ['How good? › Food']],
  ])('%s', (elements, labels) => {
    const questions = questionsIn(formOf(`form: {${elements}}`).root, () => 2);
    expect(labelsOf(questions, ['Status'])).toEqual(labels);
  });

  test.each([
    ['c.name', ['c[0].name', 'c[1].name']],
    ['c[1].name', ['c[1].name']],
    ['t.name', ['t.COL1.name', 't.COL2.name']],
    ['t.COL2.name', ['t.COL2.name']],
    ['name', ['name']],
  ])("the list's column %s has %j", (path, picked) => {
    const form = formOf(
      `meta: {storage: individual, columns: '${path}'}\nform: {name: ${NAME}, ${TABLE}, c: {type: clone, children: {name: ${NAME}}}}`,
    );
    const answers = ['name', 'c[0].name', 'c[1].name', 't.COL1.name', 't.COL2.name'].map((each) => ({ path: each }));
    expect(columnsOf(form).map(({ pick }) => pick(answers).map((item) => item.path))).toEqual([picked]);
  });
});

test.each([
  [
    ['2026-03-01T22:59', '2026-03-01T23:00', '2026-03-04T12:00'],
    'day',
    ['2026-03-01 1', '2026-03-02 1', '2026-03-03 0'],
  ],
  [
    ['2026-01-04T12:00', '2026-01-05T12:00', '2026-03-30T12:00'],
    'week',
    ['Week of 2025-12-29 1', 'Week of 2026-01-05 1'],
  ],
  [['2025-01-01T12:00', '2025-01-31T12:00', '2026-03-01T12:00'], 'month', ['2025-01 2', '2025-02 0']],
  [['2019-06-01T12:00', '2026-03-01T12:00'], 'year', ['2019 1', '2020 0']],
])('submissions at %j are counted by the %s in Berlin', (moments, period, first) => {
  const timeline = new Timeline(clockIn('Europe/Berlin'));
  for (const moment of moments) timeline.count(Date.parse(`${moment}Z`));
  const chart = timeline.chart();
  const bars = chart.bars.map(({ text, count }) => `${text} ${count}`);
  expect([chart.period, bars.slice(0, first.length), bars.at(-1).at(-1)]).toEqual([period, first, '1']);
});

test.each([
  [
    ['image.jpg', 'IMAGE.JPG', 'image.jpg'],
    ['image.jpg', 'IMAGE (2).JPG', 'image (3).jpg'],
  ],
  [
    ['..', '../a', 'a:b?.txt ', 'con.txt', '.env'],
    ['file', '.._a', 'a_b_.txt', '_con.txt', '.env'],
  ],
  [[`${'ü'.repeat(250)}.pdf`], [`${'ü'.repeat(100)}.pdf`]],
])('files in an archive get names that every system takes (case %#)', (wanted, names) => {
  const folder = new FolderNames();
  expect(wanted.map((name) => folder.take(name))).toEqual(names);
});

test('sheets get names that Excel takes', () => {
  const long = 'Who else is coming with you to the party';
  expect(sheetNamesFor(['A/B: [c]?', 'History', "'", 'x', 'X', long, long])).toEqual([
    ...['A B c', 'History 2', 'Rows', 'x', 'X 2'],
    ...['Who else is coming with you to', 'Who else is coming with you t 2'],
  ]);
});

test.each([
  [1_048_575, 16_384, undefined],
  [1_048_576, 1, expect.stringContaining('“Guests” would have 1,048,577 rows')],
  [1, 16_385, expect.stringContaining('“Guests” would have 16,385 columns')],
])('a sheet of %i rows below its %i headings', (rowCount, columns, reason) => {
  expect(reasonAgainstWorkbook([{ name: 'Guests', rowCount, headings: Array(columns).fill('') }])).toEqual(reason);
});

describe('history.yaml', () => {
  test('gives back any text', () => {
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('null', '007', ' a\n\u00a0 b: c\n', '# x', 'true'),
    );
    const property = fc.property(text, text, (status, remark) => {
      const entries = [{ at: 5, status, remark }];
      expect(parseHistory(formatHistory(entries))).toEqual(entries);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test.each([
    ["# formfolder history 1\n- at: '2026-03-04T09:30:12.000Z'\n  status: Done\n  note: Paid\n", 1],
    ['\ufeff# formfolder history 1\r\n- at: 2026-03-04T09:30:12Z\r\n  status: Done\r\n  note: Paid\r\n', 1],
    ['# formfolder history 1\n', 0],
  ])('%j is read', (text, count) => {
    const entry = { at: Date.UTC(2026, 2, 4, 9, 30, 12), status: 'Done', remark: 'Paid' };
    expect(parseHistory(Buffer.from(text))).toEqual(Array(count).fill(entry));
  });

  test.each([
    ['# formfolder history 2\n- a', 'a newer formfolder'],
    ['status: Done', 'a list is expected'],
    ['- status: Done', 'entry 1 must have a time'],
    ['- {at: 3, status: Done}', 'entry 1 must have a time'],
    ['- {at: 2026-03-04, notes: lost}', 'entry 1 must have'],
    ['- {at: "2026', 'history.yaml cannot be read'],
  ])('%j is refused', (text, reason) => expect(() => parseHistory(Buffer.from(text))).toThrow(reason));

  test('two are joined in the order of time, with each entry once', () => {
    const [a, b, c] = [1, 2, 3].map((at) => ({ at, remark: `note ${at}` }));
    expect(parseHistory(joinHistories(formatHistory([a, c]), formatHistory([a, b])))).toEqual([a, b, c]);
  });
});
