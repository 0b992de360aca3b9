import { existsSync } from 'node:fs';
import { readdir, readFile, stat, utimes } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { ignoreMissing, writeDurably } from '../../files/durable.ts';
import { findInside } from '../../files/inside.ts';
import { contentOfFile } from '../content.ts';
import { type PackedDelivery, unpackAll } from '../outbox.ts';
import type { Content, FormFolder, Own, Receipt, Retentions } from '../store.ts';
import { type PackedRecord, type Portable, packVersion } from '../transfer.ts';
import { VALUES } from './record-folder.ts';
import type { FileStore } from './store.ts';
import { folderOf } from './submissions.ts';
import { versionIdIn } from './versions.ts';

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
    (!/^(config|live|values)\.ya?ml$/.test(name) && (/_\d+(\.\w+)?$/.test(name) || text.includes(name)));
  return new Map([...(await filesIn(folder, isOwn)), ...(await filesIn(folder, undefined, 'uploads/'))]);
}

async function addFiles(folder: string, files: Map<string, Content>): Promise<void> {
  for (const [name, content] of files) {
    const path = resolve(folder, name);
    if (path.startsWith(folder + sep) && !existsSync(path)) await writeDurably(path, content.open());
  }
}

export class PortableFiles implements Portable {
  /** `folders` are the folders that could be forms. */
  constructor(
    private readonly store: FileStore,
    private readonly folders: FormFolder[],
  ) {}

  get retentions(): Retentions {
    return this.store.retentions;
  }

  async forms(): Promise<FormFolder[]> {
    return this.folders;
  }

  async count(form: FormFolder): Promise<number> {
    const { sent, drafts } = await this.store.submissions.tally(form);
    return sent + drafts + Number(existsSync(join(form.folder, VALUES)));
  }

  async *records(form: FormFolder): AsyncGenerator<PackedRecord> {
    const { submissions } = this.store;
    // With any other storage, `values.yaml` only pre-fills, and is deployed with the definition.
    const shared = storageModeOf(form).sharesOneRecord ? [{ hash: '' }] : [];
    for (const owns of [shared, submissions.sent(form), submissions.drafts(form)]) {
      for await (const own of owns) {
        const record = await this.pack(form, own);
        if (record) yield record;
      }
    }
  }

  async record(form: FormFolder, hash: string): Promise<PackedRecord | undefined> {
    const own = hash ? await this.store.submissions.find(form, hash) : { hash };
    return own && this.pack(form, own);
  }

  async putRecord(form: FormFolder, record: PackedRecord, files: Map<string, Content>): Promise<void> {
    const write = async (folder: string): Promise<void> => {
      await addFiles(folder, files);
      await writeDurably(join(folder, VALUES), record.yaml);
      await utimes(join(folder, VALUES), new Date(), new Date(record.savedAt));
    };
    await (record.hash ? this.store.submissions.restore(form, record, write) : write(form.folder));
  }

  addFiles(form: FormFolder, own: Own, files: Map<string, Content>): Promise<void> {
    return addFiles(own.hash ? folderOf(form, own) : form.folder, files);
  }

  deliveries(): AsyncIterable<PackedDelivery> {
    return unpackAll(this.store.outbox);
  }

  putDelivery(delivery: PackedDelivery): Promise<void> {
    return this.store.outbox.put(delivery);
  }

  removeDelivery(id: string): Promise<void> {
    return this.store.outbox.discard(id);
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

  private async pack(form: FormFolder, { hash, sentAt }: Own): Promise<PackedRecord | undefined> {
    const folder = hash ? folderOf(form, { hash, sentAt }) : form.folder;
    const yaml = await readFile(join(folder, VALUES)).catch(ignoreMissing);
    return (
      yaml && {
        hash,
        sentAt,
        yaml,
        savedAt: Math.round((await stat(join(folder, VALUES))).mtimeMs),
        version: await packVersion(form, sentAt ? versionIdIn(folder) : undefined, this.store.submissions),
        files: () => filesOfRecord(folder, yaml),
      }
    );
  }
}
