import { Readable } from 'node:stream';
import type { Form } from '../../definition/form.ts';
import { pacer } from '../../files/pace.ts';
import { isSendWithdrawn } from '../../submission/guests/traces.ts';
import type { Services } from '../../submission/services.ts';
import { toCsv } from '../export/csv.ts';
import type { ExportRow } from '../export/sheets.ts';
import { personalLinkOf, statesOfInvitations } from './invite.ts';

/** The personal links as a table, for a mail merge or for letters. */

export const asCsv = (rows: ExportRow[], delimiter: string): Readable =>
  Readable.from(toCsv(Readable.from([rows]), delimiter), { objectMode: false });

export async function tableOfLinks(form: Form, formAddress: string, { clock, store }: Services): Promise<ExportRow[]> {
  const rows: ExportRow[] = [['name', 'email', 'link', 'answered', 'taken back']];
  const pace = pacer();
  for (const state of await statesOfInvitations(form, store)) {
    rows.push([
      state.name,
      state.email,
      personalLinkOf(state, formAddress),
      state.sent && { moment: clock(new Date(state.sent.at)) },
      (await isSendWithdrawn(form, state.sent, store)) ? 'yes' : undefined,
    ]);
    await pace();
  }
  return rows;
}
