import type { Form } from '../../definition/form.ts';
import type { Item } from '../../engine/item.ts';
import { type Content, FILE_KEY } from '../../storage/store.ts';
import type { Post } from '../post.ts';
import type { Services } from '../services.ts';
import { attachmentsIn, fileNameOf, keyInPath, mapAttachments } from './attachments.ts';
import { decodeDataUrl } from './data-url.ts';
import { pictureEnding } from './file-names.ts';
import { type Intake, lostFile } from './intake.ts';
import type { RecordFiles } from './stored-files.ts';

/** The files that a post brings along, or names by their keys. */

/** Takes the files that came as data URLs. With no `intake`, a drawing stays in the page as it came. */
export function takeDataUrls(root: Item, intake: Intake | undefined): Promise<Item> {
  return mapAttachments(root, async (attachment, { node, path }) => {
    const { content, points, file } = attachment;
    if (node.readonly) return { attachment };
    if (content === undefined)
      return { attachment: { ...attachment, path: undefined, key: attachment.key ?? keyInPath(attachment.path) } };
    const bytes = decodeDataUrl(content);
    if (!bytes) return { refusal: { code: 'error_data_url' } };
    const taken = await intake?.takeInline(node, path, file, bytes, content);
    if (taken) return 'code' in taken ? { refusal: taken } : { attachment: { ...taken, points } };
    if (points && pictureEnding(bytes)) return { attachment: { file, size: bytes.length, content, points } };
    return { refusal: lostFile(file) };
  });
}

/** A key is good only for a file of this record, or one that was uploaded to this form. */
export async function findContent(
  key: string,
  form: Form,
  known: RecordFiles,
  { store }: Services,
): Promise<Content | undefined> {
  if (!FILE_KEY.test(key)) return undefined;
  return known.get(key)?.content ?? (await store.staging.get(form, key));
}

/** Checks every attachment against the files that are really there, and gives those by key. */
export async function checkPostedFiles(
  before: Item,
  { form, intake }: Post,
  recordFiles: RecordFiles,
  services: Services,
): Promise<{ root: Item; contents: Map<string, Content> }> {
  const known: RecordFiles = new Map(recordFiles);
  for (const [key, { content }] of intake?.inline ?? []) known.set(key, { content });
  const contents = new Map<string, Content>();
  const root = await mapAttachments(before, async (attachment, item, refusal) => {
    const { key = '' } = attachment;
    const wantsPicture = services.elements.inputOf(item.node).files?.pictures;
    const isUsable = !wantsPicture || known.has(key) || /\.(jpg|png)$/.test(key);
    const content = isUsable ? await findContent(key, form, known, services) : undefined;
    if (content) contents.set(key, content);
    const file = fileNameOf(item, attachment, services.elements);
    const checked = { ...attachment, file, size: content?.size ?? attachment.size, path: known.get(key)?.path };
    if (content || attachment.content) return { attachment: checked };
    // A record goes on naming a file that has gone missing, until the person removes or replaces it.
    return {
      attachment: known.has(key) ? checked : undefined,
      refusal: refusal ?? { code: 'error_file_gone', file },
    };
  });
  return { root, contents };
}

/** For a page that is shown again: keeps the files that came with it. A drawing that finds no room stays in the page. */
export async function keepForNextPost(root: Item, intake: Intake): Promise<Item> {
  const problems = await intake.keep(attachmentsIn(root));
  if (!problems.size) return root;
  return mapAttachments(root, (attachment) => {
    const { key = '', file, size, points } = attachment;
    const [refusal, content] = [problems.get(key), intake.inline.get(key)?.url];
    if (!refusal) return { attachment };
    return points && content ? { attachment: { file, size, content, points } } : { refusal };
  });
}
