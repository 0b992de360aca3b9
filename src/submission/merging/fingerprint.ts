import type { Form } from '../../definition/form.ts';
import type { Item } from '../../engine/item.ts';
import type { Attachment } from '../../engine/model.ts';
import { isClone, isField } from '../../engine/tree.ts';
import { withMovesApplied } from '../../storage/moved-data.ts';
import { contentPartOf } from '../uploads/file-names.ts';

/** A short digest of each answer, nested like the form. It shows which answers have changed, and not what they are. */
export type Digests = string | undefined | Digests[] | { [id: string]: Digests };

/** The order of ticked choices does not count, and a file counts by its content. */
function comparablePart(value: unknown): unknown {
  if (Array.isArray(value))
    return value.every((entry) => typeof entry === 'string') ? value.toSorted() : value.map(comparablePart);
  const { key } = value as Attachment;
  return key ? contentPartOf(key) : value;
}

/** 64 bits, which is enough to tell answers apart. Pages and browsers' drafts carry these, so they must not change. */
function digestOf(text: string): string {
  let [low, high] = [0x811c9dc5, text.length];
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high ^ low, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return `${(low >>> 0).toString(36)}-${(high >>> 0).toString(36)}`;
}

/** Hidden fields count too, since the page remembers them. Read-only ones cannot be changed, and do not. */
export function digestsOf(item: Item): Digests {
  if (item.node.readonly) return undefined;
  if (isClone(item)) return item.children.map((row) => digestsOf(row) ?? '');
  if (isField(item)) {
    const { value } = item.reading;
    if (value === undefined) return undefined;
    return digestOf(typeof value === 'string' ? value : JSON.stringify(comparablePart(value)));
  }
  const answered = item.children.map((child) => [child.node.id, digestsOf(child)]).filter(([, digests]) => digests);
  return answered.length ? Object.fromEntries(answered) : undefined;
}

/** The same text for the same answers, and for no others. */
export function answersAsText(root: Item): string {
  const parts: unknown[] = [];
  for (const item of root.all()) {
    const { value } = item.node.readonly ? {} : item.reading;
    if (value !== undefined) parts.push(item.path, typeof value === 'object' ? comparablePart(value) : value);
  }
  return JSON.stringify(parts);
}

/** What a page carries, as `_base`, to say which stored answers it began with. */
export const fingerprintOf = (root: Item): string => JSON.stringify(digestsOf(root) ?? {});

export function parseFingerprint(text: string | undefined): Digests {
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    return {};
  }
}

/** The fingerprint of an earlier version's page, with each digest at the place where `was` puts its answer. */
export function movedFingerprint(text: string, form: Form): string {
  try {
    return JSON.stringify(withMovesApplied(JSON.parse(text), form));
  } catch {
    return text;
  }
}
