import { existsSync } from 'node:fs';
import { readdir, readFile, stat, utimes } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { ignoreMissing, writeDurably } from '../../files/durable.ts';
import { findInside } from '../../files/inside.ts';
import { contentOfFile } from '../content.ts';
import { EDITS } from '../edits.ts';
import { HISTORY } from '../history.ts';
import type { Content, FormFolder, Own, Receipt } from '../store.ts';
import type { PackedRecord, Portable } from '../transfer.ts';
import { folderOf } from './listing.ts';
import { VALUES } from './record-folder.ts';
import type { FileStore } from './store.ts';

/** The files below `folder` that `wanted` accepts, by their paths. */
async function filesIn(
  folder: string,
  wanted: (path: string) => boolean = () => true,
  below = '',
): Promise<Map<string, Content>> {
  const paths = ((await readdir(join(folder, below)).catch(ignoreMissing)) ?? []).map((name) => below + name);
  return new Map(
    paths.flatMap((path): [string, Content][] => {
      const found = findInside(folder, path, wanted);
      return found ? [[path, contentOfFile(found)]] : [];
    }),
  );
}

/** Beside `uploads/`, a record has the copies of its earlier versions, and the files that formserver 1 kept beside it. */
async function filesOfRecord(folder: string, yaml: Buffer): Promise<Map<string, Content>> {
  const text = yaml.toString();
  const isOwn = (name: string): boolean =>
    /^values\.(original|replaced)\b/.test(name) ||
    (!/^(config|live|values)\.ya?ml$/.test(name) &&
      ![HISTORY, EDITS].includes(name) &&
      (/_\d+(\.\w+)?$/.test(name) || text.includes(name)));
  return new Map([...(await filesIn(folder, isOwn)), ...(await filesIn(folder, undefined, 'uploads/'))]);
}

async function addFiles(folder: string, files: Map<string, Content>): Promise<void> {
  for (const [name, content] of files) {
    const path = resolve(folder, name);
    if (path.startsWith(folder + sep) && !existsSync(path)) await writeDurably(path, content.open());
  }
}

const folderOfAny = (form: FormFolder, own: Own): string => (own.hash ? folderOf(form, own) : form.folder);

export class PortableFiles implements Portable {
  /** `folders` are the folders that could be forms. */
  constructor(
    readonly store: FileStore,
    private readonly folders: FormFolder[],
  ) {}

  async forms(): Promise<FormFolder[]> {
    return this.folders;
  }

  /** With any other storage, `values.yaml` only pre-fills, and is deployed with the definition. */
  holdsAnswersOf(form: FormFolder): boolean {
    return storageModeOf(form).sharesOneRecord;
  }

  async sharedRecord(form: FormFolder): Promise<PackedRecord | undefined> {
    const path = join(form.folder, VALUES);
    const yaml = await readFile(path).catch(ignoreMissing);
    return yaml && { hash: '', yaml, savedAt: Math.round((await stat(path)).mtimeMs) };
  }

  filesOf(form: FormFolder, record: PackedRecord): Promise<Map<string, Content>> {
    return filesOfRecord(folderOfAny(form, record), record.yaml);
  }

  async putRecord(form: FormFolder, record: PackedRecord, files: Map<string, Content>): Promise<void> {
    const write = async (folder: string): Promise<void> => {
      await addFiles(folder, files);
      if (record.edits) await writeDurably(join(folder, EDITS), record.edits);
      await writeDurably(join(folder, VALUES), record.yaml);
      await utimes(join(folder, VALUES), new Date(), new Date(record.savedAt));
    };
    await (record.hash ? this.store.submissions.restore(form, record, write) : write(form.folder));
  }

  addFiles(form: FormFolder, own: Own, files: Map<string, Content>): Promise<void> {
    return addFiles(folderOfAny(form, own), files);
  }

  async *receipts(): AsyncGenerator<Receipt> {
    for (const key of (await filesIn(this.store.receipts)).keys()) {
      const receipt = await this.store.receipt(key);
      if (receipt) yield receipt;
    }
  }

  async putReceipt({ key, digest }: Receipt): Promise<void> {
    if (!(await this.store.receipt(key))) await writeDurably(join(this.store.receipts, key), digest);
  }

  staged(): Promise<Map<string, Content>> {
    return filesIn(this.store.staging.folder);
  }

  putStaged(name: string, content: Content): Promise<void> {
    return writeDurably(join(this.store.staging.folder, name), content.open());
  }
}
