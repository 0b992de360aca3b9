import { basename } from 'node:path';
import { encodePath, type Form } from '../../definition/form.ts';
import { inAllLanguages } from '../../definition/languages/translations.ts';
import { listPaths } from '../../definition/references.ts';
import type { CheckReply } from '../../engine/editor-model.ts';
import { nameOfLanguage } from '../../engine/language-codes.ts';
import type { PostedForm } from '../../http/body/posted-fields.ts';
import { HttpError } from '../../http/reply/http-error.ts';
import type { Screen } from '../screen.ts';
import { publicAddressOf } from '../sharing.ts';
import { Desk, type Examination, workingCopiesOf } from './desk.ts';
import { filesIn } from './folder-files.ts';
import { markingsOf } from './markings.ts';
import { copyIn, packBase } from './posted-copy.ts';
import { rememberForPreview } from './preview/shown-form.ts';
import { publishText, restore, showReview } from './publishing.ts';
import { vocabularyOf } from './vocabulary.ts';
import { digestOfCopy, type WorkingCopy } from './working-copies.ts';

/** The editor's own page, and what its buttons and its script ask for. */

/** A list may have thousands, which nobody would scroll through. */
const MOST_CHOICES_OFFERED = 200;

const outlineOf = (form: Form): CheckReply['form'] => ({
  languages: inAllLanguages(form).map(({ language: { code } }) => ({ code, name: nameOfLanguage(code, 'en') })),
  fields: Array.from(listPaths(form.root), ([path, { type, display, flags }]) => ({
    path,
    type,
    label: display.label,
    choices: [...(flags.choices?.keys() ?? [])].slice(0, MOST_CHOICES_OFFERED),
  })),
});

const replyFor = (desk: Desk, text: string, { form, diagnostics }: Examination): CheckReply => ({
  markings: markingsOf(diagnostics, desk.file, text),
  form: form && outlineOf(form),
  isPublished: desk.isPublished && text === desk.publishedText,
});

async function show(desk: Desk, { text, base }: WorkingCopy, reply: CheckReply, done?: string): Promise<void> {
  const { screen, name, publishedForm } = desk;
  const files = filesIn(desk.folder).map((file) => file.name);
  const start = { reply, vocabulary: vocabularyOf(screen.services.elements, files) };
  screen.show('editor/edit', {
    ...desk.variables,
    ...reply,
    title: `Edit ${name}`,
    tab: 'edit',
    text,
    packedBase: packBase(base),
    seen: digestOfCopy(text),
    hasFiles: files.length > 0,
    fileName: desk.file,
    isOutdated: base !== desk.publishedText,
    obstacle: await desk.obstacle(),
    address: publishedForm ? publicAddressOf(publishedForm, screen) : `${screen.mountPath}/${encodePath(name)}`,
    startJson: JSON.stringify(start).replaceAll('<', '\\u003c'),
    ...(done && { done }),
  });
}

export async function showEditor(screen: Screen): Promise<void> {
  const desk = new Desk(screen);
  const [copy, text] = [await desk.workingCopy(), desk.publishedText];
  if (!copy && !desk.isPublished)
    return screen.goTo(`${screen.url('new')}?${new URLSearchParams({ name: desk.name })}`);
  // Someone has put this very text on the disk, as after a download.
  if (copy?.text === text && desk.isPublished) await workingCopiesOf(screen).discard(desk.name);
  const opened = copy && copy.text !== text ? copy : { text, base: text };
  await show(desk, opened, replyFor(desk, opened.text, desk.examine(opened.text)));
}

type Keeping = Pick<CheckReply, 'unkept' | 'hasRival'>;

/** A text that is not kept is still in the browser, and can be checked and downloaded. Without `seen`, it replaces any other. */
async function examineAndKeep(
  desk: Desk,
  copy: WorkingCopy,
  seen: string | undefined,
): Promise<[Examination, Keeping]> {
  const examination = desk.examine(copy.text);
  rememberForPreview(desk, copy.text, examination);
  try {
    if (seen !== undefined && (await desk.hasRivalOf(copy, seen))) return [examination, { hasRival: true }];
    await desk.keep(copy, examination.form !== undefined);
    return [examination, {}];
  } catch (error) {
    desk.screen.services.log.error(
      { form: desk.name },
      `An unpublished text cannot be kept: ${(error as Error).message}`,
    );
    return [examination, { unkept: 'The server cannot keep your text just now. Download it, so that it is not lost.' }];
  }
}

/** For the script, at each pause in the typing. */
export async function sendVerdict(screen: Screen, posted: PostedForm): Promise<void> {
  const [desk, copy] = [new Desk(screen), copyIn(posted)];
  const [examination, keeping] = await examineAndKeep(desk, copy, posted.first('seen'));
  screen.response.json({ ...replyFor(desk, copy.text, examination), ...keeping } satisfies CheckReply);
}

/** By a redirect where the text is kept, since reloading a posted page would bring back the text of that moment. */
async function check(desk: Desk, copy: WorkingCopy, seen: string | undefined, goesOnToReview: boolean): Promise<void> {
  const { screen, name } = desk;
  const [examination, keeping] = await examineAndKeep(desk, copy, seen);
  if (goesOnToReview && examination.form) return showReview(desk, copy);
  const done = goesOnToReview ? 'refused' : 'checked';
  if (keeping.unkept ?? keeping.hasRival)
    return show(desk, copy, { ...replyFor(desk, copy.text, examination), ...keeping }, done);
  screen.goTo(`${screen.url('edit', name)}?done=${done}`);
}

async function discard({ screen, name, isPublished }: Desk): Promise<void> {
  await workingCopiesOf(screen).discard(name);
  screen.goTo(isPublished ? `${screen.url('edit', name)}?done=discarded` : screen.url());
}

export async function actOnText(screen: Screen, posted: PostedForm): Promise<void> {
  const [desk, action] = [new Desk(screen), posted.first('action')];
  if (action === 'discard') return discard(desk);
  if (action === 'restore') return restore(desk, posted.first('id') ?? '');
  const copy = copyIn(posted);
  if (action === 'download') return void screen.response.attachment(basename(desk.path)).send(Buffer.from(copy.text));
  if (action === 'check' || action === 'review') return check(desk, copy, posted.first('seen'), action === 'review');
  if (action === 'keep') return check(desk, copy, undefined, false);
  if (action === 'publish') return publishText(desk, copy);
  throw new HttpError(400, '`action` must be check, keep, review, publish, download, restore or discard.');
}
