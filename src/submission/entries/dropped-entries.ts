import { labelFrom } from '../../definition/common-part.ts';
import type { Form } from '../../definition/form.ts';
import { barePathOf } from '../../definition/references.ts';
import { isUnseen } from '../../definition/unasked-fields.ts';
import type { Elements } from '../../elements/registry.ts';
import { defaultOf } from '../../elements/settle.ts';
import type { Item } from '../../engine/item.ts';
import { fullLabel } from '../../engine/messages.ts';
import type { Field } from '../../engine/model.ts';
import { FILE, gatherRaw, OTHER_TEXT } from '../../engine/names.ts';
import { cleanText } from '../../engine/text.ts';
import { isField, itemAtPath } from '../../engine/tree.ts';
import { labelOf } from '../../render/labels.ts';
import { joinedApart } from '../../render/summary.ts';
import type { Site } from '../../site/site.ts';
import { presentNameOf } from './earlier-page.ts';
import type { Posted } from './page-reader.ts';
import { readEntries } from './read-entries.ts';

/** Finds what a person entered on a page of an earlier version, and the present form would not send. */

export interface EarlierPage {
  versionId: string;
  /** Under the names that the page gave them. */
  posted: Posted;
  /** The form is shared now, and was not when the person began. */
  wasPrivate: boolean;
}

export interface DroppedEntry {
  label: string;
  answer: string;
}

function fieldAt(root: Item | undefined, path: string): Item<Field> | undefined {
  const item = root && itemAtPath(root, path);
  return item && isField(item) ? item : undefined;
}

/** A page also posts what its fields began with. */
function isUntouched(item: Item<Field>, texts: string[], elements: Elements): boolean {
  const { node, offered } = item;
  const initial = defaultOf(item, elements)?.values ?? [];
  return `${texts}` === `${!initial.length && node.flags.startsOnFirstChoice ? offered.slice(0, 1) : initial}`;
}

function keepsTexts(item: Item<Field>, texts: string[], elements: Elements): boolean {
  const { node, visible, raw, reading } = item;
  if (isUnseen(node)) return true;
  if (node.readonly) return texts.every((text) => raw.values.includes(text.replaceAll('\r\n', '\n')));
  if (!visible) return isUntouched(item, texts, elements);
  const handling = elements.inputOf(node).files;
  return (!handling || handling.pictures === true) && (texts.length < 2 || Array.isArray(reading.value));
}

function labelFor(path: string, item: Item | undefined): string {
  if (item) return fullLabel(item, labelOf);
  const label = labelFrom(barePathOf(path).replace(/.*\./, ''));
  const positions = Array.from(path.matchAll(/\[(\d+)\]|\.COL(\d+)/g), ([, row, column]) => column ?? Number(row) + 1);
  return positions.length ? `${label} (${positions.join(', ')})` : label;
}

/** After a restart the earlier form is not known. Then ids stand for labels, and some entries are listed needlessly. */
function asThePageHadThem({ versionId, posted }: EarlierPage, { name }: Form, site: Site): Item | undefined {
  const form = site.catalogue.earlierForm(name, versionId);
  return (
    form && readEntries(posted, { loading: { form, elements: site.elements, foreign: false, defaults: true } }, site)
  );
}

/** `root` is what the next page shows. */
export function droppedEntries(page: EarlierPage, root: Item, form: Form, site: Site): DroppedEntry[] {
  const { values, files, strayFiles } = page.posted;
  const named = [...values.keys()].map((name) =>
    name.slice([FILE, OTHER_TEXT].find((prefix) => name.startsWith(prefix))?.length),
  );
  const paths = new Set([...named.filter((name) => !name.startsWith('_')), ...files.keys(), ...strayFiles.keys()]);
  const [earlierRoot, taken] = [asThePageHadThem(page, form, site), new Set(paths)];
  return [...paths].flatMap((path) => {
    // Of two entries that lead to one field, that field has the first.
    const presentPath = presentNameOf(path, form);
    const field = fieldAt(root, taken.has(presentPath) ? path : presentPath);
    taken.add(presentPath);
    const before = fieldAt(earlierRoot, path);
    if (before && (!before.visible || before.node.readonly || isUnseen(before.node))) return [];

    const raw = gatherRaw(path, (name) => values.get(name) ?? []);
    const texts = raw.values.filter((text) => text.trim());
    const losesTexts =
      !(before && isUntouched(before, texts, site.elements)) && !(field && keepsTexts(field, texts, site.elements));
    const losesFiles = !field?.visible || !site.elements.inputOf(field.node).files;
    const { choices } = (before ?? field)?.node.flags ?? {};
    const lines = [
      ...(losesTexts ? texts : []).map((text) => choices?.get(text)?.text ?? text),
      ...(raw.other?.trim() && !(field?.visible && field.text.includes(cleanText(raw.other))) ? [raw.other] : []),
      ...(losesFiles ? [...(raw.files ?? []), ...(files.get(path) ?? [])] : []).map(
        ({ file }) => file || `${form.language.messages.signature_drawn}`,
      ),
      ...(strayFiles.get(path) ?? []),
    ];
    return lines.length ? [{ label: labelFor(path, before ?? field), answer: joinedApart(lines, '\n') }] : [];
  });
}
