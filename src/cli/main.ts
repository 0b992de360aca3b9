#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { packagePath } from '../files/package.ts';
import { PlainError, UsageError } from '../files/report.ts';
import { FORM_TEMPLATES } from '../site/form-templates.ts';

/** Each command is loaded only when it is run. */

// Stack traces then name the files and lines of `src/`.
process.setSourceMapsEnabled(true);

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('It must be a number from 0 to 65535.');
  return Number(text);
}

const oneMore = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const program: Command = new Command('formfolder')
  .description('A form server where a folder is a form.')
  .version(JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version)
  .option('--root <dir>', "the site's folder", '.')
  .configureHelp({ showGlobalOptions: true })
  .exitOverride();

program
  .command('serve')
  .description('serve the forms')
  .option('--port <number>', 'the port; 8181 unless set', portNumber)
  .option('--host <address>', 'the address; 127.0.0.1 unless set')
  .option('--dev', 'show mistakes in the page, and reload it when a file changes')
  .action(async (_options, command: Command) => (await import('./serve.ts')).serve(command.optsWithGlobals()));

program
  .command('init')
  .description('make a site with one example')
  .argument('[dir]', 'where; the current folder unless given')
  .action(async (directory?: string) => (await import('./init.ts')).init(directory, program.opts()));

program
  .command('setup')
  .description('open the inbox and the editor: add an admin, and turn `editor` on')
  .argument('[name]', "the admin's name; asked for unless given")
  .option('--password-stdin', 'read the password from standard input')
  .action(async (name: string | undefined, _options, command: Command) =>
    (await import('./setup.ts')).setUpAdmin(name, command.optsWithGlobals()),
  );

program
  .command('new')
  .description('add a form')
  .argument('<form>', 'its name, such as leave or hr/leave')
  .addOption(
    new Option('--template <name>', 'what it starts from')
      .choices(FORM_TEMPLATES.map(({ name }) => name))
      .default('blank'),
  )
  .action(async (name: string, _options, command: Command) =>
    (await import('./new.ts')).newForm(name, command.optsWithGlobals()),
  );

program
  .command('check')
  .description("report the mistakes in the site's files")
  .argument('[form...]', 'only these forms')
  .option('--json', 'print them as a JSON list')
  .action(async (names: string[], _options, command: Command) =>
    (await import('./check.ts')).check(names, command.optsWithGlobals()),
  );

program
  .command('export')
  .description("write a form's submissions as a table, as JSON, as PDFs, or with their files as a ZIP file")
  .argument('<form>', 'its name')
  .addOption(
    new Option('--format <format>', "csv unless given, or told by the output's ending").choices([
      'csv',
      'xlsx',
      'json',
      'pdf',
      'zip',
    ]),
  )
  .addOption(
    new Option('--delimiter <character>', 'for CSV; ; also writes decimal commas').choices([',', ';']).default(','),
  )
  .option('--since <date>', 'only those sent on or after this day, such as 2026-03-01')
  .option('--until <date>', 'only those sent on or before this day')
  .option('--status <status>', 'only those with this status; may be repeated', oneMore)
  .addOption(
    new Option('--headers <kind>', "for tables; labels gives the questions' words, and the status")
      .choices(['paths', 'labels'])
      .default('paths'),
  )
  .option('--sheets', "for XLSX; put each clone's rows on a sheet of their own")
  .option('--choice-columns', 'for tables; give each choice of a checklist or sorter a column')
  .option('--values', 'for tables; write the values of choices in place of their labels')
  .option('--output <path>', 'a file in place of standard output, or the folder for the PDFs')
  .action(async (name: string, _options, command: Command) =>
    (await import('./export.ts')).exportForm(name, command.optsWithGlobals()),
  );

program
  .command('invite')
  .description("make personal links from a list of people; with no list, print the form's links and who has answered")
  .argument('<form>', 'its name')
  .argument('[list]', 'a CSV file with a line for each person')
  .option('--mail', 'mail the people of the list their links')
  .option('--remind', 'mail all who have not answered')
  .option('--message <text>', 'your own words for the mail')
  .option('--withdraw <person>', 'withdraw the link of this address or name')
  .option('--output <path>', 'a file for the links, in place of standard output')
  .addOption(new Option('--delimiter <character>', 'for the table of links').choices([',', ';']).default(','))
  .action(async (name: string, list: string | undefined, _options, command: Command) =>
    (await import('./invite.ts')).inviteCommand(name, list, command.optsWithGlobals()),
  );

