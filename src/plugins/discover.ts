import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { packagePath } from '../files/package.ts';
import { PlainError } from '../files/report.ts';

export interface FoundPlugin {
  name: string;
  folder: string;
  entry: string;
  origin: 'site' | 'npm' | 'built in';
}

/** `new` and `list` are commands of `formfolder plugin`. */
export const isPluginName = (name: string): boolean => /^[a-z\d][\w-]*$/i.test(name) && !/^(new|list|help)$/.test(name);

function inFolder(parent: string, origin: FoundPlugin['origin']): FoundPlugin[] {
  const names = existsSync(parent) ? readdirSync(parent).sort() : [];
  return names
    .filter(
      (name) =>
        !/^([._]|node_modules$)/.test(name) && statSync(join(parent, name), { throwIfNoEntry: false })?.isDirectory(),
    )
    .map((name) => ({ name, origin, folder: join(parent, name), entry: join(parent, name, 'index.js') }));
}

/** Node resolves imports only from the importing file, and ours may be installed elsewhere than the site's packages. */
function entryOf(folder: string): string {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  let target = manifest.exports ?? manifest.main ?? 'index.js';
  while (typeof target === 'object' && target) target = target['.'] ?? target.node ?? target.import ?? target.default;
  return join(folder, target ?? 'index.js');
}

function inPackage(name: string, root: string): FoundPlugin {
  const parents = createRequire(join(root, 'package.json')).resolve.paths(name) ?? [];
  const folder = parents.map((parent) => join(parent, name)).find((each) => existsSync(join(each, 'package.json')));
  if (!folder)
    throw new PlainError(
      `The plugin ${name} could not be loaded: it is not installed. Run \`npm install ${name}\` in ${root}.`,
    );
  return {
    name: name.replace(/^(@[^/]+\/)?(formfolder-(plugin-)?)?/, ''),
    folder,
    entry: entryOf(folder),
    origin: 'npm',
  };
}

/** Of two plugins with one name, the site's own wins over an npm package, and that over a built-in one. */
export function discoverPlugins(root: string, packages: string[]): FoundPlugin[] {
  const all = [
    ...inFolder(join(root, 'plugins'), 'site'),
    ...packages.map((name) => inPackage(name, root)),
    ...inFolder(packagePath('plugins'), 'built in'),
  ];
  return all.filter(({ name }, index) => all.findIndex((other) => other.name === name) === index);
}
