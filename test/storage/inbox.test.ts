import { hash as digest } from 'node:crypto';
import { readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { selectionOf } from '../../src/admin/inbox/abstracts.ts';
import { viewIn } from '../../src/admin/inbox/view.ts';
import { SelectedRecords } from '../../src/admin/selected.ts';
import { openSite } from '../../src/site/site.ts';
import { nameOfRecord } from '../../src/storage/files/listing.ts';
import { formatHistory, parseHistory } from '../../src/storage/history.ts';
import { openStore } from '../../src/storage/open.ts';
import { formatValues } from '../../src/storage/values-file.ts';
import { addToHistory } from '../../src/submission/records/history.ts';
import { SILENT } from '../support/compile.ts';
import { sql, usePostgres } from '../support/postgres.ts';
import { makeSite } from '../support/server.ts';

const postgres = usePostgres();
const FORM = `
  meta: {storage: individual, columns: [name, sum]}
  form:
    name: {type: textinput}
    sum: {type: numberinput, step: any}
    pets: {type: checklist, choices: {c: Cat, d: Dog, f: Fish}}
    guests: {type: clone, children: {age: {type: numberinput}}}
`;
const STATUSES = [undefined, 'Done', 'New', 'In progress', 'Retired'];
const dayOf = (moment) => new Date(moment).toISOString().slice(0, 10);

/** Three records share each moment, and every field is unanswered in some. */
const recordNumbered = (number) => ({
  hash: digest('sha256', `${number}`).slice(0, 32),
  sentAt: Date.UTC(2026, 0, 1) + Math.floor(number / 3) * 5 * 3_600_000,
  status: STATUSES[number % 5],
  data: {
    ...(number % 7 && { name: ['ada', 'bo', 'cy', 'bo ada'][number % 4] }),
    ...(number % 11 && { sum: ((number * 37) % 41) / 2 - 5 }),
    pets: [[], ['c'], ['c', 'd'], ['d'], ['f'], ['d', 'f']][number % 6],
    guests: Array.from({ length: number % 3 }, (_guest, row) => ({ age: (number + 5 * row) % 9 })),
  },
});

describe.each(['files', 'PostgreSQL'])('the index in %s', (kind) => {
  const isFiles = kind === 'files';

  async function open(count) {
    const folder = makeSite({ 'data/f/config.yaml': FORM, 'conf/settings.local.yaml': 'settings: {timeZone: UTC}' });
    const env = isFiles ? {} : await postgres.environment();
    const site = openSite({ root: folder.root, env, log: SILENT });
    const store = await openStore(site.settings);
    onTestFinished(() => store.close());
    const form = () => site.catalogue.get('f').form;
    const pathOf = (record) => `data/f/submissions/${nameOfRecord(record)}`;
    const inDatabase = (text, values) => store.database.query(text, values);
    /** These three go past the store, as a person does. */
    const byHand = {
      add: async ({ hash, sentAt, data }) =>
        isFiles
          ? folder.write(`${pathOf({ hash, sentAt })}/values.yaml`, formatValues(data))
          : inDatabase("insert into formfolder_records values ('f', $1, $2, 0, '', $3)", [
              hash,
              sentAt,
              Buffer.from(formatValues(data)),
            ]),
      edit: async (record, data) =>
        isFiles
          ? byHand.add({ ...record, data })
          : inDatabase('update formfolder_records set yaml = $2 where hash = $1', [
              record.hash,
              Buffer.from(formatValues(data)),
            ]),
      remove: async (record) =>
        isFiles
          ? rmSync(folder.path(pathOf(record)), { recursive: true })
          : inDatabase('delete from formfolder_records where hash = $1', [record.hash]),
    };
    const records = Array.from({ length: count }, (_record, number) => recordNumbered(number));
    for (const record of records) await byHand.add(record);
    for (const record of records.filter(({ status }) => status)) {
      const history = formatHistory([{ at: 1, status: record.status }]);
      if (isFiles) folder.write(`${pathOf(record)}/history.yaml`, history);
      else await store.submissions.changeHistory(form(), record.hash, () => history);
    }
    const ask = (query, isThorough = false) => {
      const { filter, order, mistakes } = viewIn(new URLSearchParams(query), form(), site);
      expect(mistakes).toEqual([]);
      return [{ ...selectionOf(form(), filter, site), isThorough }, order];
    };
    const found = async (query, isThorough?) => (await store.inbox.page(...ask(query, isThorough), 0, 9999)).hashes;
    const read = async (query, parts) => {
      const all = [];
      for await (const batch of store.inbox.read(ask(query)[0], parts)) all.push(...batch);
      return all;
    };
    const indexFiles = () => folder.list('data/f/submissions/.index').map(folder.path);
    const stored = async () =>
      isFiles
        ? indexFiles()
            .map((path) => readFileSync(path, 'utf8'))
            .join()
        : JSON.stringify(await inDatabase('select words, remark_words, exported from formfolder_records'));
    return { folder, env, site, store, form, records, byHand, ask, found, read, indexFiles, stored };
  }

  test('gives what a look at every record gives, for any view', async () => {
    const { store, form, records, ask, read } = await open(620);
    const maybe = (...values) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 });
    const views = fc.record({
      q: maybe('ada', 'ADA bo', 'fish', '%'),
      status: maybe('New', 'Done', 'Retired'),
      since: maybe('2026-01-09'),
      until: maybe('2026-02-01'),
      'is.pets': maybe('c', 'd'),
      'min.sum': maybe(-1.5, 0),
      'max.sum': maybe(0, 9),
      'min.guests.age': maybe(7),
      sort: fc.constantFrom('_sent', '-_sent', 'name', '-name', 'sum', '-sum', '_status', '-_status'),
    });
    const meets = (view, { data, status = 'New', sentAt }) =>
      [
        [
          view.q,
          (q) =>
            q
              .toLowerCase()
              .split(' ')
              .every((word) => `${data.name} ${data.pets.includes('f') && 'fish'}`.includes(word)),
        ],
        [view.status, (wanted) => status === wanted],
        [view.since, (day) => dayOf(sentAt) >= day],
        [view.until, (day) => dayOf(sentAt) <= day],
        [view['is.pets'], (pet) => data.pets.includes(pet)],
        [view['min.sum'], (least) => data.sum >= least],
        [view['max.sum'], (most) => data.sum <= most],
        [view['min.guests.age'], (least) => data.guests.some(({ age }) => age >= least)],
      ].every(([given, holds]) => given === undefined || holds(given));
    const compare = (a, b) => Number(a > b) - Number(a < b);
    const oldestFirst = records.toSorted((a, b) => a.sentAt - b.sentAt || compare(a.hash, b.hash));
    const inOrder = (sort, some) => {
      const [column, direction] = sort[0] === '-' ? [sort.slice(1), -1] : [sort, 1];
      if (column === '_sent') return direction > 0 ? some : some.toReversed();
      const keyOf = ({ data, status = 'New' }) =>
        column === '_status' ? ['New', 'In progress', 'Done', 'Retired'].indexOf(status) : data[column];
      const isLast = (record) => keyOf(record) === undefined;
      return some.toReversed().sort((a, b) => isLast(a) - isLast(b) || direction * compare(keyOf(a), keyOf(b)));
    };
    const hashesOf = (some) => some.map(({ hash }) => hash);
    let withResults = 0;
    const property = fc.asyncProperty(views, fc.nat(619), async (view, number) => {
      const query = Object.entries(view).filter(([, value]) => value !== undefined);
      const selected = oldestFirst.filter((record) => meets(view, record));
      const expected = hashesOf(inOrder(view.sort, selected));
      withResults += Number(expected.length > 3);
      expect(await store.inbox.page(...ask(query), 2, 600)).toEqual({
        total: expected.length,
        hashes: expected.slice(2, 602),
      });
      expect(hashesOf(await read(query, ['outline']))).toEqual(hashesOf(selected));
      const { hash } = records[number];
      const beside = hashesOf(
        inOrder(
          view.sort,
          oldestFirst.filter((record) => record.hash === hash || meets(view, record)),
        ),
      );
      const [previous, next] = [-1, 1].map((step) => beside[beside.indexOf(hash) + step]);
      expect(await store.inbox.around(...ask(query), hash)).toEqual({ previous, next });
    });
    await fc.assert(property, { seed: 1, numRuns: 60, examples: [[{ sort: '-_sent' }, 0]] });
    expect(withResults).toBeGreaterThan(20);
    const [named, ofNamed] = [hashesOf(oldestFirst).slice(10, 610), []];
    for await (const batch of store.inbox.read({ ...ask('')[0], filter: { hashes: named.toReversed() } }, ['outline']))
      ofNamed.push(...hashesOf(batch));
    expect(ofNamed).toEqual(named);
    expect(await store.inbox.statusCounts(form())).toEqual(new Map(STATUSES.map((status) => [status ?? null, 124])));
  });

  test('notices what is added, edited and removed by hand, and a changed definition', async () => {
    const { folder, records, byHand, found, stored } = await open(20);
    const added = {
      ...recordNumbered(4000),
      sentAt: records[7].sentAt + 1,
      data: { name: 'Zed\0\ud800', pets: ['c'] },
    };
    expect(await found('q=zed')).toEqual([]);
    await byHand.add(added);
    expect(await found('q=zed&is.pets=c&sort=name')).toEqual([added.hash]);
    await byHand.edit(added, { name: 'Yan', pets: ['x'] });
    expect([await found('q=zed', true), await found('q=yan')]).toEqual([[], [added.hash]]);
    folder.write('data/f/config.yaml', FORM.replace('{c: Cat, d: Dog, f: Fish}', '[{value: r, label: Rat, was: x}]'));
    expect([await found('is.pets=r'), await found('q=rat')]).toEqual([[added.hash], [added.hash]]);
    await byHand.remove(added);
    expect(await found('q=yan')).toEqual([]);
    expect(await stored()).not.toMatch(/yan/i);
  });

  test('forgets a deleted record and its notes at once', async () => {
    const { store, form, records, byHand, found, stored } = await open(20);
    const { hash } = records[5];
    await byHand.edit(records[5], { name: 'Quentin' });
    await addToHistory(form(), hash, { remark: 'Owes a fee' }, store);
    expect(await found('q=quentin+fee')).toEqual([hash]);
    expect(await stored()).toMatch(/^(?=.*quentin)(?=.*owes)/s);
    await store.submissions.remove(form(), hash);
    expect(await stored()).not.toMatch(/quentin|owes/i);
    expect(await addToHistory(form(), hash, { remark: 'Late' }, store)).toBeUndefined();
    expect(await found('')).toHaveLength(19);
  });

  test('gives the same when it is damaged', async () => {
    const { folder, env, read, indexFiles } = await open(20);
    const everything = () => read('', ['status', 'facets', 'outline', 'exported']);
    const before = (await everything()).map(({ hash, status, facets, exported }) => ({
      hash,
      status,
      facets,
      exported,
    }));
    const eachFile = (damage) => () => indexFiles().map(damage);
    const index = folder.path('data/f/submissions/.index');
    const damages = isFiles
      ? [
          eachFile((path) =>
            writeFileSync(
              path,
              readFileSync(path, 'latin1').replace(/Cat|Done/, (word) => `R${word.slice(1)}`),
              'latin1',
            ),
          ),
          eachFile((path) => truncateSync(path, 300)),
          eachFile((path) => writeFileSync(path, '')),
          () => rmSync(index, { recursive: true }),
          () => [rmSync(index, { recursive: true }), writeFileSync(index, 'no folder')],
        ]
      : ["exported = '[['", 'facets = null', "abstract_key = ''"].map(
          (change) => () => sql(env.DATABASE_URL, `update formfolder_records set ${change}`),
        );
    for (const damage of damages) {
      await damage();
      expect(await everything()).toMatchObject(before);
      if (isFiles) expect(indexFiles().length).toBeGreaterThan(1);
    }
  });

  test('keeps an export to the records that it began with, while statuses change', async () => {
    const { site, store, form, records, ask } = await open(3);
    const selected = new SelectedRecords(form(), ask('status=Done')[0].filter, site, store);
    await selected.freeze();
    await addToHistory(form(), records[0].hash, { status: 'Done' }, store);
    await addToHistory(form(), records[1].hash, { status: 'New' }, store);
    const hashes = [];
    for await (const { hash } of selected.reads()) hashes.push(hash);
    expect(hashes).toEqual([records[1].hash]);
  });

  test('loses no note when many are added at once', async () => {
    const { store, form, records } = await open(1);
    const remarks = Array.from({ length: 12 }, (_remark, number) => `Note ${number}`);
    await Promise.all(remarks.map((remark) => addToHistory(form(), records[0].hash, { remark }, store)));
    const history = parseHistory((await store.submissions.find(form(), records[0].hash)).history());
    expect(history.map(({ remark }) => remark).sort()).toEqual(remarks.sort());
  });

  test.runIf(isFiles)('notices by the hourly sweep what was done by hand while the server wrote', async () => {
    const { store, form, records, byHand, found } = await open(2);
    const [written, added] = [recordNumbered(30), recordNumbered(60)];
    await store.submissions.restore(form(), written, async () => {
      for (const record of [written, added]) await byHand.add(record);
      await byHand.remove(records[0]);
    });
    await store.submissions.tidy(form());
    expect(await found('')).toEqual([added.hash, written.hash, records[1].hash]);
  });

  test.runIf(isFiles)(
    'of a large form follows new statuses at once, and edits by hand after the hourly sweep',
    async () => {
      const { store, form, records, byHand, found, stored } = await open(1005);
      const countOfDone = async () => (await store.inbox.statusCounts(form())).get('Done');
      expect([await countOfDone(), await found('q=quentin')]).toEqual([201, []]);
      await addToHistory(form(), records[0].hash, { status: 'Done' }, store);
      expect([await countOfDone(), (await found('status=Done')).length]).toEqual([202, 202]);
      await byHand.edit(records[500], { name: 'Quentin' });
      await store.submissions.tidy(form());
      expect(await found('q=quentin')).toEqual([records[500].hash]);
      await byHand.remove(records[500]);
      await store.submissions.tidy(form());
      expect(await stored()).not.toMatch(/quentin/i);
    },
  );
});
