import type { Form } from '../../definition/form.ts';
import { versionOf } from '../../definition/version.ts';
import { fullLabel } from '../../engine/messages.ts';
import { decodeText } from '../../files/decode.ts';
import { labelOf } from '../../render/labels.ts';
import { answerLines, joinedApart } from '../../render/summary.ts';
import type { Site } from '../../site/site.ts';
import { EDITS, type Edit, formatEdits, parseEdits } from '../../storage/edits.ts';
import type { Store, StoredRecord, Submission } from '../../storage/store.ts';
import { parseValues, type Values } from '../../storage/values-file.ts';
import { keyInPath } from '../uploads/attachments.ts';
import { contentPartOf } from '../uploads/file-names.ts';
import { openArchived } from './archive.ts';

/**
 * What a sender has changed after Send. A withdrawn record has no answers of its own any more, so that no export, summary
 * or other program takes it for one that counts. Its last answers are in its edits.
 */

export interface ChangedAnswer {
  label: string;
  /** Each is empty where there is no answer. */
  before: string;
  after: string;
}

/** For showing a record, which a damaged file must not prevent. */
export function editsOf(submission: Submission | undefined): { edits: Edit[]; fault?: string } {
  try {
    const edits = parseEdits(submission?.edits());
    // Earlier answers that cannot be read must show here, and not halfway through a page.
    for (const edit of edits) valuesBefore(edit);
    return { edits };
  } catch (error) {
    return { edits: [], fault: (error as Error).message };
  }
}

export const isWithdrawn = (submission: Submission | undefined): boolean =>
  editsOf(submission).edits.at(-1)?.kind === 'withdrawn';

export const valuesBefore = ({ before }: Edit): Values => parseValues(Buffer.from(before), EDITS);

/** The record as it was until this edit. Its files are still there. */
export const recordBefore = (edit: Edit, record: StoredRecord | undefined): StoredRecord | undefined =>
  record && { ...record, ...valuesBefore(edit) };

/** The `edits.yaml` of a record whose answers are about to be replaced, and how many entries that has. */
export async function withOneMoreEdit(
  form: Form,
  own: Submission,
  { at, kind }: Pick<Edit, 'at' | 'kind'>,
  store: Store,
): Promise<{ edits: Buffer; count: number }> {
  const version = own.versionId();
  const isLeftBehind = version !== undefined && version !== versionOf(form).id;
  const versionText = isLeftBehind ? await store.submissions.versionText(form, version) : undefined;
  const edits = [...parseEdits(own.edits()), { at, kind, before: decodeText(own.bytes()), version, versionText }];
  return { edits: formatEdits(edits), count: edits.length };
}

/** A file that has been uploaded again has a new key, and is the same answer. */
const comparable = (stored: unknown): string =>
  JSON.stringify(stored, (name, value) => {
    const key = name === 'path' && keyInPath(`${value}`);
    return key ? contentPartOf(key) : value;
  });

/** Both are read by the present form, so that a field which has only been renamed is no change. */
export function changesBetween(
  before: Values | undefined,
  after: Values | undefined,
  form: Form,
  site: Site,
): ChangedAnswer[] {
  const options = { elements: site.elements, language: form.language };
  const answersIn = (record: Values | undefined): Map<string, { label: string; text: string; stored: string }> =>
    new Map(
      openArchived(form, { record }, site).answered.map((item) => [
        item.path,
        {
          label: fullLabel(item, labelOf),
          text: joinedApart(answerLines(item, options), ' · '),
          stored: comparable(item.stored),
        },
      ]),
    );
  const [earlier, later] = [answersIn(before), answersIn(after)];
  return [...new Map([...later, ...earlier])]
    .filter(([path]) => earlier.get(path)?.stored !== later.get(path)?.stored)
    .map(([path, { label }]) => ({ label, before: earlier.get(path)?.text ?? '', after: later.get(path)?.text ?? '' }));
}
