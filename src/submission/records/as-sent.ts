import { join } from 'node:path';
import type { Form } from '../../definition/form.ts';
import { mainOf } from '../../definition/languages/translations.ts';
import { formForReading, formOfVersion } from '../../definition/version.ts';
import type { Item } from '../../engine/item.ts';
import { type Summary, summarise } from '../../render/summary.ts';
import { isFormName } from '../../site/catalogue.ts';
import type { Site } from '../../site/site.ts';
import type { Edit } from '../../storage/edits.ts';
import type { FormFolder, Store, Submission } from '../../storage/store.ts';
import { findStoredFiles, type RecordFiles } from '../uploads/stored-files.ts';
import { type FoundRecord, type Leftover, openArchived } from './archive.ts';
import { editsOf, recordBefore } from './edits.ts';

/** A sent record is shown by the version that it was sent with, whatever has become of its definition. */

export interface RecordView {
  /** The version, or else the present form. */
  form: Form;
  /** It has been sent, but what the person saw is not known. */
  lacksVersion: boolean;
  root: Item;
  summary: Summary[];
  /** The summary with the texts that stood among the questions. */
  contents: Summary[];
  leftovers: Leftover[];
  files: RecordFiles;
  /** The code of the language that its sender used, where the form had several. */
  usedLanguage?: string;
  /** When these answers took the place of earlier ones. */
  changedAt?: number;
  /** The edit by which these answers were replaced or withdrawn. */
  ending?: Edit;
}

async function formOfId(
  folder: FormFolder,
  id: string | undefined,
  edits: Edit[],
  site: Site,
  store: Store,
): Promise<Form | undefined> {
  if (!id) return undefined;
  const kept = edits.find(({ version, versionText }) => version === id && versionText)?.versionText;
  const text = kept ?? (await store.submissions.versionText(folder, id));
  const form = text === undefined ? undefined : formOfVersion({ id, text }, folder, site);
  if (!form) site.log.error({ form: folder.name }, `The version ${id} of ${folder.name} is missing or damaged.`);
  return form;
}

/** In its main language. */
export async function formAsSent(
  folder: FormFolder,
  submission: Submission | undefined,
  site: Site,
  store: Store,
): Promise<Form | undefined> {
  const version = await formOfId(folder, submission?.versionId(), [], site, store);
  return version && mainOf(version);
}

/** A withdrawn record is shown with the answers that it had last. */
export async function viewRecord(present: Form, found: FoundRecord, site: Site, store: Store): Promise<RecordView> {
  const { submission } = found;
  const { edits } = editsOf(submission);
  const withdrawal = edits.at(-1)?.kind === 'withdrawn' ? edits.at(-1) : undefined;
  const position = found.beforeEdit ?? edits.length - (withdrawal ? 1 : 0);
  const ending = edits[position];
  const record = ending ? recordBefore(ending, found.record) : found.record;
  const version = await formOfId(present, ending ? ending.version : submission?.versionId(), edits, site, store);
  const form = found.inSendersLanguage ? (version ?? present) : mainOf(version ?? present);
  const lacksVersion = !version && submission?.sentAt !== undefined;
  const { root: asStored, leftovers } = openArchived(form, { record, submission }, site);
  const { root, files } = await findStoredFiles(asStored, record, site.elements);
  for (const { key } of leftovers) if (key) files.set(key, { content: await record?.file(`uploads/${key}`) });
  const options = { elements: site.elements, language: form.language, archived: true };
  const summary = summarise(root, options);
  // Terms that the person may never have seen must not stand above their signature.
  const contents = lacksVersion ? summary : summarise(root, { ...options, withPassages: true });
  const [changedAt, usedLanguage] = [edits[position - 1]?.at, submission && record?.language];
  return { form, lacksVersion, root, summary, contents, leftovers, files, usedLanguage, changedAt, ending };
}

export const folderNamed = (name: string, { settings }: Site): FormFolder => ({
  name,
  folder: join(settings.dataDir, name),
});

/** Where a definition is broken or gone, the version of the newest record takes its place. Gives nothing without records. */
export async function standInFor(name: string, site: Site, store: Store): Promise<Form | undefined> {
  if (!isFormName(name)) return undefined;
  const folder = folderNamed(name, site);
  const bare = { ...folder, language: site.languages.standard };
  for await (const newest of store.submissions.sent(folder, { newestFirst: true }))
    return (await formAsSent(folder, newest, site, store)) ?? formForReading(bare);
  const shared = formForReading({ ...bare, storage: 'shared' });
  // One that cannot be read is a record too, and the admin is told what is wrong with it.
  if (await store.load(shared).catch(() => true)) return shared;
  return (await store.submissions.tally(folder)).drafts ? formForReading(bare) : undefined;
}
