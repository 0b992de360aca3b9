import { extname } from 'node:path';
import type { Elements } from '../../elements/registry.ts';
import type { Item } from '../../engine/item.ts';
import type { Attachment, Field, Problem } from '../../engine/model.ts';
import { isField } from '../../engine/tree.ts';
import { FILE_KEY } from '../../storage/store.ts';
import { type Replacement, withReplacements } from '../entries/copy.ts';
import { cleanFileName } from './file-names.ts';

/** The files among a tree's answers. */

const attachmentsOf = ({ raw }: Item): Attachment[] => raw.files ?? [];

export const attachmentsIn = (root: Item, isWanted: (item: Item) => boolean = () => true): Attachment[] =>
  root.all().flatMap((item) => (item.raw.files && isWanted(item) ? item.raw.files : []));

/** What becomes of one attachment. With no `attachment`, it is taken out of the answer. */
export interface Examined {
  attachment?: Attachment;
  refusal?: Problem;
}

/** Gives the tree with each attachment as `examine` leaves it. `refusal` is the item's latest, if it has any. */
export async function mapAttachments(
  root: Item,
  examine: (attachment: Attachment, item: Item<Field>, refusal: Problem | undefined) => Examined | Promise<Examined>,
): Promise<Item> {
  const replacements = new Map<Item, Replacement>();
  for (const item of root.all().filter(isField)) {
    const files: Attachment[] = [];
    let { refusal } = item;
    for (const attachment of attachmentsOf(item)) {
      const examined = await examine(attachment, item, refusal);
      if (examined.attachment) files.push(examined.attachment);
      refusal = examined.refusal ?? refusal;
    }
    if (attachmentsOf(item).length) replacements.set(item, { raw: { ...item.raw, files }, refusal });
  }
  return withReplacements(root, replacements);
}

/** The key in a path such as `uploads/<key>`. */
export function keyInPath(path: string | undefined): string | undefined {
  const name = path?.replace(/^uploads\//, '');
  return name !== path && FILE_KEY.test(name ?? '') ? name : undefined;
}

/** A drawing has no name of its own: the one in `people[0].sign` is `people-1-sign.jpg`. */
export function fileNameOf(item: Item<Field>, { file, key = '' }: Attachment, elements: Elements): string {
  if (!elements.inputOf(item.node).files?.pictures) return cleanFileName(file);
  const stem = item.path.replace(/\[(\d+)\]/g, (_index, row: string) => `.${Number(row) + 1}`).replaceAll('.', '-');
  return stem + extname(key);
}
