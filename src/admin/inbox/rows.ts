import type { Form } from '../../definition/form.ts';
import { answerLines } from '../../render/summary.ts';
import { WITHDRAWN_STATUS } from '../../submission/edit.ts';
import { openArchived } from '../../submission/records/archive.ts';
import { editsOf, valuesBefore } from '../../submission/records/edits.ts';
import { readHistory } from '../../submission/records/history.ts';
import type { OrphanFinder } from '../../submission/records/orphans.ts';
import { readSubmission } from '../records.ts';
import type { Screen } from '../screen.ts';
import { abstracterOf } from './abstracts.ts';

/** Submissions as the list shows them. The index only says which; what is shown is read from the records themselves. */
export async function rowsOf(
  form: Form,
  hashes: string[],
  { services }: Screen,
  finder?: OrphanFinder,
): Promise<object[]> {
  const { columns } = abstracterOf(form, services);
  const options = { elements: services.elements, language: form.language };
  const rows = [];
  for (const submission of await services.store.submissions.findAll(form, hashes)) {
    const read = readSubmission(submission);
    const opened = openArchived(form, read, services);
    await finder?.look(read, opened);
    // The office must see who has withdrawn, although that record has no answers any more.
    const last = editsOf(submission).edits.at(-1);
    const { answered } =
      last?.kind === 'withdrawn' ? openArchived(form, { submission, record: valuesBefore(last) }, services) : opened;
    const linesIn = columns.map(({ pick }) => pick(answered).flatMap((item) => answerLines(item, options)));
    const { status, entries } = readHistory(submission, form);
    const remarks = entries.filter(({ remark }) => remark).length;
    const isWithdrawnAnyway = last?.kind === 'withdrawn' && status !== WITHDRAWN_STATUS;
    rows.push({ ...read, status, remarks, isWithdrawnAnyway, answers: linesIn.map((lines) => lines.join(', ')) });
  }
  return rows;
}
