import { constants, existsSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { errorCode, makeFolder } from '../../files/durable.ts';
import { findInside, isOffered } from '../../files/inside.ts';
import type { PostedForm } from '../../http/body/posted-fields.ts';
import { FORM_TEMPLATES, textOfTemplate } from '../../site/form-templates.ts';
import type { Screen } from '../screen.ts';
import { Desk, workingCopiesOf } from './desk.ts';
import { filesIn } from './folder-files.ts';
import { mistakeInSpelling, rivalOf } from './form-names.ts';

/** A new form begins as unpublished text, from a template or as a copy. Nobody else sees it until it is published. */

/** `start` is the name of a template, or `copy`. */
interface Beginning {
  name: string;
  start: string;
  original: string;
}

function show(screen: Screen, typed: Beginning, error?: string): void {
  const { scope } = screen;
  const copies = scope.writableForms().map(({ name, form }) => ({ name, title: form?.title }));
  const patterns = scope.isAdmin ? [] : scope.writablePatterns;
  const variables = { title: 'New form', section: 'forms', templates: FORM_TEMPLATES, copies, patterns, typed, error };
  screen.show('editor/new', variables, error ? 422 : 200);
}

export function showNewForm(screen: Screen): void {
  const { query, scope } = screen;
  const [folder = ''] = scope.isAdmin
    ? []
    : scope.writablePatterns.flatMap((pattern) => /^([^*]+)\*$/.exec(pattern)?.[1] ?? []);
  show(screen, { name: query.get('name') ?? folder, start: 'blank', original: '' });
}

async function mistakeInName(name: string, screen: Screen): Promise<string | undefined> {
  const { scope, services } = screen;
  const misspelt = name ? mistakeInSpelling(name) : 'Enter a name.';
  if (misspelt) return misspelt;
  if (!scope.writes(name))
    return `Your forms must be named like ${scope.writablePatterns.join(' or ')}, where * stands for anything.`;
  const isBegun = (await workingCopiesOf(screen).of(name)) !== undefined;
  return (
    rivalOf(name, services) ??
    (isBegun ? 'You have begun a form of this name already. It is in the list of forms.' : undefined)
  );
}

/** With its pictures, lists and live preview, and never its answers. A file that is there already stays. */
async function copyFiles(from: Desk, to: Desk): Promise<void> {
  const names = new Set([...filesIn(from.folder).map(({ name }) => name), ...(from.publishedForm?.downloads ?? [])]);
  const files = [...names].filter((name) => findInside(from.folder, name, isOffered) && !to.isOffLimits(name));
  for (const name of [...files, ...['live.yaml', 'live.yml'].filter((live) => existsSync(join(from.folder, live)))]) {
    await makeFolder(dirname(join(to.folder, name)));
    await copyFile(join(from.folder, name), join(to.folder, name), constants.COPYFILE_EXCL).catch((error: unknown) => {
      if (errorCode(error) !== 'EEXIST') throw error;
    });
  }
}

async function firstTextOf(desk: Desk, { start, original: name }: Beginning): Promise<string | undefined> {
  const { screen } = desk;
  if (start !== 'copy') return textOfTemplate(start, desk.name);
  const original = screen.scope.writes(name) ? new Desk(screen, name) : undefined;
  if (!original?.isPublished) return undefined;
  if (!(await desk.obstacle())) await copyFiles(original, desk);
  return original.publishedText;
}

/** “Summer Party” becomes summer-party, unless the author's own forms are named with capitals. */
function tidiedName(typed: string, { scope }: Screen): string {
  const name = typed
    .normalize()
    .trim()
    .replace(/^\/|\/$/g, '')
    .replace(/\s+/g, '-');
  const small = name.replace(/[^/]*$/, (last) => last.toLowerCase());
  return scope.writes(small) ? small : name;
}

export async function beginForm(screen: Screen, posted: PostedForm): Promise<void> {
  const typed = {
    name: posted.first('name') ?? '',
    start: posted.first('start') ?? 'blank',
    original: posted.first('original') ?? '',
  };
  const name = tidiedName(typed.name, screen);
  const mistake = await mistakeInName(name, screen);
  if (mistake) return show(screen, typed, mistake);
  const text = await firstTextOf(new Desk(screen, name), typed);
  if (text === undefined) return show(screen, typed, 'What you chose to start from is no longer there.');
  await workingCopiesOf(screen).keep(name, { text, base: '' });
  screen.goTo(screen.url('edit', name));
}
