import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { storageModeOf } from '../definition/storage-modes.ts';
import { decodeText } from '../files/decode.ts';
import { type Diagnostic, Report } from '../files/report.ts';
import { syntaxFault } from '../render/templates.ts';
import { readRecord } from '../storage/files/record-folder.ts';
import { UnreadableRecord } from '../storage/values-file.ts';
import type { Site } from './site.ts';

/** The problems that serving would find only later, or never. Those of definitions come through `onProblem`. */

const namesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

export function checkValues(name: string, { settings, catalogue }: Site): Diagnostic[] {
  const folder = join(settings.dataDir, name);
  try {
    const wasSaved = readRecord(folder)?.foreign === false;
    const report = new Report(relative(settings.root, join(folder, 'values.yaml')));
    if (wasSaved && !storageModeOf(catalogue.get(name)?.form).sharesOneRecord) {
      const hint = 'Move the file away, or remove its first line if that is what you want.';
      report.warn(0, 'These answers were saved by someone, and now pre-fill the form for every visitor.', hint);
    }
    return report.diagnostics;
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

export function checkTemplates({ settings, elements }: Site): Diagnostic[] {
  const folders = elements.viewFolders.filter((folder) => existsSync(folder));
  const paths = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );
  return paths
    .filter((path) => path.endsWith('.njk'))
    .flatMap((path) => {
      const report = new Report(relative(settings.root, path));
      report.text = decodeText(readFileSync(path));
      const fault = syntaxFault(report.text);
      const lineStart = report.text
        .split('\n', (fault?.line ?? 1) - 1)
        .reduce((offset, { length }) => offset + length + 1, 0);
      if (fault) report.error(lineStart, `This template cannot be read: ${fault.message}.`);
      return report.diagnostics;
    });
}
