import { join } from 'node:path';
import { encodePath } from '../definition/form.ts';
import { PlainError, UsageError } from '../files/report.ts';
import { isFormName } from '../site/catalogue.ts';
import { textOfTemplate } from '../site/form-templates.ts';
import { openSite } from '../site/site.ts';
import { schemaPath, writeUnlessThere } from './starter.ts';
import { TERMINAL_LOG } from './usage.ts';

export function newForm(name: string, { root, template }: { root: string; template: string }): void {
  if (!isFormName(name)) {
    throw new UsageError(
      `“${name}” cannot name a form. Write it like \`leave\` or \`hr/leave\`; no part may begin with _ or a dot.`,
    );
  }
  const { settings, catalogue } = openSite({ root, env: process.env, log: TERMINAL_LOG, onProblem: () => undefined });
  if (catalogue.get(name)) throw new PlainError(`The form ${name} is there already.`);
  const folder = join(settings.dataDir, name);
  const schemaLine = `# yaml-language-server: $schema=${schemaPath(settings.root, folder)}\n`;
  writeUnlessThere(join(folder, 'config.yaml'), schemaLine + textOfTemplate(template, name));
  console.log(`\nIt is served at /${encodePath(name)}.`);
}
