import { join } from 'node:path';
import type { Form } from '../../definition/form.ts';
import { formForReading, formOfVersion } from '../../definition/version.ts';
import type { Item } from '../../engine/item.ts';
import { type Summary, summarise } from '../../render/summary.ts';
import { isFormName } from '../../site/catalogue.ts';
import type { Site } from '../../site/site.ts';
import type { FormFolder, Store, Submission } from '../../storage/store.ts';
import { findStoredFiles, type RecordFiles } from '../uploads/stored-files.ts';
import { type FoundRecord, type Leftover, openArchived } from './archive.ts';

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
}

export async function formAsSent(
  folder: FormFolder,
  submission: Submission | undefined,
  site: Site,
  store: Store,
): Promise<Form | undefined> {
  const id = submission?.versionId();
  if (!id) return undefined;
  const text = await store.submissions.versionText(folder, id);
  const form = text === undefined ? undefined : formOfVersion({ id, text }, folder, site);
  if (!form) site.log.error({ form: folder.name }, `The version ${id} of ${folder.name} is missing or damaged.`);
  return form;
}

export async function viewRecord(
  present: Form,
  { submission, record }: FoundRecord,
  site: Site,
  store: Store,
): Promise<RecordView> {
  const version = await formAsSent(present, submission, site, store);
  const form = version ?? present;
  const lacksVersion = !version && submission?.sentAt !== undefined;
  const { root: asStored, leftovers } = openArchived(form, { record, submission }, site);
  const { root, files } = await findStoredFiles(asStored, record, site.elements);
  for (const { key } of leftovers) if (key) files.set(key, { content: await record?.file(`uploads/${key}`) });
  const options = { elements: site.elements, language: form.language, archived: true };
  const summary = summarise(root, options);
  // Terms that the person may never have seen must not stand above their signature.
  const contents = lacksVersion ? summary : summarise(root, { ...options, withPassages: true });
  return { form, lacksVersion, root, summary, contents, leftovers, files };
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
