import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodePath } from '../definition/form.ts';
import { variablesIn, wordsIn } from '../definition/style-names.ts';
import { type FoundFile, findInside, isPublic } from '../files/inside.ts';
import type { FoundPlugin } from './discover.ts';

/** A plugin's `public/` is served below `/_assets/plugins/<name>/`, and nothing else of it is. */

export const findAsset = ({ folder }: FoundPlugin, file: string): FoundFile | undefined =>
  findInside(join(folder, 'public'), file, isPublic);

export interface PluginAsset {
  address: string;
  /** The classes and CSS variables that it may use. */
  styleNames: string[];
}

export function readAsset(plugin: FoundPlugin, file: string, kind: 'style' | 'script'): PluginAsset {
  const found = findAsset(plugin, file);
  if (!found) throw new Error(`the file public/${file} is missing`);
  const bytes = readFileSync(found.path);
  const version = createHash('sha256').update(bytes).digest('hex').slice(0, 8);
  // A script can give an element any class that it has the word for. A style sheet can only use variables.
  const names = (kind === 'script' ? wordsIn : variablesIn)(bytes.toString());
  return {
    address: `/_assets/plugins/${plugin.name}/${encodePath(file)}?v=${version}`,
    styleNames: [...new Set(names)],
  };
}
