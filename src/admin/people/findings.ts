import type { Form } from '../../definition/form.ts';
import { type Contents, contentsOf } from '../../delivery/contents.ts';
import type { OutboxEntry, PackedDelivery } from '../../storage/outbox.ts';
import { standInFor } from '../../submission/records/as-sent.ts';
import { editsOf, recordBefore } from '../../submission/records/edits.ts';
import type { Services } from '../../submission/services.ts';
import { type Read, readSharedOrFormer, readSubmission } from '../records.ts';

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

export type Finding = FoundAnswers | FoundDelivery;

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
  return finding.kind === 'delivery'
    ? `delivery ${finding.entry.id}`
    : `record ${finding.read.hash ?? SHARED_RECORD} ${finding.form.name}`;
}

export const textsOfDelivery = ({ details, text, files }: Contents): string[] => [
  ...details.map(({ label, value }) => `${label}: ${value}`),
  ...text.split('\n'),
  ...files.map(({ name }) => name),
];

/** One that is damaged is searched as it is stored, and hides no other. */
export async function findingOf(delivery: PackedDelivery): Promise<FoundDelivery> {
  const asStored = (): Contents => ({ details: [], text: JSON.stringify(delivery.payload) ?? '', files: [] });
  return { kind: 'delivery', entry: delivery.entry, contents: await contentsOf(delivery).catch(asStored) };
}

/** Gives nothing for one that is gone. */
export async function findingNamed(name: string, services: Services): Promise<Finding | undefined> {
  const { store, catalogue } = services;
  if (name.startsWith('delivery ')) {
    const delivery = await store.outbox.open(name.slice('delivery '.length));
    return delivery && findingOf(delivery);
  }
  const [, hash = '', formName = ''] = /^record (\w+) (.+)$/s.exec(name) ?? [];
  const form = catalogue.get(formName)?.form ?? (await standInFor(formName, services, store));
  if (!form) return undefined;
  if (hash === SHARED_RECORD) {
    const read = await readSharedOrFormer(form, store);
    return read && { kind: 'sharedRecord', form, read };
  }
  const submission = await store.submissions.find(form, hash);
  return submission && { kind: submission.sentAt ? 'submission' : 'draft', form, read: readSubmission(submission) };
}