const user: Command = program.command('user').description('keep the accounts of the office, and the keys of programs');
user
  .command('add')
  .description('add an account; asks for what is not given')
  .argument('<name>')
  .addOption(new Option('--role <role>', 'what it may do').choices(['admin', 'author', 'reader', 'program']))
  .option('--forms <names>', "its forms, such as 'hr/*,party'; may be repeated", oneMore)
  .option('--reads <names>', 'for an author, the forms whose answers it may read; none unless given', oneMore)
  .option('--email <address>', 'lets the person with this address sign in through the provider')
  .option('--group <name>', 'lets all in this group sign in through the provider')
  .option('--password-stdin', 'read the password from standard input')
  .action(async (name: string, _options, command: Command) =>
    (await import('./user.ts')).addUser(name, command.optsWithGlobals()),
  );
user
  .command('list')
  .description('show the accounts')
  .action(async () => (await import('./user.ts')).listUsers(program.opts()));
user
  .command('remove')
  .description('remove an account, and end its sessions')
  .argument('<name>')
  .action(async (name: string) => (await import('./user.ts')).removeUser(name, program.opts()));
user
  .command('password')
  .description('give an account a new password, and end its sessions')
  .argument('<name>')
  .option('--password-stdin', 'read it from standard input')
  .action(async (name: string, _options, command: Command) =>
    (await import('./user.ts')).changePassword(name, command.optsWithGlobals()),
  );
user
  .command('key')
  .description('print a new key with which a program can post as this account; its old key stops working')
  .argument('<name>')
  .action(async (name: string) => (await import('./user.ts')).replaceKey(name, program.opts()));

const outbox: Command = program
  .command('outbox')
  .description('list, read, retry or discard what has not been delivered');
outbox
  .command('list', { isDefault: true })
  .description('list what waits or has failed')
  .action(async () => (await import('./outbox.ts')).listOutbox(program.opts()));
outbox
  .command('show')
  .description("print an entry's answers, and name its files")
  .argument('<id>', 'the entry')
  .option('--files <folder>', 'save its files there')
  .action(async (id: string, options: { files?: string }) =>
    (await import('./outbox-show.ts')).showFromOutbox(id, { ...program.opts(), ...options }),
  );
outbox
  .command('retry')
  .description('try again now')
  .argument('[id]', 'one entry; all unless given')
  .action(async (id?: string) => (await import('./outbox.ts')).retryOutbox(id, program.opts()));
outbox
  .command('discard')
  .description('give an entry up for good')
  .argument('<id>', 'the entry')
  .action(async (id: string) => (await import('./outbox.ts')).discardFromOutbox(id, program.opts()));

program
  .command('mail-test')
  .description('send one mail, and explain what is wrong with the settings')
  .argument('<address>', 'where to send it')
  .action(async (address: string) => (await import('./mail-test.ts')).mailTest(address, program.opts()));

const storage: Command = program.command('storage').description('copy answers between the files and the database');
for (const [direction, description] of [
  ['import', "copy the site's files into the database"],
  ['export', 'copy the database back to the files'],
] as const) {
  storage
    .command(direction)
    .description(description)
    .action(async () => (await import('./storage.ts')).storage(direction, program.opts()));
}

const plugin: Command = program
  .command('plugin')
  .description("list or make plugins, or run a plugin's command")
  .usage('list | new | <name> <command> [arguments]')
  .argument('[words...]')
  .action(async (words: string[]) =>
    words.length ? (await import('./plugin.ts')).runPluginCommand(words, program.opts()) : plugin.help({ error: true }),
  );
plugin
  .command('list')
  .description('show what is loaded')
  .action(async () => (await import('./plugin.ts')).listPlugins(program.opts()));
plugin
  .command('new')
  .description('write a working plugin; asks for what is not given')
  .option('--name <name>')
  .option('--description <text>')
  .option('--author <name>')
  .option('--email <address>')
  .action(async (_options, command: Command) => (await import('./plugin-new.ts')).newPlugin(command.optsWithGlobals()));

/** All that follows a plugin's name is that plugin's, `--help` too; only `--root` stays ours. */
function withPluginWordsApart(words: string[]): string[] {
  const isRoot = (word: string, index: number): boolean => /^--root(=|$)/.test(word) || words[index - 1] === '--root';
  const [command, name = '', ...rest] = words.filter((word, index) => !isRoot(word, index));
  return command === 'plugin' && /^(?!(list|new|help)$)\w/.test(name)
    ? [...words.filter(isRoot), command, '--', name, ...rest]
    : words;
}

try {
  await program.parseAsync(withPluginWordsApart(process.argv.slice(2)), { from: 'user' });
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && 2;
  else {
    // A fault of the system, such as a folder that cannot be written, needs no stack trace either.
    console.error(error instanceof PlainError || Object(error).syscall ? (error as Error).message : error);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}

// A timer or connection that a plugin has left open must not keep the command from ending.
for (const stream of [process.stdout, process.stderr])
  await new Promise((flushed) => stream.on('error', flushed).write('', flushed));
process.exit();
