import { createHash } from 'node:crypto';
import { extname } from 'node:path';
import type { Form } from '../../definition/form.ts';
import type { Elements } from '../../elements/registry.ts';
import type { Item } from '../../engine/item.ts';
import type { Attachment, Field } from '../../engine/model.ts';
import { isField } from '../../engine/tree.ts';
import { contentOfBytes } from '../../storage/content.ts';
import { type Content, FILE_KEY, type StoredRecord } from '../../storage/store.ts';
import type { Services } from '../services.ts';
import { cleanFileName, decodeDataUrl, type Intake, pictureEnding, safeEnding } from './intake.ts';

/** Gives every attachment a key, and finds the bytes behind a key. */

/** A record's files by key. One that has gone missing has only its path. */
export type RecordFiles = Map<string, { content?: Content; path?: string }>;

export const withFiles = (root: Item): Item<Field>[] =>
  root.all().filter((item): item is Item<Field> => isField(item) && Boolean(item.raw.files?.length));

export const fileKeysIn = (root: Item): string[] =>
  withFiles(root).flatMap((item) => (item.raw.files ?? []).flatMap(({ key }) => key ?? []));

function keyInPath(path: string | undefined): string | undefined {
  const name = path?.replace(/^uploads\//, '');
  return name !== path && FILE_KEY.test(name ?? '') ? name : undefined;
}

/** A drawing has no name of its own: the one in `people[0].sign` is `people-1-sign.jpg`. */
function nameOf(item: Item<Field>, { file, key = '' }: Attachment, elements: Elements): string {
  if (!elements.inputOf(item.node).files?.pictures) return cleanFileName(file);
  const stem = item.path.replace(/\[(\d+)\]/g, (_index, row: string) => `.${Number(row) + 1}`).replaceAll('.', '-');
  return stem + extname(key);
}

async function locate(
  attachment: Attachment,
  record: StoredRecord | undefined,
): Promise<[Content | undefined, string]> {
  const { file, path, content } = attachment;
  const bytes = content === undefined ? undefined : decodeDataUrl(content);
  const hashOf = (source: string): string => createHash('sha256').update(source).digest('hex').slice(0, 32);
  if (bytes)
    return [
      contentOfBytes(bytes),
      hashOf(content as string) + (file ? safeEnding(file) : (pictureEnding(bytes) ?? '')),
    ];
  const lowered = path?.replace(/\.[^.]*$/, (ending) => ending.toLowerCase());
  let found: Content | undefined;
  // formserver 1 sometimes stored the name of the file itself.
  for (const candidate of new Set([path, lowered, keyInPath(path) || file.includes('/') ? undefined : file])) {
    if (candidate) found ??= await record?.file(candidate);
  }
  return [found, keyInPath(path) ?? hashOf(`${path}\n${file}`) + safeEnding(file || (path ?? ''))];
}

/** For items whose answers come from `record`: finds their files, wherever this or an older program put them. */
export async function identifyStored(
  items: Item<Field>[],
  record: StoredRecord | undefined,
  elements: Elements,
): Promise<RecordFiles> {
  const files: RecordFiles = new Map();
  for (const item of items) {
    const identified: Attachment[] = [];
    for (const attachment of item.raw.files ?? []) {
      const [content, key] = await locate(attachment, record);
      const path = content ? undefined : (attachment.path ?? attachment.file);
      files.set(key, { content, path });
      if (!content) item.refusal = { code: 'error_file_gone', file: attachment.file };
      const file = nameOf(item, { ...attachment, key }, elements);
      identified.push({ file, key, path, size: content?.size ?? attachment.size, points: attachment.points });
    }
    item.raw = { ...item.raw, files: identified };
  }
  return files;
}

/** Takes the files that came as data URLs. With no `intake`, a drawing stays in the page as it came. */
export async function takeInline(items: Item<Field>[], intake: Intake | undefined): Promise<void> {
  for (const item of items) {
    const files: Attachment[] = [];
    for (const attachment of item.raw.files ?? []) {
      const { content, points, file, path, key } = attachment;
      const bytes = content === undefined ? undefined : decodeDataUrl(content);
      const taken = content && bytes && (await intake?.takeInline(item.node, item.path, file, bytes, content));
      if (content === undefined) files.push({ ...attachment, path: undefined, key: key ?? keyInPath(path) });
      else if (!bytes) item.refusal = { code: 'error_data_url' };
      else if (taken && !('code' in taken)) files.push({ ...taken, points });
      else if (points && !intake && pictureEnding(bytes)) files.push({ file, size: bytes.length, content, points });
      else item.refusal = taken || { code: 'error_file_lost', file };
    }
    item.raw = { ...item.raw, files };
  }
}

/** For a page that is shown again: keeps the files that came with it. A drawing that finds no room stays in the page. */
export async function keepShown(root: Item, intake: Intake): Promise<void> {
  const holders = withFiles(root);
  const problems = await intake.keep(holders.flatMap((item) => item.raw.files ?? []));
  if (!problems.size) return;
  for (const item of holders) {
    const files: Attachment[] = [];
    for (const attachment of item.raw.files ?? []) {
      const { key = '', file, size, points } = attachment;
      const [problem, content] = [problems.get(key), intake.inline.get(key)?.url];
      if (!problem) files.push(attachment);
      else if (points && content) files.push({ file, size, content, points });
      else item.refusal = problem;
    }
    item.raw = { ...item.raw, files };
  }
  root.forget();
}

/** A key is good only for a file of this record, or one that was uploaded to this form. */
export async function findContent(
  key: string | undefined,
  form: Form,
  known: RecordFiles,
  { store }: Services,
): Promise<Content | undefined> {
  if (!key || !FILE_KEY.test(key)) return undefined;
  return known.get(key)?.content ?? (await store.staged(form, key));
}

/** Checks every attachment against the files that are really there, and gives those by key. */
export async function resolveFiles(
  root: Item,
  form: Form,
  known: RecordFiles,
  services: Services,
): Promise<Map<string, Content>> {
  const contents = new Map<string, Content>();
  const holders = withFiles(root);
  for (const item of holders) {
    const files: Attachment[] = [];
    const wantsPicture = services.elements.inputOf(item.node).files?.pictures;
    for (const attachment of item.raw.files ?? []) {
      const { key = '' } = attachment;
      const isUsable = !wantsPicture || known.has(key) || /\.(jpg|png)$/.test(key);
      const content = isUsable ? await findContent(key, form, known, services) : undefined;
      const file = nameOf(item, attachment, services.elements);
      if (content) contents.set(key, content);
      else if (!attachment.content) item.refusal ??= { code: 'error_file_gone', file };
      if (content || known.has(key) || attachment.content) {
        files.push({ ...attachment, file, size: content?.size ?? attachment.size, path: known.get(key)?.path });
      }
    }
    item.raw = { ...item.raw, files };
  }
  if (holders.length) root.forget();
  return contents;
}
