import { join, relative, resolve } from 'node:path';
import { SETTINGS_FILE } from '../site/settings.ts';
import { schemaPath, writeStarter } from './starter.ts';

export function init(directory: string | undefined, options: { root: string }): void {
  const root = resolve(directory ?? options.root);
  const folder = join(root, 'data/example');
  writeStarter('example.yaml', join(folder, 'config.yaml'), { SCHEMA: schemaPath(root, folder) });
  writeStarter('settings.yaml', join(root, SETTINGS_FILE));
  writeStarter('gitignore', join(root, '.gitignore'));
  const where = relative('.', root) && ` --root ${JSON.stringify(relative('.', root))}`;
  console.log(`\nStart it with \`npx formfolder serve --dev${where}\`, and open http://127.0.0.1:8181/example.`);
  console.log(`\`npx formfolder setup${where}\` opens the inbox and the editor.`);
}
