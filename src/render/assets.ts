import { readFileSync } from 'node:fs';
import { packagePath } from '../files/package.ts';

export const ASSET_FOLDER: string = packagePath('public/_assets');

let manifest: Record<string, string> | undefined;

/** The address of a built asset, such as `form.js`, with the hash of its content in it. */
export function assetPath(name: string): string {
  manifest ??= JSON.parse(readFileSync(`${ASSET_FOLDER}/manifest.json`, 'utf8')) as Record<string, string>;
  return `/_assets/${manifest[name]}`;
}
