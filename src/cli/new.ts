import { basename, join } from 'node:path';
import { encodePath } from '../definition/form.ts';
import { PlainError, UsageError } from '../files/report.ts';
import { isFormName } from '../site/catalogue.ts';
import { openSite } from '../site/site.ts';
import { schemaPath, writeStarter } from './starter.ts';
import { TERMINAL_LOG } from './usage.ts';

export function newForm(name: string, { root }: { root: string }): void {
  if (!isFormName(name)) {
    throw new UsageError(
      `“${name}” cannot name a form. Write it like \`leave\` or \`hr/leave\`; no part may begin with _ or a dot.`,
    );
  }
  const { settings, catalogue } = openSite({ root, env: process.env, log: TERMINAL_LOG, onProblem: () => undefined });
  if (catalogue.get(name)) throw new PlainError(`The form ${name} is there already.`);
  const folder = join(settings.dataDir, name);
  const words = basename(name).replace(/[-_]+/g, ' ');
  const title = words.charAt(0).toUpperCase() + words.slice(1);
  const values = {
    SCHEMA: schemaPath(settings.root, folder),
    TITLE: /^[\p{L}\d ]+$/u.test(title) ? title : JSON.stringify(title),
  };
  writeStarter('form.yaml', join(folder, 'config.yaml'), values);
  console.log(`\nIt is served at /${encodePath(name)}.`);
}
