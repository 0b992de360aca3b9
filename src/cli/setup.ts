import { existsSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeText } from '../files/decode.ts';
import { writeDurably } from '../files/durable.ts';
import { entryOf } from '../files/options.ts';
import { PlainError, Report, UsageError } from '../files/report.ts';
import { isBlank, readYaml } from '../files/yaml.ts';
import { isAccountName, NAME_RULE } from '../site/accounts/users-file.ts';
import { ADMIN } from '../site/admin-path.ts';
import { SETTINGS_FILE } from '../site/settings.ts';
import { openSite } from '../site/site.ts';
import { ask } from './ask.ts';
import { TERMINAL_LOG } from './usage.ts';
import { addUser } from './user.ts';

/** The settings with `editor: true`, and with every comment in its place. Gives nothing for a layout that it cannot extend. */
export function withEditorOn(text: string): string | undefined {
  const document = readYaml(Buffer.from(text), new Report(''));
  const settings = entryOf(document, 'settings');
  if (!settings)
    return document?.kind === 'map' ? undefined : `${text.replace(/(?<=[^\n])$/, '\n')}settings:\n  editor: true\n`;
  const present = entryOf(settings.value, 'editor');
  if (present)
    return text.slice(0, present.at) + text.slice(present.at).replace(/:[^\n#,}]*?(?= *[\n#,}]|$)/, ': true');
  const lineEnd = `${text}\n`.indexOf('\n', settings.at);
  const isBlock = isBlank(settings.value) || settings.value.at > lineEnd;
  if (!isBlock)
    return text[settings.value.at] === '{'
      ? `${text.slice(0, settings.value.at + 1)}editor: true, ${text.slice(settings.value.at + 1)}`
      : undefined;
  const indentation = /^ +(?=[^\s#])/m.exec(text.slice(lineEnd))?.[0] ?? '  ';
  return /^\s*\{/.test(text.slice(lineEnd))
    ? undefined
    : `${text.slice(0, lineEnd)}\n${indentation}editor: true${text.slice(lineEnd)}`;
}

async function turnEditorOn(root: string): Promise<void> {
  const usual = join(root, SETTINGS_FILE);
  const path = [usual, usual.replace(/\.yaml$/, '.yml')].find((each) => existsSync(each));
  const text = withEditorOn(path ? decodeText(readFileSync(path)) : '');
  if (text === undefined) throw new PlainError(`Add \`editor: true\` below \`settings\` in ${SETTINGS_FILE} yourself.`);
  // In place, so that the file keeps its owner and its permissions, and stays a link if it is one.
  await (path ? writeFile(path, text) : writeDurably(usual, text));
  console.log(`${SETTINGS_FILE} has \`editor: true\`.`);
}

async function nameOfAdmin(): Promise<string> {
  if (!process.stdin.isTTY)
    throw new UsageError('There is no terminal to ask for a name. Give one, as in `formfolder setup office`.');
  for (;;) {
    const name = await ask('Choose a name to sign in with: ');
    if (isAccountName(name)) return name;
    console.error(NAME_RULE);
  }
}

/** Can be run again: a site that has an admin gets another only if one is named. */
export async function setUpAdmin(
  name: string | undefined,
  options: { root: string; passwordStdin?: boolean },
): Promise<void> {
  const { settings, accounts } = openSite({ root: options.root, env: process.env, log: TERMINAL_LOG });
  const hasAdmin = accounts.all.some(({ role }) => role === 'admin');
  if (name !== undefined || !hasAdmin) await addUser(name ?? (await nameOfAdmin()), { ...options, role: 'admin' });
  if (!settings.editor) await turnEditorOn(settings.root);
  const host = /^(0\.0\.0\.0|::)$/.test(settings.host) ? '127.0.0.1' : settings.host.replace(/.*:.*/, '[$&]');
  console.log(
    `\nOpen ${settings.baseUrl ?? `http://${host}:${settings.port}`}${ADMIN} and sign in. A running server needs no restart.`,
  );
}
