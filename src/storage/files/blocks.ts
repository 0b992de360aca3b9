import { hash as digest } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { chmod, chown, mkdir, readdir, rename, rm, unlink, writeFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { errorCode, ignoreMissing, isMissing, temporaryBeside } from '../../files/durable.ts';
import { pacer } from '../../files/pace.ts';
import { Turns } from '../turns.ts';
import { type Lists, packLists, readLists } from './lists-file.ts';

/**
 * The index in `submissions/.index/`. Records that follow one another make a block, and what is derived from a block is
 * a file that is never changed, only removed and made again. Its name says which records it covers, so one that is added
 * or removed by hand leaves it unused.
 */

const INDEX = '.index';
const LONGEST_BLOCK = 600;
/** One hash in 256. Since the records themselves say where blocks end, a new or deleted one changes only its own block. */
const ENDS_BLOCK = /Z-7f/;
/** Each Send has the last block made again, so the records after the last such end are in short ones. */
const NEWEST_BLOCK = 10;

export interface Block {
  /** The form's `submissions/`. */
  folder: string;
  names: string[];
  /** `<first time>-<last time>-<digest of the names>` */
  id: string;
}

/** One kind of thing that is derived from each record of a block. */
export interface Derivation {
  /** The ending of its files. */
  kind: string;
  /** The file of a record that it is derived from. */
  source: string;
  /** Changes with all else that it depends on. */
  key: string;
  /** A record's entry in each list. */
  derive(name: string): Iterable<[list: string, entry: unknown]>;
}

const timeIn = (name = ''): string => name.slice(0, name.indexOf('-'));

export const hasIndex = (folder: string): boolean => existsSync(join(folder, INDEX));

function blockOf(folder: string, names: string[]): Block {
  const id = [timeIn(names[0]), timeIn(names.at(-1)), digest('sha256', names.join()).slice(0, 16)].join('-');
  return { folder, names, id };
}

export function blocksOf(folder: string, sent: string[]): Block[] {
  const blocks: Block[] = [];
  let start = 0;
  for (let end = 1; end <= sent.length; end++) {
    if (end - start < LONGEST_BLOCK && !ENDS_BLOCK.test(sent[end - 1] as string)) continue;
    blocks.push(blockOf(folder, sent.slice(start, end)));
    start = end;
  }
  for (; start < sent.length; start += NEWEST_BLOCK)
    blocks.push(blockOf(folder, sent.slice(start, start + NEWEST_BLOCK)));
  return blocks;
}

/** Changes whenever the source file of one of the records does, or comes or goes. */
function stampOfSources({ folder, names }: Block, source: string): string {
  const stampOf = (name: string): string => {
    try {
      const stats = statSync([folder, name, source].join(sep), { throwIfNoEntry: false });
      return stats ? `${stats.size}:${stats.ctimeMs}` : '';
    } catch (error) {
      return `${errorCode(error)}`;
    }
  };
  return digest('sha256', names.map(stampOf).join());
}

/** A file that cannot be read just now may be readable in a moment, with the same stamp. */
function canBeRead(path: string): boolean {
  try {
    return Boolean(readFileSync(path));
  } catch (error) {
    return isMissing(error) || /^(EACCES|EISDIR)$/.test(errorCode(error) ?? '');
  }
}

async function deriveLists({ names }: Block, { derive }: Derivation): Promise<Lists> {
  const [lists, pace]: [Lists, ReturnType<typeof pacer>] = [new Map(), pacer()];
  for (const [position, name] of names.entries()) {
    for (const [listName, entry] of derive(name)) {
      const list = lists.get(listName) ?? names.map((): unknown => null);
      lists.set(listName, list);
      list[position] = entry;
    }
    await pace();
  }
  return lists;
}

/**
 * With the owner and rights of `submissions/`, so that the server can remove what another user's command has written.
 * It never brings back a `submissions/` that someone has just removed.
 */
async function makeIndexFolder(folder: string): Promise<void> {
  const path = join(folder, INDEX);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
  const { mode, uid, gid } = statSync(folder);
  await unlink(path).catch(ignoreMissing);
  await mkdir(path);
  await chown(path, process.getuid?.() === 0 ? uid : -1, gid).catch(() => undefined);
  await chmod(path, mode);
}

async function save(block: Block, path: string, bytes: Buffer): Promise<void> {
  await makeIndexFolder(block.folder);
  const temporary = temporaryBeside(path);
  try {
    await writeFile(temporary, bytes);
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
}

const making: Turns = new Turns();

/** The wanted lists of a block. With `checksSources`, they are made again if someone has edited a record by hand. */
export async function listsOf(
  block: Block,
  derivation: Derivation,
  isWanted: (list: string) => boolean,
  checksSources: boolean,
): Promise<Lists> {
  const { kind, source, key } = derivation;
  const path = join(block.folder, INDEX, `${block.id}.${kind}`);
  const presentStamp = (): string => `${key} ${stampOfSources(block, source)}`;
  const isCurrent = (stamp: string): boolean =>
    checksSources ? stamp === presentStamp() : stamp.startsWith(`${key} `);
  const make = async (): Promise<Lists> => {
    const stamp = presentStamp();
    const lists = await deriveLists(block, derivation);
    if (!block.names.every((name) => canBeRead(join(block.folder, name, source)))) return lists;
    // On a disk that is full or read-only, the answer is the same, and only takes longer each time.
    await save(block, path, packLists(lists, stamp)).catch(() => undefined);
    // Whoever changed or deleted a record meanwhile has looked for this file too early.
    if (stamp !== presentStamp()) await rm(path, { force: true }).catch(() => undefined);
    return lists;
  };
  const read = (): Lists | undefined => readLists(path, isCurrent, isWanted);
  return read() ?? making.take(path, async () => read() ?? make());
}

async function removeFiles(folder: string, isRemoved: (file: string) => boolean): Promise<void> {
  for (const file of (await readdir(join(folder, INDEX)).catch(ignoreMissing)) ?? [])
    if (isRemoved(file)) await rm(join(folder, INDEX, file), { force: true, recursive: true });
}

/** Call once a record has changed or gone. Removes what may have been derived from it, of one kind or of all. */
export function forgetRecord(folder: string, name: string, kind = ''): Promise<void> {
  const time = timeIn(name);
  return removeFiles(folder, (file) => {
    const [first = '', last = ''] = file.replace(/^\./, '').split('-');
    return file.endsWith(kind) && first <= time && time <= last;
  });
}

/** Removes the files of all other blocks, which may hold answers that were deleted by hand. */
export function keepOnly(folder: string, blocks: Block[]): Promise<void> {
  const ids = new Set(blocks.map(({ id }) => id));
  return removeFiles(folder, (file) => !ids.has(file.replace(/^\./, '').replace(/\..*/, '')));
}

/** Removes the files whose records were edited by hand. */
export async function removeOutdated(
  blocks: Block[],
  { kind, source }: Pick<Derivation, 'kind' | 'source'>,
): Promise<void> {
  const pace = pacer();
  for (const block of blocks) {
    const path = join(block.folder, INDEX, `${block.id}.${kind}`);
    const isCurrent = (stamp: string): boolean => stamp.endsWith(` ${stampOfSources(block, source)}`);
    if (!readLists(path, isCurrent, () => false)) await rm(path, { force: true, recursive: true });
    await pace();
  }
}
