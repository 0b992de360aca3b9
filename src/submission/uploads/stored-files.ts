import { createHash } from 'node:crypto';
import type { Elements } from '../../elements/registry.ts';
import type { Item } from '../../engine/item.ts';
import type { Attachment } from '../../engine/model.ts';
import { contentOfBytes } from '../../storage/content.ts';
import type { Content, StoredRecord } from '../../storage/store.ts';
import { fileNameOf, keyInPath, mapAttachments } from './attachments.ts';
import { decodeDataUrl } from './data-url.ts';
import { pictureEnding, safeEnding } from './file-names.ts';

/** Finds the files of a stored record, wherever this program or formserver has put them. */

/** By key. A file that has gone missing has only its path. */
export type RecordFiles = Map<string, { content?: Content; path?: string }>;

const hashOf = (source: string): string => createHash('sha256').update(source).digest('hex').slice(0, 32);

/** formserver's files have no key, so they get one that is the same each time. */
async function locate(
  { file, path, content: dataUrl = '' }: Attachment,
  record: StoredRecord | undefined,
): Promise<{ key: string; content?: Content }> {
  const bytes = decodeDataUrl(dataUrl);
  if (bytes) {
    const ending = file ? safeEnding(file) : (pictureEnding(bytes) ?? '');
    return { key: hashOf(dataUrl) + ending, content: contentOfBytes(bytes) };
  }
  const lowered = path?.replace(/\.[^.]*$/, (ending) => ending.toLowerCase());
  let content: Content | undefined;
  // formserver 1 sometimes stored the name of the file itself.
  for (const candidate of new Set([path, lowered, keyInPath(path) || file.includes('/') ? undefined : file])) {
    if (candidate) content ??= await record?.file(candidate);
  }
  return { key: keyInPath(path) ?? hashOf(`${path}\n${file}`) + safeEnding(file || (path ?? '')), content };
}

/** Gives every attachment its key, name and size. `isFromRecord` tells the items whose answers come from `record`. */
export async function findStoredFiles(
  before: Item,
  record: StoredRecord | undefined,
  elements: Elements,
  isFromRecord: (item: Item) => boolean | undefined = () => true,
): Promise<{ root: Item; files: RecordFiles }> {
  const files: RecordFiles = new Map();
  const root = await mapAttachments(before, async (attachment, item) => {
    if (!isFromRecord(item)) return { attachment };
    const { key, content } = await locate(attachment, record);
    const path = content ? undefined : (attachment.path ?? attachment.file);
    const file = fileNameOf(item, { ...attachment, key }, elements);
    files.set(key, { content, path });
    return {
      attachment: { file, key, path, size: content?.size ?? attachment.size, points: attachment.points },
      refusal: content ? undefined : { code: 'error_file_gone', file: attachment.file },
    };
  });
  return { root, files };
}
