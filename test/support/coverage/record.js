import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { Session } from 'node:inspector';

/** Notes which parts of `dist/` this process runs. Node's own NODE_V8_COVERAGE would also write all of node_modules. */

const DIST = new URL('../../../dist/', import.meta.url).href;
const FOLDER = new URL('../../../coverage/raw/', import.meta.url);

const session = new Session();
session.connect();
session.post('Profiler.enable');
session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });

export function writeCoverage() {
  session.post('Profiler.takePreciseCoverage', (_error, { result }) => {
    mkdirSync(FOLDER, { recursive: true });
    const ours = result.filter(({ url }) => url.startsWith(DIST));
    writeFileSync(new URL(`${randomUUID()}.json`, FOLDER), JSON.stringify({ result: ours }));
  });
}
