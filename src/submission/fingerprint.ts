import { createHash } from 'node:crypto';
import type { Item } from '../engine/item.ts';
import type { Attachment } from '../engine/model.ts';
import { isClone, isField } from '../engine/tree.ts';
import { contentPartOf } from './intake.ts';

/** Answers as short digests, nested like the form: enough to tell what has changed, and no more. */
export type Print = string | undefined | Print[] | { [id: string]: Print };

function essence(value: unknown): unknown {
  if (Array.isArray(value))
    return value.every((entry) => typeof entry === 'string') ? value.toSorted() : value.map(essence);
  const { key } = value as Attachment;
  return key ? contentPartOf(key) : value;
}

/** Hidden fields count too, since the page remembers them. Read-only ones cannot be changed, and do not. */
export function fingerprint(item: Item): Print {
  if (item.node.readonly) return undefined;
  if (isClone(item)) return item.children.map((row) => fingerprint(row) ?? '');
  if (isField(item)) {
    const { value } = item.reading;
    if (value === undefined) return undefined;
    return createHash('sha256')
      .update(JSON.stringify(essence(value)))
      .digest('base64url')
      .slice(0, 11);
  }
  const prints = item.children.map((child) => [child.node.id, fingerprint(child)]).filter(([, print]) => print);
  return prints.length ? Object.fromEntries(prints) : undefined;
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
