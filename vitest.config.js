import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { ROOT } from './scripts/sources.js';

const BUILT = 'test/support/built.js';

/** For coverage, tests import the same built files that the servers run, so that all counts can be added up. */
const importFromDist = {
  name: 'import-from-dist',
  enforce: 'pre',
  resolveId(specifier, importer = '') {
    const built = resolve(dirname(importer), specifier)
      .replace(join(ROOT, 'src'), join(ROOT, 'dist'))
      .replace(/\.ts$/, '.js');
    return built.startsWith(join(ROOT, 'dist')) && existsSync(built) ? built : undefined;
  },
};

/** Set by `npm run coverage`. */
const isMeasured = Boolean(process.env.MEASURE_COVERAGE);

export default defineConfig({
  plugins: isMeasured ? [importFromDist] : [],
  test: {
    setupFiles: isMeasured ? ['test/support/coverage/in-test.js'] : [],
    // Node loads the built files itself, as it does for users.
    server: { deps: { external: [new RegExp(`^${join(ROOT, 'dist')}`)] } },
    // Most tests wait for a server or a browser, so more run at once than a small machine has cores.
    maxWorkers: 3,
    // These only end a test that hangs. The longest one must fit several times over, also on a slow and busy machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 15_000 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/unit/**/*.test.ts'],
          // Loading the source once for each file would take longer than the tests.
          isolate: false,
          globalSetup: isMeasured ? [BUILT] : [],
        },
      },
      {
        extends: true,
        test: {
          name: 'system',
          include: ['test/**/*.test.ts'],
          exclude: ['test/unit/**'],
          globalSetup: [BUILT, 'test/support/engines/installed.js'],
        },
      },
    ],
  },
});
