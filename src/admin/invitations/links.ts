import { Readable } from 'node:stream';
import type { Site } from '../../site/site.ts';
import { toCsv } from '../export/csv.ts';
import type { ExportRow } from '../export/sheets.ts';
import { type InvitationState, personalLinkOf } from './invite.ts';

/** The personal links as a table, for a mail merge or for letters. */

export const asCsv = (rows: ExportRow[], delimiter: string): Readable =>
  Readable.from(toCsv(Readable.from([rows]), delimiter), { objectMode: false });

export const tableOfLinks = (states: InvitationState[], formAddress: string, { clock }: Site): ExportRow[] => [
  ['name', 'email', 'link', 'answered'],
  ...states.map((state) => [
    state.name,
    state.email,
    personalLinkOf(state, formAddress),
    state.sent && { moment: clock(new Date(state.sent.at)) },
  ]),
];
