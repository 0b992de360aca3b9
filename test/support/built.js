import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { isBuildCurrent, ROOT } from '../../scripts/sources.js';

function buildIfStale() {
  if (!isBuildCurrent()) execFileSync(process.execPath, [join(ROOT, 'scripts/build.js')], { stdio: 'inherit' });
}

/** Vitest's global set-up for the tests that run `dist/`, however they are started. */
export function setup(project) {
  buildIfStale();
  project.onTestsRerun(buildIfStale);
}
