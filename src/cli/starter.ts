import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { packagePath } from '../files/package.ts';

/** Writes the files of the package's `starter/` folder into a site. Nothing that is there is ever replaced. */

export function writeUnlessThere(target: string, text: string): boolean {
  const shown = relative('.', target);
  if (existsSync(target)) {
    console.log(`Kept     ${shown}`);
    return false;
  }
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, text);
  console.log(`Created  ${shown}`);
  return true;
}

export function writeStarter(name: string, target: string, values: Record<string, string> = {}): boolean {
  const text = readFileSync(packagePath(`starter/${name}`), 'utf8');
  return writeUnlessThere(
    target,
    text.replace(/__([A-Z_]+?)__/g, (whole, key: string) => values[key] ?? whole),
  );
}

/** The way from a form's folder to the JSON Schema. A package outside the site may move, so the site then gets a copy. */
export function schemaPath(root: string, folder: string): string {
  const installed = [
    join(root, 'node_modules/formfolder/dist/config.schema.json'),
    join(root, 'dist/config.schema.json'),
  ];
  let path = installed.find(existsSync);
  if (!path) {
    path = join(root, 'conf/config.schema.json');
    mkdirSync(dirname(path), { recursive: true });
    copyFileSync(packagePath('dist/config.schema.json'), path);
  }
  return relative(folder, path).replaceAll(sep, '/');
}
