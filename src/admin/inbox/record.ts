import { type Form, MOUNT_PATH } from '../../definition/form.ts';
import { inAllLanguages, mainOf } from '../../definition/languages/translations.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { versionOf } from '../../definition/version.ts';
import { nameOfLanguage } from '../../engine/language-codes.ts';
import type { PostedForm } from '../../http/body/posted-fields.ts';
import { sendUpload } from '../../http/reply/files.ts';
import { HttpError } from '../../http/reply/http-error.ts';
import { sendPdf } from '../../http/reply/pdf.ts';
import { ADMIN } from '../../site/admin-path.ts';
import { UnreadableHistory } from '../../storage/history.ts';
import { describeSender } from '../../storage/sender.ts';
import type { Submission } from '../../storage/store.ts';
import { viewRecord } from '../../submission/records/as-sent.ts';
import { editsOf } from '../../submission/records/edits.ts';
import { addToHistory, readHistory } from '../../submission/records/history.ts';
import { referenceOf } from '../../submission/records/private-link.ts';
import { headingOf } from '../heading.ts';
import { orphansInSample } from '../orphans.ts';
import { type Read, readSharedOrFormer, readSubmission } from '../records.ts';
import type { Screen } from '../screen.ts';
import { selectionOf } from './abstracts.ts';
import { happeningsOf } from './happenings.ts';
import { type InboxView, queryWith, viewIn } from './view.ts';

const LONGEST_REMARK = 10_000;
const GONE = 'There is no such submission. It may have been deleted.';

/** What stands beside a submission's answers: its history, and its neighbours in the view. */
async function surroundingsOf(
  submission: Submission,
  read: Read,
  form: Form,
  view: InboxView,
  screen: Screen,
): Promise<object> {
  const { services } = screen;
  const history = readHistory(submission, form);
  const saved = await services.store.submissions.find(form, screen.query.get('saved') ?? '');
  const selection = selectionOf(form, view.filter, services);
  return {
    history: { ...history, entries: happeningsOf(read, history.entries, form, services) },
    editsFault: editsOf(submission).fault,
    statuses: [...new Set([...form.statuses, history.status])],
    saved: saved && { hash: saved.hash, reference: referenceOf(saved.hash) },
    around: view.mistakes.length ? {} : await services.store.inbox.around(selection, view.order, submission.hash),
  };
}

/** The office has no password or invitation for a protected form, and so gets its pictures by an address of its own. */
async function plainHtmlFor({ access }: Form): Promise<(html: string) => string> {
  const { plainHtmlOf } = await import('../../render/plain-markup.ts');
  if (!access) return plainHtmlOf;
  return (html) => plainHtmlOf(html.replaceAll(`${MOUNT_PATH}/download/`, `${MOUNT_PATH}${ADMIN}/download/`));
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
  if (id ? !shown?.sentAt : !shown && !storageModeOf(form).sharesOneRecord) throw new HttpError(404, GONE);
  const before = query.get('before');
  const beforeEdit = before === null ? undefined : Number(before);
  if (beforeEdit !== undefined && !editsOf(submission).edits[beforeEdit])
    throw new HttpError(404, 'This submission has no such earlier answers.');
  const inSendersLanguage = query.has('as-seen');
  const found = { ...shown, beforeEdit, inSendersLanguage };
  if (found.record && query.get('_format') === 'pdf') {
    await screen.noteActivity(`exported a PDF of ${found.reference ?? 'the shared record'}`, form.name);
    return sendPdf(response, form, found, services);
  }
  const { form: shownBy, root: _root, files, ...answers } = await viewRecord(form, found, services, store);
  const key = query.get('_file');
  if (key !== null) return sendUpload(response, files.get(key)?.content, key, query.get('_name'));
  const parameters = [id && `id=${id}`, before !== null && `before=${beforeEdit}`, inSendersLanguage && 'as-seen'];
  const address = `${screen.url('record', form.name)}?${parameters.map((each) => (each ? `${each}&` : '')).join('')}`;
  const versionId = answers.ending?.version ?? submission?.versionId();
  const isPresent = inAllLanguages(form).some((each) => each === shownBy || versionOf(each).id === versionId);
  const view = viewIn(query, form, services);
  screen.show('record', {
    ...headingOf(form, view),
    ...shown,
    ...answers,
    ...(submission && (await surroundingsOf(submission, found, form, view, screen))),
    tab: 'submissions',
    plainHtml: await plainHtmlFor(form),
    sentBy: shown?.record?.sender && describeSender(shown.record.sender),
    earlierTitle: !isPresent && shownBy.title,
    savedAt: shown?.record?.savedAt,
    answersLanguage: shownBy.language.code,
    answersDirection: shownBy.language.direction,
    usedLanguage: answers.usedLanguage && nameOfLanguage(answers.usedLanguage),
    isTranslation:
      answers.usedLanguage && answers.usedLanguage !== mainOf(shownBy).language.code && !answers.lacksVersion,
    inSendersLanguage,
    beforeEdit,
    orphans: id ? [] : await orphansInSample(form, services, store),
    pdfUrl: `${address}_format=pdf`,
    form: { fileUrl: `${address}_file=` },
  });
}

/** `seen` is the status that the page showed. Leaving it alone must not undo what a colleague has set since. */
export async function saveStatusAndRemark(screen: Screen, posted: PostedForm): Promise<void> {
  const [form, { services }] = [await screen.form(), screen];
  const [id, seen, chosen] = [screen.query.get('id') ?? '', posted.first('seen'), posted.first('status')];
  const status = chosen === seen ? undefined : chosen;
  const remark = posted.first('note')?.replace(/\r\n?/g, '\n').trim() || undefined;
  const view = viewIn(screen.query, form, services);
  const addressWith = (changes: Parameters<typeof queryWith>[1]): string =>
    screen.url('record', form.name) + queryWith(view, changes);
  const refuse = (code: number, reason: string): void =>
    screen.show(
      'unsaved',
      {
        title: 'Nothing was saved',
        section: 'forms',
        reason,
        unsaved: remark,
        back: code !== 404 && addressWith({ id }),
      },
      code,
    );
  if (posted.exceeded || (remark?.length ?? 0) > LONGEST_REMARK)
    return refuse(413, `A note may have up to ${LONGEST_REMARK.toLocaleString('en')} characters.`);
  if (status !== undefined && !form.statuses.includes(status))
    return refuse(422, `This form has no status “${status}”. Its statuses are ${form.statuses.join(', ')}.`);
  let before: string | undefined;
  try {
    before = await addToHistory(form, id, { status, remark, by: screen.staff?.name }, services.store);
  } catch (error) {
    if (error instanceof UnreadableHistory) return refuse(409, error.message);
    services.log.error({ form: form.name }, `A status or note cannot be stored: ${(error as Error).message}`);
    return refuse(503, 'The database or disk cannot be written just now. The log has the cause.');
  }
  if (before === undefined) return refuse(404, GONE);
  const wasOvertaken = seen !== undefined && before !== seen && before !== status;
  const next = wasOvertaken ? undefined : posted.first('next');
  const done = wasOvertaken ? 'overtaken' : next ? 'saved-previous' : 'saved';
  screen.goTo(addressWith({ id: next ?? id, done, saved: next && id }));
}
