import type { Form } from '../../definition/form.ts';
import { indexOfKey } from '../../definition/moves.ts';
import type { Elements } from '../../elements/registry.ts';
import { defaultOf } from '../../elements/settle.ts';
import type { Item } from '../../engine/item.ts';
import type { Field, Group, Locale, Raw } from '../../engine/model.ts';
import { childIndex } from '../../engine/paths.ts';
import { type Filler, isClone, isField, isGroup } from '../../engine/tree.ts';
import { isMap } from '../../files/yaml.ts';
import { isNothing, keyOf, storedChild, storedRows } from '../../storage/stored-data.ts';
import { type Given, keepsGiven } from '../entries/given.ts';

/** Between items and the nested data of `values.yaml`, in both directions. */

export interface Loading {
  form: Form;
  elements: Elements;
  foreign: boolean;
  /** Whether a field with no stored answer gets its default. */
  defaults: boolean;
  /** Only what is stored counts, whatever the definition would put in its place today. */
  archived?: boolean;
  /** For a sent record that its sender changes: its `hidden` fields keep what they had when it was sent. */
  keepsConstants?: boolean;
  /** For a record that is opened again: it keeps its read-only answers while a condition hides them. */
  keepsHiddenReadonly?: boolean;
  /** How these answers write dates and decimals, if that may not be the way of the form's language. */
  typedIn?: Locale;
  given?: Given;
}

/** Dates and numbers that were typed in the way of `from`, as the item's own language writes them. */
export function retyped(raw: Raw, { node, context }: Item<Field>, from: Locale, elements: Elements): Raw {
  const { retype } = elements.inputOf(node);
  if (!retype || from === context.locale) return raw;
  return { ...raw, values: raw.values.map((typed) => retype(typed, node, from, context.locale)) };
}

/** `undefined` where the stored value has a shape that the field cannot show. */
export function loadRaw(item: Item<Field>, stored: unknown, loading: Loading): Raw | undefined {
  const { node, path, context } = item;
  if (loading.archived && isNothing(stored)) return { values: [] };
  const isAsStored = loading.archived || (loading.keepsConstants && !isNothing(stored));
  const given = loading.given?.(item);
  if (given && (keepsGiven(node) ? !isAsStored : loading.defaults)) return given;
  if (node.flags.constant && !isAsStored) return node.initial;
  if (stored === undefined || stored === null)
    return ((loading.defaults || node.readonly) && defaultOf(item, loading.elements)) || { values: [] };
  if (stored === '') return { values: [] };
  const { elements, foreign, typedIn: locale = context.locale } = loading;
  const raw = elements.inputOf(node).load(stored, node, { locale, path, foreign });
  return raw && retyped(raw, item, locale, elements);
}

export function storedFiller(loading: Loading): Filler<unknown> {
  return {
    child: (_group, stored, child) => storedChild(stored, child),
    rows: (_clone, stored) => storedRows(stored),
    spare: undefined,
    visit(item, stored) {
      item.stored = stored;
      if (isField(item)) item.change(loadRaw(item, stored, loading));
    },
  };
}

export function isKnownKey(group: Group, key: string): boolean {
  const index = Math.max(indexOfKey(group, key), group.type === 'table' ? childIndex(group, `COL${key}`) : -1);
  return index >= 0 && group.children[index]?.kind !== 'content';
}

function groupValue(item: Item<Group>, loading: Loading): unknown {
  const entries = item.children.map((child): [string, unknown] => [keyOf(child.node), toStored(child, loading)]);
  const retired = isMap(item.stored) ? Object.entries(item.stored).filter(([key]) => !isKnownKey(item.node, key)) : [];
  const kept = [...entries.filter(([, value]) => value !== undefined), ...retired];
  if (kept.length) return Object.fromEntries(kept);
  // What was stored while this id was another kind of element stays until an answer takes its place.
  return isMap(item.stored) || isNothing(item.stored) || item.node.type === 'table' ? undefined : item.stored;
}

/** Nobody could enter a hidden read-only answer again, so dropping it would lose it for good. */
export function isKept(item: Item, loading: Loading): boolean {
  if (item.visible) return true;
  if (!loading.keepsHiddenReadonly) return false;
  if (!isField(item)) return item.children.some((child) => isKept(child, loading));
  const { readonly, formula, flags } = item.node;
  return readonly === true && formula === undefined && !flags.constant && !isNothing(item.stored);
}

/** The answers at and below `item`: those that are kept, and those whose fields the definition no longer has. */
export function toStored(item: Item, loading: Loading): unknown {
  if (isGroup(item)) return groupValue(item, loading);
  if (!isKept(item, loading)) return undefined;
  if (isClone(item)) {
    const rows = item.children.map((row) => toStored(row, loading));
    if (rows.every((row) => row === undefined)) return undefined;
    return item.node.row.kind === 'group' ? rows.map((row) => row ?? {}) : rows.filter((row) => row !== undefined);
  }
  if (!isField(item)) return undefined;
  const { value } = item.reading;
  if (value !== undefined) return loading.elements.inputOf(item.node).store?.(item) ?? value;
  return isNothing(item.stored) || loadRaw(item, item.stored, loading) ? undefined : item.stored;
}

/** The whole form's answers, as `values.yaml` holds them. */
export function storedDataOf(root: Item, loading: Loading): Record<string, unknown> {
  const data = toStored(root, loading);
  return isMap(data) ? data : {};
}
