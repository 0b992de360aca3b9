import type { Form } from '../../definition/form.ts';
import { isOtherAnswer } from '../../elements/special/other.ts';
import type { Item } from '../../engine/item.ts';
import type { Field } from '../../engine/model.ts';
import { joinPath } from '../../engine/paths.ts';
import { cleanText, simplified } from '../../engine/text.ts';
import { buildTree, isField, isGroup } from '../../engine/tree.ts';
import { isMap } from '../../files/yaml.ts';
import { joinedApart } from '../../render/summary.ts';
import type { Site } from '../../site/site.ts';
import { withMovesApplied } from '../../storage/moved-data.ts';
import type { StoredRecord, Submission } from '../../storage/store.ts';
import { isNothing } from '../../storage/stored-data.ts';
import type { Values } from '../../storage/values-file.ts';
import { contextFor } from '../entries/context.ts';
import { isKnownKey, type Loading, loadRaw, storedFiller } from './stored.ts';

/** A stored record as it is read afterwards, when its form may have changed. Nothing of it is left out. */

/** With no `submission`, it is a shared form's record. */
export interface FoundRecord {
  submission?: Submission;
  record?: StoredRecord;
  /** Asks for the answers as they were before the edit at this position. */
  beforeEdit?: number;
  /** Asks for the wording that its sender saw. The office reads it in the form's main language. */
  inSendersLanguage?: boolean;
}

/** A stored answer that no field of the form can show. */
export interface Leftover {
  path: string;
  text: string;
  /** The key of the upload that it names. */
  key?: string;
}

export interface Archived {
  root: Item;
  /** The fields that have a stored answer. */
  answered: Item<Field>[];
  leftovers: Leftover[];
}

function listLeftovers(value: unknown, path: string, into: Leftover[]): void {
  if (isNothing(value)) return;
  const isPlain = (entry: unknown): boolean => typeof entry !== 'object';
  if (isPlain(value) || (Array.isArray(value) && value.every(isPlain)))
    into.push({ path, text: joinedApart([value].flat().map(String), '\n') });
  else if (Array.isArray(value))
    for (const [index, entry] of value.entries()) listLeftovers(entry, joinPath(path, index), into);
  else {
    const { file, path: storedPath } = value as Record<string, unknown>;
    const key = /^uploads\/([\w.]+)$/.exec(`${storedPath}`)?.[1];
    if (key) into.push({ path, key, text: `${file ?? key}` });
    else for (const [name, entry] of Object.entries(value as object)) listLeftovers(entry, joinPath(path, name), into);
  }
}

/** A field that has changed its type may read `01234` as 1234, or a list as its first entry. */
function readsTheSame({ node, stored, raw, reading }: Item<Field>): boolean {
  if (stored === reading.value) return true;
  const entries = [stored].flat();
  if (entries.some((entry) => typeof entry === 'object')) return true;
  const read = [reading.value ?? ''].flat();
  // Choices are never changed, only matched: one that was stored by its label has its value by now.
  if (node.offers && (typeof read[0] === 'string' || isOtherAnswer(read[0])))
    return read.length === new Set(raw.values).size;
  const asText = (values: unknown[]): string => `${values.map((value) => simplified(cleanText(`${value}`))).sort()}`;
  return asText(entries) === asText(read);
}

/** For its conditions, `today()` is the day on which it was sent. */
export function openArchived(
  form: Form,
  { record, submission }: { record?: Values; submission?: Submission },
  site: Site,
): Archived {
  const loading: Loading = {
    form,
    elements: site.elements,
    foreign: record?.foreign ?? false,
    defaults: false,
    archived: true,
  };
  // It was checked when it was sent, and is not checked again.
  const context = { ...contextFor(form, site), matches: () => true, frozen: true };
  const sentAt = submission?.sentAt;
  if (sentAt !== undefined) context.now = (): string => site.clock(new Date(sentAt));
  const root = buildTree(form.root, context, storedFiller(loading), withMovesApplied(record?.data, form));
  const archived: Archived = { root, answered: [], leftovers: [] };
  for (const item of root.all()) {
    const { stored, path } = item;
    if (isNothing(stored)) continue;
    if (isField(item) && loadRaw(item, stored, loading) && (loading.foreign || readsTheSame(item)))
      archived.answered.push(item);
    else if (isGroup(item) && isMap(stored)) {
      for (const [key, value] of Object.entries(stored)) {
        if (!isKnownKey(item.node, key)) listLeftovers(value, joinPath(path, key), archived.leftovers);
      }
    } else if (isField(item) || isGroup(item)) {
      listLeftovers(stored, path, archived.leftovers);
      item.stored = undefined;
    }
  }
  return archived;
}
