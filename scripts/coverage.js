// Runs the tests, or those that its arguments name, and reports which lines of the server's source they have run.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './sources.js';

const run = (script, ...args) =>
  spawnSync(process.execPath, [join('node_modules', script), ...args], { cwd: ROOT, stdio: 'inherit' }).status;

/** A file that has only types is built as `export {}`, and would count as never run. */
const filesWithoutCode = () =>
  readdirSync(join(ROOT, 'dist'), { recursive: true })
    .map((file) => join('dist', file))
    .filter((file) => file.endsWith('.js') && /^export \{\};$/m.test(readFileSync(join(ROOT, file), 'utf8')));

process.env.MEASURE_COVERAGE = 'yes';
rmSync(join(ROOT, 'coverage'), { recursive: true, force: true });
const ofTests = run('vitest/vitest.mjs', 'run', ...process.argv.slice(2));
const ofReport = run('c8/bin/c8.js', 'report', ...filesWithoutCode().map((file) => `--exclude=${file}`));
console.log('coverage/index.html shows each line.');
process.exitCode = ofTests === 0 && ofReport === 0 ? 0 : 1;
