import { readFileSync } from 'node:fs';
import { packagePath } from '../files/package.ts';

export const ASSET_FOLDER: string = packagePath('public/_assets');

/** One of the files of data that the build leaves beside the assets. */
export const readBuiltJson = <T>(name: string): T => JSON.parse(readFileSync(`${ASSET_FOLDER}/${name}`, 'utf8'));

let manifest: Record<string, string> | undefined;

/** The address of a built asset, such as `form.js`, with the hash of its content in it. */
export function assetPath(name: string): string {
  manifest ??= readBuiltJson<Record<string, string>>('manifest.json');
  return `/_assets/${manifest[name]}`;
}
