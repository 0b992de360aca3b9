import type { Form } from '../../definition/form.ts';
import type { Site } from '../../site/site.ts';
import type { HistoryEntry } from '../../storage/history.ts';
import type { Values } from '../../storage/values-file.ts';
import { changesBetween } from '../../submission/records/changes.ts';
import { editsOf, valuesBefore } from '../../submission/records/edits.ts';
import type { Read } from '../records.ts';

/** What the office and the sender have done with a submission, in one list with the newest first. */
export function happeningsOf({ submission, record }: Read, history: HistoryEntry[], form: Form, site: Site): object[] {
  const { edits } = editsOf(submission);
  const answers: (Values | undefined)[] = [...edits.map(valuesBefore), record];
  const ofSender = edits.map(({ at, kind }, position) => ({
    at,
    edit: { kind, position },
    changes: kind === 'changed' ? changesBetween(answers[position], answers[position + 1], form, site) : [],
  }));
  return [...ofSender, ...history].sort((a, b) => a.at - b.at).reverse();
}
