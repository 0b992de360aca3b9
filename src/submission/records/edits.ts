import type { Form } from '../../definition/form.ts';
import { versionOf } from '../../definition/version.ts';
import { decodeText } from '../../files/decode.ts';
import { EDITS, type Edit, formatEdits, parseEdits } from '../../storage/edits.ts';
import type { Store, StoredRecord, Submission } from '../../storage/store.ts';
import { parseValues, type Values } from '../../storage/values-file.ts';

/**
 * What a sender has changed after Send. A withdrawn record has no answers of its own any more, so that no export, summary
 * or other program takes it for one that counts. Its last answers are in its edits.
 */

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

/** Whoever has changed or withdrawn their answers must still be found by the earlier ones, which are kept. */
export const earlierValuesOf = (submission: Submission | undefined): Values[] =>
  editsOf(submission).edits.map(valuesBefore);

/** The record as it was until this edit. Its files are still there. */
export const recordBefore = (edit: Edit, record: StoredRecord | undefined): StoredRecord | undefined =>
  record && { ...record, language: undefined, ...valuesBefore(edit) };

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
