// Checks that imports point one way. The order is that of the table in docs/architecture.md, and is stated nowhere else.
import { readFileSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pathsAt, ROOT } from './sources.js';

const IMPORT = /(?:\bfrom |\bimport\(?\s*)'([^'\n]+)'/g;

const RUNS_IN_BROWSER = /^(client\/|engine\/|elements\/(.*\/)?(value|widget|main-values|browser\/.+)\.ts$)/;
/** A family's helpers may serve both sides. Its `index.ts` is the server's. */
const HELPER_OF_FAMILY = /^elements\/.+\/(?!index\.ts$)[^/]+$/;

export function orderInDocs() {
  const page = readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8');
  const [, section] = /^## Source\n(.*?)^## /ms.exec(page);
  return Array.from(section.matchAll(/^\| `(\w+)` \|/gm), ([, folder]) => folder);
}

function complaintAbout(file, specifier, order) {
  const isOurs = specifier.startsWith('.');
  const target = isOurs ? posix.join(posix.dirname(file), specifier) : specifier;
  const suitsBrowser = isOurs
    ? RUNS_IN_BROWSER.test(target) || HELPER_OF_FAMILY.test(target)
    : !/^(node:|zod$)/.test(target);
  if (RUNS_IN_BROWSER.test(file) && !suitsBrowser) return 'the browser runs this file, and cannot load that one';
  if (!isOurs) return file.startsWith('engine/') ? 'the engine uses no packages' : undefined;
  const [from, to] = [file, target].map((path) => path.split('/')[0]);
  if (from === to || from === 'client') return undefined;
  if (to === 'client') return 'the server cannot load the script of the browser';
  // A file directly in src/ stands above all folders.
  if (file.includes('/') && !order.includes(from)) return `the table in docs/architecture.md has no row for ${from}`;
  return order.indexOf(to) > order.indexOf(from) ? undefined : `${to} is not below ${from} in docs/architecture.md`;
}

/** `file` is a path below `src/`. */
export function wrongImports(file, source, order) {
  return Array.from(source.matchAll(IMPORT)).flatMap(({ 1: specifier, index }) => {
    const complaint = complaintAbout(file, specifier, order);
    const line = source.slice(0, index).split('\n').length;
    return complaint ? [`src/${file}:${line}: ${specifier} must not be imported here: ${complaint}.`] : [];
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const order = orderInDocs();
  const complaints = pathsAt(join(ROOT, 'src'))
    .map(({ path }) => relative(join(ROOT, 'src'), path))
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => wrongImports(file.replaceAll('\\', '/'), readFileSync(join(ROOT, 'src', file), 'utf8'), order));
  for (const complaint of complaints) console.error(complaint);
  process.exitCode = complaints.length ? 1 : 0;
}
