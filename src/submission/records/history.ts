import type { Form } from '../../definition/form.ts';
import { formatHistory, type HistoryEntry, parseHistory, statusAfter, UNKNOWN_STATUS } from '../../storage/history.ts';
import type { Store, Submission } from '../../storage/store.ts';

/** The status of a submission and the remarks on it, which the pages call notes. */

export interface ReadHistory {
  status: string;
  entries: HistoryEntry[];
  /** Why there are no `entries`. */
  fault?: string;
}

export function readHistory(submission: Submission, { statuses: [first] }: Form): ReadHistory {
  try {
    const entries = parseHistory(submission.history());
    return { status: statusAfter(entries) ?? first, entries };
  } catch (error) {
    return { status: UNKNOWN_STATUS, entries: [], fault: (error as Error).message };
  }
}

/** Gives nothing if it says nothing new, as after a double click. */
function newEntry(
  wanted: Omit<HistoryEntry, 'at'>,
  earlier: HistoryEntry[],
  present: string,
): HistoryEntry | undefined {
  const last = earlier.at(-1);
  const status = wanted.status === present ? undefined : wanted.status;
  const isRepeat = status === undefined && wanted.remark === last?.remark && wanted.by === last?.by;
  const remark = isRepeat ? undefined : wanted.remark;
  // Histories are joined in the order of their times, which must hold although two clocks differ.
  const at = Math.max(Date.now(), (last?.at ?? 0) + 1);
  return status === undefined && remark === undefined ? undefined : { at, status, remark, by: wanted.by };
}

/** Gives the status that it had, or nothing if the submission is gone. Throws `UnreadableHistory`. */
export async function addToHistory(
  form: Form,
  hash: string,
  wanted: Omit<HistoryEntry, 'at'>,
  store: Store,
): Promise<string | undefined> {
  let before: string | undefined;
  await store.submissions.changeHistory(form, hash, (history) => {
    const earlier = parseHistory(history);
    before = statusAfter(earlier) ?? form.statuses[0];
    const entry = newEntry(wanted, earlier, before);
    return entry && formatHistory([...earlier, entry]);
  });
  return before;
}
