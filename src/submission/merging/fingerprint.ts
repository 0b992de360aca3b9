import type { Item } from '../../engine/item.ts';
import type { Attachment } from '../../engine/model.ts';
import { isClone, isField } from '../../engine/tree.ts';
import { contentPartOf } from '../uploads/intake.ts';

/** Answers as short digests, nested like the form: enough to tell what has changed, and no more. */
export type Print = string | undefined | Print[] | { [id: string]: Print };

function essence(value: unknown): unknown {
  if (Array.isArray(value))
    return value.every((entry) => typeof entry === 'string') ? value.toSorted() : value.map(essence);
  const { key } = value as Attachment;
  return key ? contentPartOf(key) : value;
}

/** 64 bits that tell honest answers apart. They guard no secret, and setting up SHA-256 for each field costs ten times as much. */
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
export function fingerprint(item: Item): Print {
  if (item.node.readonly) return undefined;
  if (isClone(item)) return item.children.map((row) => fingerprint(row) ?? '');
  if (isField(item)) {
    const { value } = item.reading;
    if (value === undefined) return undefined;
    return digestOf(typeof value === 'string' ? value : JSON.stringify(essence(value)));
  }
  let prints: Record<string, Print> | undefined;
  for (const child of item.children) {
    const print = fingerprint(child);
    if (!print) continue;
    prints ??= {};
    prints[child.node.id] = print;
  }
  return prints;
}

/** The same text for the same answers, and for no others. */
export function answersAsText(root: Item): string {
  const parts: unknown[] = [];
  for (const item of root.all()) {
    const { value } = item.node.readonly ? {} : item.reading;
    if (value !== undefined) parts.push(item.path, typeof value === 'object' ? essence(value) : value);
  }
  return JSON.stringify(parts);
}

/** What a page carries to say which answers it began with. */
export const baseOf = (root: Item): string => JSON.stringify(fingerprint(root) ?? {});

export function parseBase(text: string | undefined): Print {
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    return {};
  }
}
