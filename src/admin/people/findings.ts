import type { Form } from '../../definition/form.ts';
import { type Contents, contentsOf } from '../../delivery/contents.ts';
import type { OutboxEntry, PackedDelivery } from '../../storage/outbox.ts';
import { findInvitation, type Invitation, idOfInvitation } from '../../submission/guests/invitations.ts';
import { folderNamed } from '../../submission/records/as-sent.ts';
import { editsOf, recordBefore } from '../../submission/records/edits.ts';
import { type Read, readSharedOrFormer, readSubmission } from '../records.ts';
import type { Screen } from '../screen.ts';

/** One thing that the store holds about someone. */

export interface FoundAnswers {
  kind: 'submission' | 'draft' | 'sharedRecord';
  form: Form;
  read: Read;
}

export interface FoundDelivery {
  kind: 'delivery';
  entry: OutboxEntry;
  contents: Contents;
}

export interface FoundInvitation {
  kind: 'invitation';
  formName: string;
  invitation: Invitation;
}

export type Finding = FoundAnswers | FoundDelivery | FoundInvitation;

/** The record, and each earlier state of it, as if that were the record. */
export function everyStateOf(finding: FoundAnswers): FoundAnswers[] {
  const { read } = finding;
  const earlier = editsOf(read.submission).edits.map((edit) => recordBefore(edit, read.record));
  return [finding, ...earlier.reverse().map((record) => ({ ...finding, read: { ...read, record } }))];
}

/** Stands where a submission has its hash. */
const SHARED_RECORD = '0';

/** How a page names a finding in a post. A draft that is sent meanwhile keeps its name. */
export function nameOfFinding(finding: Finding): string {
  if (finding.kind === 'invitation') return `invitation ${idOfInvitation(finding.invitation)} ${finding.formName}`;
  return finding.kind === 'delivery'
    ? `delivery ${finding.entry.id}`
    : `record ${finding.read.hash ?? SHARED_RECORD} ${finding.form.name}`;
}

const textsOfDelivery = ({ details, text, files }: Contents): string[] => [
  ...details.map(({ label, value }) => `${label}: ${value}`),
  ...text.split('\n'),
  ...files.map(({ name }) => name),
];

const textsOfInvitation = ({ name, email, answers }: Invitation): string[] => [
  ...[name, email].filter((text) => text !== undefined),
  ...Object.entries(answers).map(
    ([path, answer]) => `${path}: ${typeof answer === 'string' ? answer : JSON.stringify(answer)}`,
  ),
];

/** The lines of one that has no form to be read by. */
export const linesOf = (finding: FoundDelivery | FoundInvitation): string[] =>
  finding.kind === 'delivery' ? textsOfDelivery(finding.contents) : textsOfInvitation(finding.invitation);

/** One that is damaged is searched as it is stored, and hides no other. */
export async function findingOf(delivery: PackedDelivery): Promise<FoundDelivery> {
  const asStored = (): Contents => ({ details: [], text: JSON.stringify(delivery.payload) ?? '', files: [] });
  return { kind: 'delivery', entry: delivery.entry, contents: await contentsOf(delivery).catch(asStored) };
}

/** Gives nothing for one that is gone. */
export async function findingNamed(name: string, { services, scope }: Screen): Promise<Finding | undefined> {
  const { store } = services;
  if (name.startsWith('delivery ')) {
    const delivery = await scope.outbox.open(name.slice('delivery '.length));
    return delivery && findingOf(delivery);
  }
  const [, kind, hash = '', formName = ''] = /^(record|invitation) (\w+) (.+)$/s.exec(name) ?? [];
  if (kind === 'invitation') {
    const isInScope = (await scope.formsWithInvitations()).includes(formName);
    const invitation = isInScope ? await findInvitation(folderNamed(formName, services), hash, store) : undefined;
    return invitation && { kind, formName, invitation };
  }
  const form = (await scope.find(formName))?.form;
  if (!form) return undefined;
  if (hash === SHARED_RECORD) {
    const read = await readSharedOrFormer(form, store);
    return read && { kind: 'sharedRecord', form, read };
  }
  const submission = await store.submissions.find(form, hash);
  return submission && { kind: submission.sentAt ? 'submission' : 'draft', form, read: readSubmission(submission) };
}
