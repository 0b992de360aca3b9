import { readFileSync, statSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { flush, ignoreMissing, writeDurably } from '../../files/durable.ts';
import { pacer } from '../../files/pace.ts';
import { isShelfKey, parseShelved, type Shelved, type Shelves } from '../shelves.ts';

const ENDING = '.json';
const AT_ONCE = 8;

const keyIn = (file: string): string[] =>
  file.endsWith(ENDING) ? [file.slice(0, -ENDING.length)].filter(isShelfKey) : [];

/** A folder for each shelf, and a file for each key. */
export class FileShelves implements Shelves {
  constructor(readonly folder: string) {}

  pathOf(shelf: string, key: string): string {
    return join(this.folder, shelf, key + ENDING);
  }

  async names(): Promise<string[]> {
    const paths = (await readdir(this.folder, { recursive: true }).catch(ignoreMissing)) ?? [];
    return [
      ...new Set(paths.filter((path) => path.endsWith(ENDING)).map((path) => dirname(path).replaceAll(sep, '/'))),
    ];
  }

  async keys(shelf: string): Promise<string[]> {
    return ((await readdir(join(this.folder, shelf)).catch(ignoreMissing)) ?? []).flatMap(keyIn).sort();
  }

  async read<Value>(shelf: string, keys?: string[]): Promise<Map<string, Value>> {
    const [values, pace] = [new Map<string, Value>(), pacer()];
    for (const key of keys?.filter(isShelfKey) ?? (await this.keys(shelf))) {
      const path = this.pathOf(shelf, key);
      // `existsSync` would take a folder that may not be read for an empty one, and so an ended sign-in for a live one.
      const isThere = statSync(path, { throwIfNoEntry: false })?.isFile();
      if (isThere) values.set(key, parseShelved(readFileSync(path, 'utf8'), path));
      await pace();
    }
    return values;
  }

  async put(entries: Shelved[]): Promise<void> {
    const write = ({ shelf, key, value }: Shelved): Promise<void> =>
      writeDurably(this.pathOf(shelf, key), JSON.stringify(value));
    for (let start = 0; start < entries.length; start += AT_ONCE)
      await Promise.all(entries.slice(start, start + AT_ONCE).map(write));
  }

  async remove(shelf: string, keys: string[]): Promise<void> {
    for (const key of keys.filter(isShelfKey)) await rm(this.pathOf(shelf, key), { force: true });
    await flush(join(this.folder, shelf)).catch(ignoreMissing);
  }
}
