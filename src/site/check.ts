import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { Form } from '../definition/form.ts';
import { storageModeOf } from '../definition/storage-modes.ts';
import type { Node } from '../engine/model.ts';
import { decodeText } from '../files/decode.ts';
import { warnIfGarbled } from '../files/garbled.ts';
import { packagePath } from '../files/package.ts';
import { type Diagnostic, Report } from '../files/report.ts';
import { mistakesInTemplate } from '../render/template-mistakes.ts';
import { readRecord } from '../storage/files/record-folder.ts';
import { withMovesApplied } from '../storage/moved-data.ts';
import { isNothing, storedChild, storedRows } from '../storage/stored-data.ts';
import { UnreadableRecord } from '../storage/values-file.ts';
import type { CatalogueEntry } from './catalogue.ts';
import type { Site } from './site.ts';

/** The problems that serving would find only later, or never. Those of definitions come through `onProblem`. */

const namesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

function fieldsAnsweredIn(node: Node, stored: unknown): Node[] {
  if (isNothing(stored)) return [];
  if (node.kind === 'group')
    return node.children.flatMap((child) => fieldsAnsweredIn(child, storedChild(stored, child)));
  return node.kind === 'clone' ? storedRows(stored).flatMap((row) => fieldsAnsweredIn(node.row, row)) : [node];
}

/** In formserver 1, an empty read-only field could be filled in. */
function checkReadonlyFields(form: Form | undefined, data: unknown): Diagnostic[] {
  // The list of people may have a column for each.
  if (form?.access?.kind === 'invitation') return [];
  const answered = new Set(form && fieldsAnsweredIn(form.root, data));
  return (form?.nodes ?? []).flatMap((node): Diagnostic[] => {
    const position = node.flags.awaitsAnswerAt;
    if (!position || answered.has(node)) return [];
    const message = `\`${node.id}\` is read-only and empty, so it can never have an answer.`;
    const hint =
      'Give it a `default` or an answer in `values.yaml`, or remove `readonly` so that people can fill it in.';
    return [{ ...position, severity: 'warning', message, hint }];
  });
}

export function checkValues({ name, form }: CatalogueEntry, { settings }: Site): Diagnostic[] {
  const folder = join(settings.dataDir, name);
  try {
    const record = readRecord(folder);
    const isUnused = record?.foreign === false && !storageModeOf(form).sharesOneRecord;
    const report = new Report(relative(settings.root, join(folder, 'values.yaml')));
    if (isUnused) {
      const message = 'These answers were saved while the form was shared, so they do not pre-fill it.';
      const hint = 'Move the file away. Or remove its first line, if every visitor is to begin with these answers.';
      report.warn(0, message, hint);
    }
    const data = isUnused || !form ? undefined : withMovesApplied(record?.data, form);
    return [...report.diagnostics, ...checkReadonlyFields(form, data)];
  } catch (error) {
    if (!(error instanceof UnreadableRecord)) throw error;
    return [{ ...error.diagnostic, file: relative(settings.root, resolve(folder, 'values.yaml')) }];
  }
}

/** Windows hides endings, so `config.yaml.txt` looks right there. */
export function checkNearMisses(name: string, { settings }: Site): Diagnostic[] {
  const folder = join(settings.dataDir, name);
  return namesIn(folder)
    .filter((file) => /^config\.(ya?ml(\.txt)?|txt)$/i.test(file))
    .flatMap((file) => {
      const report = new Report(relative(settings.root, join(folder, file)));
      report.warn(0, 'This file is not read, so its folder is no form.', 'Name it exactly `config.yaml`.');
      return report.diagnostics;
    });
}

export function loadOwnLanguages({ settings, languages }: Site): void {
  languages.get('en');
  for (const file of namesIn(join(settings.root, 'conf'))) {
    const code = /^language\.(.+)\.ya?ml$/.exec(file)?.[1];
    if (code && code !== 'local') languages.get(code);
  }
}

function checkTemplate(path: string, folders: string[], report: Report): void {
  const bytes = readFileSync(path);
  report.text = decodeText(bytes);
  warnIfGarbled(bytes, report);
  const exists = (name: string): boolean => folders.some((folder) => existsSync(join(folder, name)));
  for (const { line, column = 0, message, hint } of mistakesInTemplate(report.text, exists)) {
    const lineStart = report.text.split('\n', line - 1).reduce((offset, { length }) => offset + length + 1, 0);
    report.error(lineStart + column, message, hint);
  }
}

export function checkTemplates({ settings, elements }: Site): Diagnostic[] {
  const folders = elements.viewFolders.filter((folder) => existsSync(folder));
  const paths = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );
  return paths.flatMap((path) => {
    const report = new Report(relative(settings.root, path));
    if (path.endsWith('.njk')) checkTemplate(path, [...folders, packagePath('views')], report);
    if (path.endsWith('.twig'))
      report.warn(
        0,
        'This file is not read, since templates are Nunjucks.',
        "A field's template is `views/elements/<type>.njk`.",
      );
    return report.sorted();
  });
}
