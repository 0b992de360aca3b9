import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { send, signIn, siteWith } from './records.js';
import { COMMAND, inTurns, launch, MB, report, start, timed } from './support.js';

/** With room to spare, V8 collects lazily, and the peak says more of that than of what an export holds. */
const SMALL_HEAP = ['--max-old-space-size=64', '--max-semi-space-size=4'];

async function exportCost(root, format) {
  const child = launch(COMMAND, ['export', 'f', '--output', `out.${format}`], root, SMALL_HEAP);
  const peak = text(child.stdout);
  const time = await timed(() => once(child, 'exit'));
  if (child.exitCode !== 0) throw new Error(`The export as ${format} failed.`);
  return { time, memory: Number(await peak) / MB };
}

export default async function () {
  const roots = [await siteWith(50), await siteWith(5000), await siteWith(50_000)];
  const [smaller, larger] = [await exportCost(roots[1], 'csv'), await exportCost(roots[2], 'csv')];
  report('First export of 50,000, which builds the index, time; 5,000', larger.time, smaller.time, 'ms', {
    atMost: 12,
  });
  report('First export of 50,000, peak memory; 5,000', larger.memory, smaller.memory, 'MB', { atMost: 1.5 });
  for (const format of ['csv', 'xlsx', 'json']) {
    const [some, many] = [await exportCost(roots[1], format), await exportCost(roots[2], format)];
    report(`Export of 50,000 as ${format}, time; 5,000`, many.time, some.time, 'ms', { atMost: 12 });
    report(`Export of 50,000 as ${format}, peak memory; 5,000`, many.memory, some.memory, 'MB', { atMost: 1.5 });
  }
  const [shorter, longer] = [await exportCost(await siteWith(500), 'zip'), await exportCost(roots[1], 'zip')];
  report('Export of 5,000 as zip, time; 500', longer.time, shorter.time, 'ms', { atMost: 12 });
  report('Export of 5,000 as zip, peak memory; 500', longer.memory, shorter.memory, 'MB', { atMost: 1.5 });

  const [few, some, many] = await Promise.all(roots.map((root) => start(root)));
  const listOf = async (server) => {
    const get = await signIn(server);
    return () => timed(() => get('submissions/f', 'Page 1 of'));
  };
  report(
    'First page of 50,000 submissions; 5,000',
    ...(await inTurns(41, [await listOf(many), await listOf(some)])),
    'ms',
    { atMost: 1.5 },
  );
  report(
    'Send with 50,000 submissions; 50',
    ...(await inTurns(
      41,
      [many, few].map((server) => () => timed(() => send(server))),
    )),
    'ms',
    { atMost: 1.5 },
  );
  await Promise.all([few, some, many].map((server) => server.stop()));
}
