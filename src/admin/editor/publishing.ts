import { statSync } from 'node:fs';
import { errorCode } from '../../files/durable.ts';
import { HttpError } from '../../http/reply/http-error.ts';
import { warningsBeforePublishing } from './consequences.ts';
import { replaceDefinition } from './definition-file.ts';
import { Desk, workingCopiesOf } from './desk.ts';
import { CLASH_MARK, differenceBetween, joinChanges } from './differences.ts';
import { markingsOf } from './markings.ts';
import { packBase } from './posted-copy.ts';
import { findPublication, notePublication, publicationsOf } from './publications.ts';
import { refusalOfPublishing } from './unread-answers.ts';
import { digestOfCopy, type WorkingCopy } from './working-copies.ts';

/** Publishing has two steps: a page shows what would change, and its button changes exactly that. */

/** What someone else has done to the file since this person began. */
async function changeMeanwhile({ name, publishedText, screen }: Desk, base: string): Promise<object> {
  const [[, newest] = []] = await publicationsOf(name, screen.services.store.shelves);
  return {
    difference: differenceBetween(base, publishedText),
    ...(newest?.text === publishedText && { by: newest.by, at: newest.at }),
  };
}

/** Where the file has changed meanwhile, the page offers both changes joined, or else says that they clash. */
export async function showReview(
  desk: Desk,
  { text: mine, base }: WorkingCopy,
  more: { failure?: string; restored?: object } = {},
): Promise<void> {
  const { screen, publishedText, name, file } = desk;
  const isOutdated = base !== publishedText;
  const text = isOutdated ? joinChanges(base, mine, publishedText) : mine;
  const { form, diagnostics } = desk.examine(text);
  const refusal = form && (await refusalOfPublishing(desk, form));
  const variables = {
    ...desk.variables,
    ...more,
    ...(form && (await warningsBeforePublishing(desk, form))),
    title: `Publish ${name}`,
    text,
    packedBase: packBase(publishedText),
    seen: digestOfCopy(mine),
    fileName: file,
    meanwhile: isOutdated && (await changeMeanwhile(desk, base)),
    isClash: text.includes(CLASH_MARK),
    isUnchanged: desk.isPublished && text === publishedText,
    hasError: !form,
    markings: markingsOf(diagnostics, file, text),
    difference: differenceBetween(publishedText, text),
    refusal,
    obstacle: await desk.obstacle(),
  };
  const status = more.failure ? 503 : isOutdated ? 409 : refusal ? 403 : 200;
  screen.show('editor/review', variables, status);
}

/** The earlier text is kept before it is replaced, so that a crash in between loses neither. */
async function write(desk: Desk, text: string): Promise<boolean> {
  const { screen, name, path, publishedText } = desk;
  const { store, log } = screen.services;
  if (publishedText) await notePublication(name, { text: publishedText, at: statSync(path).mtimeMs }, store.shelves);
  if (!(await replaceDefinition(path, publishedText, text))) return false;
  await notePublication(name, { text, at: Date.now(), by: screen.staff?.name }, store.shelves).catch(
    ({ message }: Error) =>
      log.error({ form: name }, `${name} is published, but its list of versions could not be written: ${message}`),
  );
  return true;
}

async function publishIfAllowed(desk: Desk, { text, base }: WorkingCopy): Promise<boolean> {
  if (base !== desk.publishedText || (await desk.obstacle())) return false;
  const { form } = desk.examine(text);
  return form !== undefined && !(await refusalOfPublishing(desk, form)) && write(desk, text);
}

/** Unpublished text stays unless it is part of what has been published, as it is not when an old version is restored. */
async function dropPublishedCopy(desk: Desk, { text, base }: WorkingCopy): Promise<void> {
  const copy = await desk.workingCopy();
  if (copy && (copy.text === text || joinChanges(copy.base, copy.text, base) === text))
    await workingCopiesOf(desk.screen).discard(desk.name);
}

export async function publishText(desk: Desk, copy: WorkingCopy): Promise<void> {
  const { screen, name } = desk;
  let failure: string | undefined;
  // The file is read again, since another publication may have been ahead in the queue.
  const isDone = await desk
    .exclusively(() => publishIfAllowed(new Desk(screen), copy))
    .catch((error: unknown) => {
      if (!errorCode(error)) throw error;
      screen.services.log.error({ form: name }, `${name} could not be published: ${(error as Error).message}`);
      failure = `The server could not write the file (${errorCode(error)}), so nothing was published.`;
    });
  if (!isDone) return showReview(new Desk(screen), copy, { failure });
  await dropPublishedCopy(desk, copy);
  await screen.noteActivity('published the definition', name);
  screen.goTo(`${screen.url('edit', name)}?done=published`);
}

export async function restore(desk: Desk, id: string): Promise<void> {
  const restored = await findPublication(desk.name, id, desk.screen.services.store.shelves);
  if (!restored) throw new HttpError(404, 'This version is no longer kept.');
  await showReview(desk, { text: restored.text, base: desk.publishedText }, { restored });
}
