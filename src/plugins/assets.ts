import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodePath } from '../definition/form.ts';
import { type FoundFile, findInside, isPublic } from '../files/inside.ts';
import { noteFile } from '../render/styles/sheets.ts';
import type { FoundPlugin } from './discover.ts';

/** A plugin's `public/` is served below `/_assets/plugins/<name>/`, and nothing else of it is. */

export const findAsset = ({ folder }: FoundPlugin, file: string): FoundFile | undefined =>
  findInside(join(folder, 'public'), file, isPublic);

export function assetAddress(plugin: FoundPlugin, file: string): string {
  const found = findAsset(plugin, file);
  if (!found) throw new Error(`the file public/${file} is missing`);
  const bytes = readFileSync(found.path);
  const address = `/_assets/plugins/${plugin.name}/${encodePath(file)}?v=${createHash('sha256').update(bytes).digest('hex').slice(0, 8)}`;
  noteFile(address, bytes.toString());
  return address;
}
