import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodePath } from '../definition/form.ts';
import { type FoundFile, findInside, isPublic } from '../files/inside.ts';
import type { Found } from './discover.ts';

/** A plugin's `public/` is served below `/_assets/plugins/<name>/`, and nothing else of it is. */

export const findAsset = ({ folder }: Found, file: string): FoundFile | undefined =>
  findInside(join(folder, 'public'), file, isPublic);

export function assetAddress(plugin: Found, file: string): string {
  const found = findAsset(plugin, file);
  if (!found) throw new Error(`the file public/${file} is missing`);
  const version = createHash('sha256').update(readFileSync(found.path)).digest('hex').slice(0, 8);
  return `/_assets/plugins/${plugin.name}/${encodePath(file)}?v=${version}`;
}
