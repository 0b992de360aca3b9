import { existsSync, readdirSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { type Diagnostic, Report } from '../files/report.ts';
import { readRecord } from '../storage/files/record-folder.ts';
import { UnreadableRecord } from '../storage/values-file.ts';
import type { Site } from './site.ts';

/** The problems that serving would find only later, or never. Those of definitions come through `onProblem`. */

const namesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

export function checkValues(name: string, { settings }: Site): Diagnostic[] {
  const folder = join(settings.dataDir, name);
  try {
    readRecord(folder);
    return [];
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
