import { once } from 'node:events';
import { mixedEntries, mixedForm } from './forms.js';
import { COMMAND, here, inTurns, launch, MB, makeSite, median, report, start, timed, times } from './support.js';

const text = async (url, init) => (await fetch(url, init)).text();
const formsOf = (count, fields) =>
  Object.fromEntries(times(count, (index) => [`data/f${index}/config.yaml`, mixedForm(fields, { listed: true })]));

/** Does `work` once on each of three fresh servers, which a small form has warmed. Memory is what the heap keeps. */
async function cost(files, work) {
  const runs = [];
  for (let round = 0; round < 3; round++) {
    const server = await start(makeSite({ 'data/warm/config.yaml': mixedForm(10), ...files }));
    await text(`${server.url}/warm`);
    await text(`${server.url}/warm`, { method: 'POST', body: new URLSearchParams(mixedEntries(10, 1, true)) });
    const before = await server.memory();
    const time = await timed(() => work(server.url));
    runs.push({ time, memory: ((await server.memory()).heap - before.heap) / MB });
    await server.stop();
  }
  return { time: median(runs.map(({ time }) => time)), memory: median(runs.map(({ memory }) => memory)) };
}

const ROWS = {
  form: {
    rows: { type: 'clone', children: mixedForm(10).form.s0.children },
    total: { type: 'computed', expression: 'sum(rows.f2)' },
  },
};

const GROWING = {
  fields: [
    1000,
    (count) =>
      cost(formsOf(1, count), async (url) => {
        await text(`${url}/f0`);
        await text(`${url}/f0`, { method: 'POST', body: new URLSearchParams(mixedEntries(count, 1)) });
        await text(`${url}/f0`);
      }),
  ],
  rows: [
    50,
    (count) =>
      cost({ 'data/f/config.yaml': ROWS }, async (url) => {
        const entries = mixedEntries(count * 10, 1).map(([name, value]) => [
          name.replace(/^s(\d+)/, 'rows[$1]'),
          value,
        ]);
        await text(`${url}/f`, { method: 'POST', body: new URLSearchParams(entries) });
        await text(`${url}/f`);
      }),
  ],
  forms: [
    100,
    (count) =>
      cost(formsOf(count, 20), async (url) => {
        for (let index = 0; index < count; index++) await text(`${url}/f${index}`);
      }),
  ],
};

async function idleMemory(script, visited, seconds) {
  const server = await start(makeSite(formsOf(100, 20)), script);
  for (let index = 0; index < visited; index++) await text(`${server.url}/f${index}`);
  await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
  const { rss } = await server.memory();
  await server.stop();
  return rss / MB;
}

export default async function () {
  for (const [what, [usual, measure]] of Object.entries(GROWING)) {
    const [few, many] = [await measure(usual), await measure(usual * 10)];
    const work = `${(usual * 10).toLocaleString('en')} ${what}`;
    report(`${work}, time; a tenth of them`, many.time, few.time, 'ms', { atMost: 12 });
    report(`${work}, heap; a tenth of them`, many.memory, few.memory, 'MB', { atMost: 12 });
  }
  const checking = (fields) => {
    const root = makeSite(formsOf(1, fields));
    return () => timed(() => once(launch(COMMAND, ['check'], root), 'exit'));
  };
  report(
    '`check` of 1,000 fields, with start-up; 10 fields',
    ...(await inTurns(5, [checking(1000), checking(10)])),
    'ms',
  );
  // V8 keeps the room that it took for a burst of work until it has been quiet for a while.
  const [bare, fresh, used, rested] = await inTurns(3, [
    () => idleMemory(here('bare-express.js'), 0, 1),
    () => idleMemory(undefined, 0, 1),
    () => idleMemory(undefined, 100, 1),
    () => idleMemory(undefined, 100, 60),
  ]);
  report('Idle with 100 forms; bare Express', fresh, bare, 'MB', { atMost: 2 });
  report('A second after serving each of them; bare Express', used, bare, 'MB');
  report('Idle for a minute after that; bare Express', rested, bare, 'MB', { atMost: 2 });
}
