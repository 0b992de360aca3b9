import { senderAsData } from '../../storage/sender.ts';
import { editsOf, valuesBefore } from '../../submission/records/edits.ts';
import { readHistory } from '../../submission/records/history.ts';
import type { Services } from '../../submission/services.ts';
import { type ArchiveEntry, FolderNames } from '../export/archive.ts';
import { faultsFile, filesOfRecord } from '../export/record-files.ts';
import type { Finding, FoundAnswers, FoundDelivery, FoundInvitation } from './findings.ts';

/** A copy of what is held about someone: a folder for each finding, for people and for programs. */

const DATA = 'answers.json';

const asIso = (moment: number | undefined): string | undefined => (moment ? new Date(moment).toISOString() : undefined);

function dataOf({ kind, form, read }: FoundAnswers): string {
  const { reference, sentAt, submission, record, fault } = read;
  const history = submission && kind === 'submission' ? readHistory(submission, form) : undefined;
  const { edits, fault: editsFault } = editsOf(submission);
  const data = {
    form: form.name,
    title: form.title,
    reference,
    sentAt: asIso(sentAt),
    savedAt: sentAt ? undefined : asIso(record?.savedAt),
    sender: senderAsData(record?.sender),
    data: record?.data ?? {},
    edits: edits.length
      ? edits.map((edit) => ({ at: asIso(edit.at), kind: edit.kind, before: valuesBefore(edit).data }))
      : undefined,
    status: history?.status,
    history: history?.entries.map(({ at, by, status, remark }) => ({ at: asIso(at), by, status, note: remark })),
    error: fault ?? history?.fault ?? editsFault,
  };
  return `${JSON.stringify(data, null, 2)}\n`;
}

/** Without its link, since the archive may pass through other hands. */
function fileOfInvitation({ formName, invitation }: FoundInvitation, folder: string): ArchiveEntry {
  const { name, email, language, answers, invitedAt, mailedAt } = invitation;
  const data = {
    form: formName,
    name,
    email,
    language,
    answers,
    invitedAt: asIso(invitedAt),
    mailedAt: mailedAt.map(asIso),
  };
  return { path: `${folder}/invitation.json`, content: `${JSON.stringify(data, null, 2)}\n`, time: invitedAt };
}

function* filesOfDelivery({ entry, contents }: FoundDelivery, folder: string): Generator<ArchiveEntry> {
  const names = new FolderNames();
  const details = contents.details.map(({ label, value }) => `${label}: ${value}\n`).join('');
  const time = entry.createdAt;
  yield { path: `${folder}/${names.take(`${entry.kind}.txt`)}`, content: `${details}\n${contents.text}\n`, time };
  for (const { name, content } of contents.files)
    yield { path: `${folder}/${names.take(name)}`, content: content.open(), isPacked: true, time };
}

export async function* archiveOf(findings: Finding[], services: Services): AsyncGenerator<ArchiveEntry> {
  const [folders, faults]: [FolderNames, string[]] = [new FolderNames(), []];
  for (const finding of findings) {
    if (finding.kind === 'delivery') {
      yield* filesOfDelivery(finding, folders.take(`${finding.entry.form} outbox ${finding.entry.id}`));
      continue;
    }
    if (finding.kind === 'invitation') {
      yield fileOfInvitation(finding, folders.take(`${finding.formName} invitation`));
      continue;
    }
    const { kind, form, read } = finding;
    const path = folders.take(read.reference ? `${form.name} ${kind} ${read.reference}` : `${form.name} shared record`);
    yield { path: `${path}/${DATA}`, content: dataOf(finding), time: read.sentAt };
    if (read.fault) faults.push(`The record in “${path}” cannot be read: ${read.fault}`);
    const folder = { path, reserved: [DATA], onFault: (message: string): void => void faults.push(message) };
    yield* filesOfRecord(form, read, folder, services, services.store);
    for (const [beforeEdit, { kind }] of editsOf(read.submission).edits.entries()) {
      const earlier = { ...folder, path: `${path}/before change ${beforeEdit + 1}` };
      if (kind === 'changed') yield* filesOfRecord(form, { ...read, beforeEdit }, earlier, services, services.store);
    }
  }
  yield* faultsFile(faults);
}
