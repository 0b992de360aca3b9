import type { Form } from '../../definition/form.ts';
import type { Site } from '../../site/site.ts';
import type { Store } from '../../storage/store.ts';
import type { FoundRecord } from '../../submission/records/archive.ts';
import { pdfOfRecord } from '../../submission/records/as-pdf.ts';
import { viewRecord } from '../../submission/records/as-sent.ts';
import { attachmentsIn } from '../../submission/uploads/attachments.ts';
import { cleanFileName } from '../../submission/uploads/file-names.ts';
import type { Read } from '../records.ts';
import { type ArchiveEntry, FolderNames } from './archive.ts';

/** A record's folder in an archive: its PDF, and its uploads under the names that they came with. */

export interface RecordFolder {
  path: string;
  /** Files that the caller adds itself. */
  reserved?: string[];
  onFault(message: string): void;
}

export async function* filesOfRecord(
  form: Form,
  read: Read & FoundRecord,
  { path: folder, reserved = [], onFault }: RecordFolder,
  site: Site,
  store: Store,
): AsyncGenerator<ArchiveEntry> {
  if (!read.record) return;
  const named = `The record ${read.reference ?? `of ${form.name}`}`;
  const names = new FolderNames();
  for (const name of reserved) names.take(name);
  const entryOf = (name: string, content: ArchiveEntry['content']): ArchiveEntry => ({
    path: `${folder}/${names.take(name)}`,
    content,
    isPacked: true,
    time: read.sentAt,
  });
  const pdf = await pdfOfRecord(form, read, site, store).catch(({ message }: Error) =>
    onFault(`${named} has no PDF: ${message}`),
  );
  if (pdf) yield entryOf(pdf.name, pdf.bytes);
  const { root, leftovers, files } = await viewRecord(form, read, site, store);
  const ofLeftovers = leftovers.flatMap(({ key, text }) => (key ? [{ key, file: cleanFileName(text) }] : []));
  for (const { key = '', file } of [...attachmentsIn(root), ...ofLeftovers]) {
    const content = files.get(key)?.content;
    if (content) yield entryOf(file, content.open());
    else onFault(`${named} names the file “${file}”, which is missing.`);
  }
}

/** Whoever opens an archive sees no log, so it says itself what it lacks. */
export const faultsFile = (faults: string[]): ArchiveEntry[] =>
  faults.length ? [{ path: 'problems.txt', content: `${faults.join('\r\n')}\r\n` }] : [];
