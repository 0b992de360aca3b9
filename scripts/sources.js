import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** What a build is made from, and whether the present build still matches that. */

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The templates count, since the style sheets are cut down to the classes that they use. */
export const SOURCES = ['src', 'views', 'plugins', 'public/styles', 'scripts', 'package.json', 'tsconfig.json'];

const NOTE = join(ROOT, 'dist/built-from');

/** Editors keep their locks, swap files and backups beside the files that are open. */
export const isSource = (name) => !/^[.#]|~$/.test(name);

/** The files and folders at and below a path. */
export function pathsAt(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [{ path, isFolder: false }] : [];
  const names = readdirSync(path).filter(isSource).sort();
  return [{ path, isFolder: true }, ...names.flatMap((name) => pathsAt(join(path, name)))];
}

export function digestOfSources() {
  const hash = createHash('sha256');
  for (const { path, isFolder } of SOURCES.flatMap((name) => pathsAt(join(ROOT, name))))
    if (!isFolder) hash.update(`${path.slice(ROOT.length)}\0`).update(readFileSync(path));
  return hash.digest('hex');
}

export const noteBuild = (digest) => writeFileSync(NOTE, digest);

export const isBuildCurrent = () =>
  existsSync(NOTE) &&
  existsSync(join(ROOT, 'public/_assets/manifest.json')) &&
  readFileSync(NOTE, 'utf8') === digestOfSources();
