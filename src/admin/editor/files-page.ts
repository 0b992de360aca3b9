import { lstatSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { formatSize } from '../../elements/upload/value.ts';
import { errorCode, ignoreMissing, writeDurably } from '../../files/durable.ts';
import type { PostedForm } from '../../http/body/posted-fields.ts';
import { sendDownload } from '../../http/reply/files.ts';
import { HttpError } from '../../http/reply/http-error.ts';
import { cleanFileName } from '../../submission/uploads/file-names.ts';
import type { Screen } from '../screen.ts';
import { activeTagsAdded } from './active-markup.ts';
import { Desk } from './desk.ts';
import { filesIn, mistakeInFileName, PICTURE_FILE, UPLOADED_ENDINGS, usageOf } from './folder-files.ts';
import type { WorkingCopy } from './working-copies.ts';

/** The page on which files are put into a form's folder, and taken out of it. */

/** Which text names the file. */
function userOf(
  name: string,
  { publishedForm, publishedText }: Desk,
  copy: WorkingCopy | undefined,
): string | undefined {
  if (publishedForm?.downloads.has(name) || publishedText.includes(name)) return 'The published form';
  return copy?.text.includes(name) ? 'Your unpublished text' : undefined;
}

/** A table may also be meant for download, so this only warns. */
function mistakeInList(name: string, { screen, name: formName }: Desk): string | undefined {
  if (!usageOf(name).startsWith('choices_from')) return undefined;
  const trial = Buffer.from(`form:\n  list:\n    type: dropdown\n    ${usageOf(name)}\n`);
  const { diagnostics } = screen.services.catalogue.tryOut(formName, trial);
  const first = diagnostics.find(({ source }) => source.includes('choices_from'));
  return first && `${first.message} ${first.hint ?? ''}`;
}

async function showList(desk: Desk, error?: string): Promise<void> {
  const { screen, folder } = desk;
  const { languages, settings } = screen.services;
  const copy = await desk.workingCopy();
  const files = filesIn(folder).map(({ name, size }) => ({
    name,
    size: formatSize(size, languages.standard.locale),
    usage: usageOf(name),
    isPicture: PICTURE_FILE.test(name),
    user: userOf(name, desk, copy),
    isOurs: !mistakeInFileName(name),
  }));
  const uploaded = files.find(({ name }) => name === screen.query.get('name'));
  const variables = {
    ...desk.variables,
    title: `Files of ${desk.name}`,
    tab: 'files',
    files,
    error,
    uploaded,
    mistakeInList: uploaded && mistakeInList(uploaded.name, desk),
    obstacle: await desk.obstacle(folder),
    endings: UPLOADED_ENDINGS.map((ending) => `.${ending}`).join(),
    limit: formatSize(settings.limits.uploadSize, languages.standard.locale),
  };
  screen.show('editor/files', variables, error ? 422 : 200);
}

/** With `file`, it gives that one, also where no published text names it yet. */
export async function showFiles(screen: Screen): Promise<void> {
  const [desk, name] = [new Desk(screen), screen.query.get('file')];
  if (name === null) return showList(desk);
  if (/\\|(^|\/)\.|^\/|\/\//.test(name) || desk.isOffLimits(name)) throw new HttpError(404);
  await sendDownload(screen.response, { folder: desk.folder, downloads: new Set([name]) }, name);
}

/** A list of choices is part of the published form from the moment that it is there. */
async function writeUnlessHarmful(desk: Desk, name: string, bytes: Buffer): Promise<string | undefined> {
  const { catalogue } = desk.screen.services;
  const path = join(desk.folder, name);
  const [before, earlier] = [catalogue.get(desk.name), await readFile(path).catch(ignoreMissing)];
  await writeDurably(path, bytes);
  if (!before) return undefined;
  const { form, diagnostics } = catalogue.tryOut(desk.name, Buffer.from(desk.publishedText));
  const error = !form && !before.isStale ? diagnostics.find(({ severity }) => severity === 'error') : undefined;
  const bringsScript = form && !desk.screen.scope.isAdmin && activeTagsAdded(form, before.form).length > 0;
  if (!error && !bringsScript) return undefined;
  await (earlier ? writeDurably(path, earlier) : rm(path));
  const cause = error ? `${error.message} ${error.hint ?? ''}` : 'It holds a script or a frame.';
  return `The published form cannot use this file, so nothing was changed. ${cause}`;
}

async function upload(desk: Desk, name: string, mayReplace: boolean): Promise<string | undefined> {
  const { upload: file, services } = desk.screen;
  const { uploadSize } = services.settings.limits;
  if (!file?.bytes.length) return file?.name ? `“${name}” is empty.` : 'Choose a file first.';
  if (file.bytes.length > uploadSize)
    return `“${name}” is larger than ${formatSize(uploadSize, services.languages.standard.locale)}.`;
  const mistake = mistakeInFileName(name);
  const present = mistake ? undefined : lstatSync(join(desk.folder, name), { throwIfNoEntry: false });
  if (present && !present.isFile()) return `“${name}” is a folder or a link here. Rename your file, and try again.`;
  if (present && !mayReplace)
    return `There is a file “${name}” already. To replace it, tick the box and choose your file again.`;
  return mistake ?? writeUnlessHarmful(desk, name, file.bytes);
}

async function remove(desk: Desk, name: string): Promise<string | undefined> {
  if (mistakeInFileName(name) || !filesIn(desk.folder).some((file) => file.name === name))
    return `There is no file “${name}” that can be deleted here.`;
  const user = userOf(name, desk, await desk.workingCopy());
  if (user) return `${user} names “${name}”, so the file stays. Take it out there first.`;
  await rm(join(desk.folder, name));
  return undefined;
}

export async function actOnFiles(screen: Screen, posted: PostedForm): Promise<void> {
  const [desk, deleted] = [new Desk(screen), posted.first('delete')];
  const name = deleted ?? cleanFileName(screen.upload?.name ?? '').normalize();
  const act = (): Promise<string | undefined> =>
    (deleted === undefined ? upload(desk, name, posted.values.has('replace')) : remove(desk, name)).catch(
      (error: unknown) => {
        if (!errorCode(error)) throw error;
        return `The server could not change the folder (${errorCode(error)}).`;
      },
    );
  const error = (await desk.obstacle(desk.folder)) ?? (await desk.exclusively(act));
  if (error) return showList(desk, error);
  const done = deleted === undefined ? 'uploaded' : 'deleted';
  await screen.noteActivity(`${done} the file ${name}`, desk.name);
  screen.goTo(`${screen.url('files', desk.name)}?${new URLSearchParams({ done, name })}`);
}
