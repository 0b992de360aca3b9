import { pipeline } from 'node:stream/promises';
import type { Form } from '../definition/form.ts';
import { listPaths } from '../definition/references.ts';
import { storageModeOf } from '../definition/storage-modes.ts';
import type { Node } from '../engine/model.ts';
import { PlainError } from '../files/report.ts';
import type { PostedForm } from '../http/body/posted-fields.ts';
import { sendUpload } from '../http/reply/files.ts';
import { HttpError } from '../http/reply/http-error.ts';
import { answerLines } from '../render/summary.ts';
import { openArchived, viewArchived } from '../submission/records/archive.ts';
import { deleteRecords } from '../submission/records/deletion.ts';
import { referenceOf } from '../submission/records/private-link.ts';
import { type Read, readShared, readSubmission } from './records.ts';
import type { Screen } from './screen.ts';
import { matcherFor } from './search.ts';

const PAGE_SIZE = 50;
const SHOWN_FIELDS = 3;

export const headingOf = ({ name, title, storage }: Form): object => ({
  title,
  subject: { name, title, storage, mode: storageModeOf({ storage }) },
  section: 'forms',
});

function previewOf({ record }: Read, fields: Node[], form: Form, { services }: Screen): string[] {
  const { answered } = openArchived(form, record, services);
  const options = { elements: services.elements, language: form.language };
  return fields.map((node) =>
    answered.flatMap((item) => (item.node === node ? answerLines(item, options) : [])).join(', '),
  );
}

export async function showSubmissions(screen: Screen): Promise<void> {
  const { form, query, services } = screen;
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
  screen.show('submissions', {
    ...headingOf(form),
    tab: 'submissions',
    search,
    page,
    sent,
    hasMore: found.length > PAGE_SIZE,
    labels: fields.map((node) => node.display.label),
    rows: found.slice(0, PAGE_SIZE).map((each) => ({ ...each, answers: previewOf(each, fields, form, screen) })),
  });
}

/** One submission or one of its files; with no `id`, a shared form's record. */
export async function showSubmission(screen: Screen): Promise<void> {
  const { form, query, services, response } = screen;
  const id = query.get('id');
  const submission = id ? await services.store.submissions.find(form, id) : undefined;
  // A draft is its writer's own until it is sent.
  if (id ? !submission?.sentAt : !storageModeOf(form).sharesOneRecord)
    throw new HttpError(404, 'There is no such submission. It may have been deleted.');
  const shown = submission ? readSubmission(submission) : await readShared(form, services.store);
  const { summary, leftovers, files } = await viewArchived(form, shown?.record, services);
  const key = query.get('_file');
  if (key !== null) return sendUpload(response, files.get(key)?.content, key, query.get('_name'));
  screen.show('record', {
    ...headingOf(form),
    ...shown,
    tab: 'submissions',
    summary,
    leftovers,
    savedAt: shown?.record?.savedAt,
    answersLanguage: form.language.code,
    form: { fileUrl: `${screen.url('record', form.name)}?${id ? `id=${id}&` : ''}_file=` },
  });
}

export async function deleteSubmission(screen: Screen, posted: PostedForm): Promise<void> {
  const { form, services } = screen;
  const id = posted.first('id') ?? '';
  if (await services.store.submissions.find(form, id)) {
    await deleteRecords(form, [id], services);
    services.log.info({ form: form.name }, `The admin deleted ${referenceOf(id)} of ${form.name}.`);
  }
  screen.goTo(`${screen.url('submissions', form.name)}?done=delete`);
}

export async function sendExport({ form, query, services, response }: Screen): Promise<void> {
  const { FORMATS, openExport } = await import('./export/index.ts');
  const format = FORMATS.find((each) => each === (query.get('format') ?? 'csv'));
  if (!format) throw new HttpError(400, `The formats are ${FORMATS.join(', ')}.`);
  const onFault = ({ reference, fault }: Read): void =>
    services.log.error({ form: form.name }, `The record ${reference} cannot be read: ${fault}`);
  const job = { form, format, onFault, delimiter: query.get('delimiter') === ';' ? ';' : ',' };
  const stream = await openExport(job, services, services.store).catch((error: Error) => {
    throw error instanceof PlainError ? new HttpError(422, error.message) : error;
  });
  await pipeline(stream, response.attachment(`${form.name.replaceAll('/', '-')}.${format}`));
}
