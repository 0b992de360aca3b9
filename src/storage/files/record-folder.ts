import { existsSync, readFileSync, statSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode, flush, ignoreMissing, isMissing, makeFolder, TEMPORARY } from '../../files/durable.ts';
import { findInside, isFormData } from '../../files/inside.ts';
import { Stamps } from '../../files/stamps.ts';
import { contentOfFile } from '../content.ts';
import { EDITS } from '../edits.ts';
import { HISTORY } from '../history.ts';
import { type Change, type Content, FILE_KEY, type StoredRecord } from '../store.ts';
import { keysIn, parseValues, revisionOf, UnreadableRecord } from '../values-file.ts';
import { removeOlderThan } from './staging.ts';
import { placeContent, type Transaction } from './transaction.ts';

/** A record on disk: a folder with `values.yaml` and `uploads/`. */

export const VALUES = 'values.yaml';

/** A stored path may have been typed by a person, or be a name that someone gave an upload in formserver. */
const isRecordFile = (name: string): boolean =>
  ![HISTORY, EDITS].includes(name.toLowerCase()) &&
  !isFormData(name) &&
  !/(^|\/)submissions\/|.\/uploads\//i.test(name);

export function readRecord(folder: string, stamps?: Stamps): StoredRecord | undefined {
  const path = join(folder, VALUES);
  let bytes: Buffer;
  try {
    stamps?.watch(path);
    bytes = readFileSync(path);
  } catch (error) {
    if (isMissing(error)) return undefined;
    const message = `This file cannot be read (${errorCode(error)}).`;
    throw new UnreadableRecord({ file: path, line: 1, column: 1, severity: 'error', message, source: '' });
  }
  const file = async (name: string): Promise<Content | undefined> => {
    const found = findInside(folder, name, isRecordFile);
    return found && contentOfFile(found);
  };
  let revision: string | undefined;
  return {
    ...parseValues(bytes, path),
    file,
    get revision() {
      revision ??= revisionOf(bytes);
      return revision;
    },
    get savedAt() {
      return statSync(path).mtimeMs;
    },
  };
}

/** The `values.yaml` of each form, parsed once for each change. */
export class FormValues {
  private readonly known: Map<string, { stamps: Stamps; record?: StoredRecord }> = new Map();

  get(folder: string): StoredRecord | undefined {
    let known = this.known.get(folder);
    if (!known?.stamps.current) {
      const stamps = new Stamps();
      known = { stamps, record: readRecord(folder, stamps) };
      this.known.set(folder, known);
    }
    return known.record;
  }
}

/** Keeps a copy of a file that we did not write. An earlier copy of another file is never replaced. */
export async function keepOriginal(folder: string, transaction: Transaction): Promise<void> {
  const bytes = await readFile(join(folder, VALUES));
  for (let number = 1; ; number++) {
    const path = join(folder, number === 1 ? 'values.original.yaml' : `values.original.${number}.yaml`);
    const earlier = await readFile(path).catch(ignoreMissing);
    if (earlier?.equals(bytes)) return;
    if (!earlier) return transaction.write(path, bytes, statSync(join(folder, VALUES)).mode);
  }
}

export async function placeUploads(
  folder: string,
  files: ReadonlyMap<string, Content>,
  transaction: Transaction,
): Promise<void> {
  const uploads = join(folder, 'uploads');
  const added = [...files].filter(([key]) => !existsSync(join(uploads, key)));
  if (!added.length) return;
  await makeFolder(uploads);
  for (const [key, content] of added) {
    transaction.removeOnFailure(join(uploads, key));
    await placeContent(content, join(uploads, key));
  }
  await flush(uploads);
}

export async function prepareRecord(
  folder: string,
  record: NonNullable<Change['record']>,
  transaction: Transaction,
): Promise<void> {
  await placeUploads(folder, record.files, transaction);
  const path = join(folder, VALUES);
  await transaction.write(path, record.text, statSync(path, { throwIfNoEntry: false })?.mode);
}

/** Clears away what a crash left half-written, and gives the uploads that `text` no longer refers to. */
export async function tidyRecord(folder: string, text: string): Promise<[key: string, path: string][]> {
  const uploads = join(folder, 'uploads');
  const used = keysIn(text);
  await Promise.all([folder, uploads].map((each) => removeOlderThan(each, 0, TEMPORARY)));
  const names = (await readdir(uploads).catch(ignoreMissing)) ?? [];
  return names.filter((name) => FILE_KEY.test(name) && !used.has(name)).map((name) => [name, join(uploads, name)]);
}
