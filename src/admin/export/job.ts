import type { Form } from '../../definition/form.ts';
import { type Filter, isEverything } from '../../storage/inbox.ts';
import { referenceOf } from '../../submission/records/private-link.ts';

export const FORMATS = ['csv', 'xlsx', 'json', 'zip'] as const;
export type Format = (typeof FORMATS)[number];

export const HEADERS = ['paths', 'labels'] as const;

export interface ExportJob {
  form: Form;
  filter: Filter;
  format: Format;
  delimiter: string;
  /** With `labels`, the table is for people, and has the status too. */
  headers: (typeof HEADERS)[number];
  /** Choices as they are stored, and not by their labels. */
  asValues?: boolean;
  /** In a workbook, each clone has a sheet of its own. */
  hasSheets?: boolean;
  /** A field that takes several choices has a column for each. */
  hasChoiceColumns?: boolean;
  /** Told of each record or file that cannot be read. The export goes on without it. */
  onFault(message: string): void;
  /** With the share of the work that is done, from 0 to 1. */
  onProgress?(share: number): void;
}

/** For the activity log. */
export function describeExport(filter: Filter, format: string): string {
  const some = isEverything(filter) ? 'all submissions' : 'a filtered list';
  return `exported ${filter.hashes?.map(referenceOf).join(', ') ?? some} (${format.toUpperCase()})`;
}
