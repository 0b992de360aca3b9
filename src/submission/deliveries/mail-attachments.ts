import type { MailAttachment } from '../../delivery/mail/payload.ts';
import type { Item } from '../../engine/item.ts';
import { nameOf } from '../../engine/messages.ts';
import { isClone } from '../../engine/tree.ts';
import { labelOf } from '../../render/labels.ts';
import { hasHeading } from '../../render/summary.ts';
import type { Content } from '../../storage/store.ts';

/** The headings above an answer in the mail, and its own label: "Guest 2 › Photo". */
function placeOf(item: Item): string {
  const labels = [labelOf(item)];
  for (let around = item.parent; around?.parent; around = around.parent)
    if (!isClone(around) && hasHeading(around)) labels.unshift(nameOf(around, labelOf));
  return labels.join(' › ').replace(/\s+/g, ' ');
}

/** The files of the visible fields. Where several fields have some, each file says which one it belongs to. */
export function mailAttachmentsOf(root: Item, files: Map<string, Content>): MailAttachment[] {
  const filesOf = ({ raw }: Item): MailAttachment[] =>
    (raw.files ?? []).flatMap(({ file, key = '' }) => (files.has(key) ? [{ name: file, key }] : []));
  const items = root.all().filter((item) => filesOf(item).length && item.visible);
  if (items.length < 2) return items.flatMap(filesOf);
  const places = items.map(placeOf);
  return items.flatMap((item, index) => {
    const words = places[index] as string;
    const place = places.indexOf(words) === places.lastIndexOf(words) ? words : `${words} (${item.path})`;
    return filesOf(item).map((file) => ({ ...file, place }));
  });
}
