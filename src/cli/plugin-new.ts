import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { isEmailAddress } from '../elements/text/value.ts';
import { packagePath } from '../files/package.ts';
import { PlainError, UsageError } from '../files/report.ts';
import { isPluginName } from '../plugins/discover.ts';
import { writeStarter } from './starter.ts';

type Answers = Record<'name' | 'description' | 'author' | 'email', string>;

const slugOf = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '');

const QUESTIONS: [key: keyof Answers, question: string, isRight: (answer: string) => boolean, rule: string][] = [
  [
    'name',
    'Name of the plugin',
    (name) => isPluginName(slugOf(name)),
    'needs a letter or digit, and cannot be new, list or help',
  ],
  ['description', 'What it does', Boolean, 'cannot be empty'],
  ['author', 'Author', Boolean, 'cannot be empty'],
  ['email', "Author's email", isEmailAddress, 'must look like name@example.org'],
];

async function ask(given: Partial<Answers>): Promise<Answers> {
  const answers = { ...given };
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  // Unlike `question`, the iterator keeps the lines that a pipe delivers all at once.
  const lines = terminal[Symbol.asyncIterator]();
  try {
    for (const [key, question, isRight, rule] of QUESTIONS) {
      if (given[key] !== undefined && !isRight(given[key])) throw new UsageError(`--${key} ${rule}.`);
      while (!isRight(answers[key] ?? '')) {
        if (answers[key] !== undefined) console.log(`That ${rule}.`);
        terminal.setPrompt(`${question}: `);
        if (process.stdin.isTTY) terminal.prompt();
        const { value, done } = await lines.next();
        if (done) throw new UsageError(`The ${key} is missing. Give it with --${key}.`);
        answers[key] = value.trim();
      }
    }
  } finally {
    terminal.close();
  }
  return answers as Answers;
}

export async function newPlugin(options: Partial<Answers> & { root: string }): Promise<void> {
  const { name, description, author, email } = await ask(options);
  const slug = slugOf(name);
  const folder = resolve(options.root, 'plugins', slug);
  if (existsSync(folder)) throw new PlainError(`The plugin ${slug} is there already.`);
  if (existsSync(packagePath(`plugins/${slug}`)))
    console.log(`This plugin will take the place of the built-in ${slug}.`);
  const plain = {
    SLUG: slug,
    NAME: name,
    DESCRIPTION: description,
    AUTHOR: author,
    EMAIL: email,
    YEAR: `${new Date().getFullYear()}`,
  };
  const quoted = { QUOTED_NAME: name, QUOTED_DESCRIPTION: description, QUOTED_AUTHOR: `${author} <${email}>` };
  const values = {
    ...plain,
    ...Object.fromEntries(Object.entries(quoted).map(([key, text]) => [key, JSON.stringify(text)])),
  };
  for (const file of [
    'index.js',
    'package.json',
    'blueprints.yaml',
    'settings.yaml',
    'README.md',
    'CHANGELOG.md',
    'LICENSE',
  ]) {
    writeStarter(`plugin/${file}.txt`, join(folder, file.replace('settings', slug)), values);
  }
  console.log(`\nTry it with \`formfolder plugin ${slug} hello\`. The server loads it at its next start.`);
}
