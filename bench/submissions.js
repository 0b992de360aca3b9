import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { mixedEntries, mixedForm } from './forms.js';
import { COMMAND, inTurns, launch, MB, makeSite, PASSWORD, report, start, timed } from './support.js';

/** With room to spare, V8 collects lazily, and the peak says more of that than of what an export holds. */
const SMALL_HEAP = ['--max-old-space-size=64', '--max-semi-space-size=4'];

let serial = 0;
const send = ({ url }) =>
  fetch(`${url}/f`, { method: 'POST', redirect: 'manual', body: new URLSearchParams(mixedEntries(20, serial++)) });

/** A site with `count` copies of a record that the server itself wrote. */
async function siteWith(count) {
  const root = makeSite({ 'data/f/config.yaml': mixedForm(20, { storage: 'individual' }) });
  const folder = join(root, 'data/f/submissions');
  const first = await start(root);
  await send(first);
  await first.stop();
  const original = join(
    folder,
    readdirSync(folder).find((name) => !name.startsWith('.')),
  );
  const files = readdirSync(original).map((name) => [name, readFileSync(join(original, name))]);
  for (let number = 1; number < count; number++) {
    const time = new Date(Date.now() - number * 60_000).toISOString().replace(/[-:.]/g, '');
    const record = join(folder, `${time}-${createHash('sha256').update(`${number}`).digest('hex').slice(0, 32)}`);
    mkdirSync(record);
    for (const [name, content] of files) writeFileSync(join(record, name), content);
  }
  return root;
}

async function exportCost(root, format) {
  const child = launch(COMMAND, ['export', 'f', '--output', `out.${format}`], root, SMALL_HEAP);
  const peak = text(child.stdout);
  const time = await timed(() => once(child, 'exit'));
  if (child.exitCode !== 0) throw new Error(`The export as ${format} failed.`);
  return { time, memory: Number(await peak) / MB };
}

export default async function () {
  const roots = [await siteWith(50), await siteWith(5000), await siteWith(50_000)];
  for (const format of ['csv', 'xlsx', 'json']) {
    const [some, many] = [await exportCost(roots[1], format), await exportCost(roots[2], format)];
    report(`Export of 50,000 as ${format}, time; 5,000`, many.time, some.time, 'ms', { atMost: 12 });
    report(`Export of 50,000 as ${format}, peak memory; 5,000`, many.memory, some.memory, 'MB', { atMost: 1.5 });
  }

  const [few, some, many] = await Promise.all(roots.map((root) => start(root)));
  const listOf = async ({ url }) => {
    const { headers } = await fetch(`${url}/_admin/sign-in`, {
      method: 'POST',
      redirect: 'manual',
      body: new URLSearchParams({ password: PASSWORD }),
    });
    return () =>
      timed(async () =>
        (await fetch(`${url}/_admin/submissions/f`, { headers: { cookie: headers.get('set-cookie') } })).text(),
      );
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
