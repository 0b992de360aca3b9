import { pipeline } from 'node:stream/promises';
import type { Form } from '../definition/form.ts';
import { listPaths } from '../definition/references.ts';
import { storageModeOf } from '../definition/storage-modes.ts';
import { versionOf } from '../definition/version.ts';
import type { Node } from '../engine/model.ts';
import { PlainError } from '../files/report.ts';
import type { PostedForm } from '../http/body/posted-fields.ts';
import { sendUpload } from '../http/reply/files.ts';
import { HttpError } from '../http/reply/http-error.ts';
import { sendPdf } from '../http/reply/pdf.ts';
import { answerLines } from '../render/summary.ts';
import { type Archived, openArchived } from '../submission/records/archive.ts';
import { viewRecord } from '../submission/records/as-sent.ts';
import { deleteRecords } from '../submission/records/deletion.ts';
import { OrphanFinder } from '../submission/records/orphans.ts';
import { referenceOf } from '../submission/records/private-link.ts';
import { orphansInSample } from './orphans.ts';
import { type Read, readSharedOrFormer, readSubmission } from './records.ts';
import type { Screen } from './screen.ts';
import { matcherFor } from './search.ts';

const PAGE_SIZE = 50;
const SHOWN_FIELDS = 3;

export const headingOf = ({ name, title, storage }: Form): object => ({
  title,
  subject: { name, title, storage, mode: storageModeOf({ storage }) },
  section: 'forms',
});

function previewOf({ answered }: Archived, fields: Node[], form: Form, { services }: Screen): string[] {
  const options = { elements: services.elements, language: form.language };
  return fields.map((node) =>
    answered.flatMap((item) => (item.node === node ? answerLines(item, options) : [])).join(', '),
  );
}

export async function showSubmissions(screen: Screen): Promise<void> {
  const { query, services } = screen;
  const form = await screen.form();
  const { sent } = await services.store.submissions.tally(form);
  if (storageModeOf(form).sharesOneRecord && !sent) return showSubmission(screen);
  const search = query.get('q')?.trim() ?? '';
  const page = Math.max(1, Number.parseInt(query.get('page') ?? '', 10) || 1);
  const matches = matcherFor(search);
  const before = (page - 1) * PAGE_SIZE;
  const found: Read[] = [];
  let toPass = search ? before : 0;
  for await (const submission of services.store.submissions.sent(form, { newestFirst: true, skip: before - toPass })) {
    if ((search && !matches(submission)) || toPass-- > 0) continue;
    if (found.push(readSubmission(submission)) > PAGE_SIZE) break;
  }
  const fields = [...listPaths(form.root).values()]
    .filter((node) => node.kind === 'field' && !node.readonly)
    .slice(0, SHOWN_FIELDS);
  const finder = new OrphanFinder(form, services, services.store);
  const rows = [];
  for (const read of found.slice(0, PAGE_SIZE)) {
    const opened = openArchived(form, read, services);
    await finder.look(read, opened);
    rows.push({ ...read, answers: previewOf(opened, fields, form, screen) });
  }
  screen.show('submissions', {
    ...headingOf(form),
    tab: 'submissions',
    search,
    page,
    sent,
    hasMore: found.length > PAGE_SIZE,
    labels: fields.map((node) => node.display.label),
    rows,
    hasFormerRecord: (await readSharedOrFormer(form, services.store)) !== undefined,
    orphans: await orphansInSample(form, services, services.store, finder),
  });
}

/** One submission, its PDF or one of its files; with no `id`, a shared form's record. */
export async function showSubmission(screen: Screen): Promise<void> {
  const { query, services, response } = screen;
  const { store } = services;
  const form = await screen.form();
  const id = query.get('id');
  const submission = id ? await store.submissions.find(form, id) : undefined;
  const shown = id ? submission && readSubmission(submission) : await readSharedOrFormer(form, store);
  // A draft is its writer's own until it is sent.
  if (id ? !shown?.sentAt : !shown && !storageModeOf(form).sharesOneRecord)
    throw new HttpError(404, 'There is no such submission. It may have been deleted.');
  if (shown?.record && query.get('_format') === 'pdf') return sendPdf(response, form, shown, services);
  const { form: shownBy, root: _root, files, ...view } = await viewRecord(form, shown ?? {}, services, store);
  const key = query.get('_file');
  if (key !== null) return sendUpload(response, files.get(key)?.content, key, query.get('_name'));
  const address = `${screen.url('record', form.name)}?${id ? `id=${id}&` : ''}`;
  screen.show('record', {
    ...headingOf(form),
    ...shown,
    ...view,
    tab: 'submissions',
    plainHtml: (await import('../render/plain-markup.ts')).plainHtmlOf,
    earlierTitle: shownBy !== form && submission?.versionId() !== versionOf(form).id && shownBy.title,
    savedAt: shown?.record?.savedAt,
    answersLanguage: shownBy.language.code,
    orphans: id ? [] : await orphansInSample(form, services, store),
    pdfUrl: `${address}_format=pdf`,
    form: { fileUrl: `${address}_file=` },
  });
}

export async function deleteSubmission(screen: Screen, posted: PostedForm): Promise<void> {
  const [form, { services }] = [await screen.form(), screen];
  const id = posted.first('id') ?? '';
  if (await services.store.submissions.find(form, id)) {
    await deleteRecords(form, [id], services);
    services.log.info({ form: form.name }, `The admin deleted ${referenceOf(id)} of ${form.name}.`);
  }
  screen.goTo(`${screen.url('submissions', form.name)}?done=delete`);
}

export async function sendExport(screen: Screen): Promise<void> {
  const { query, services, response } = screen;
  const form = await screen.form();
  const { FORMATS, openExport } = await import('./export/index.ts');
  const format = FORMATS.find((each) => each === (query.get('format') ?? 'csv'));
  if (!format) throw new HttpError(400, `The formats are ${FORMATS.join(', ')}.`);
  const onFault = ({ reference, fault }: Read): void =>
    services.log.error({ form: form.name }, `The record ${reference} cannot be read: ${fault}`);
  const asValues = /^(1|true|)$/.test(query.get('values') ?? 'false');
  const job = { form, format, onFault, asValues, delimiter: query.get('delimiter') === ';' ? ';' : ',' };
  const stream = await openExport(job, services, services.store).catch((error: Error) => {
    throw error instanceof PlainError ? new HttpError(422, error.message) : error;
  });
  await pipeline(stream, response.attachment(`${form.name.replaceAll('/', '-')}.${format}`));
}
