#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { packagePath } from '../files/package.ts';
import { PlainError } from '../files/report.ts';

/** Each command is loaded only when it is run. */

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('It must be a number from 0 to 65535.');
  return Number(text);
}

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
  .action(async (_options, command: Command) => (await import('./serve.ts')).serve(command.optsWithGlobals()));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && 2;
  else {
    console.error(error instanceof PlainError ? error.message : error);
    process.exitCode = 1;
  }
}
