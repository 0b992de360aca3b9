import type { Logger } from '../files/logger.ts';
import { PlainError, UsageError } from '../files/report.ts';
import { openPluggedSite, type PluggedSite } from '../plugins/load.ts';
import type { LoadedPlugin } from '../plugins/loaded.ts';
import { TERMINAL_LOG, withStoreOf } from './usage.ts';

async function open(root: string): Promise<PluggedSite> {
  const log: Logger = { ...TERMINAL_LOG, info: (_details, message) => console.error(message) };
  const site = await openPluggedSite({ root, env: process.env, log });
  if (!site.settings.database) return site;
  // A plugin's command may have no need of the database, so it runs while that is down.
  await withStoreOf(site).catch(({ message }: Error) =>
    console.error(
      `The plugin settings that were saved in the admin pages cannot be read, and are not used. ${message}`,
    ),
  );
  return site;
}

const commandLines = ({ name, commands }: LoadedPlugin): string[] =>
  Array.from(commands, ([command, { description }]) => `  formfolder plugin ${name} ${command}: ${description}`);

export async function listPlugins({ root }: { root: string }): Promise<void> {
  const { loaded, disabled } = (await open(root)).plugins;
  for (const plugin of loaded) {
    const { version, description } = plugin.about;
    const state = plugin.isActiveFor(undefined) ? '' : ', active where a form asks';
    console.log(
      [
        `${plugin.name}${version ? ` ${version}` : ''} (${plugin.found.origin}${state})${description ? `: ${description}` : ''}`,
        ...commandLines(plugin),
      ].join('\n'),
    );
  }
  if (disabled.length) console.log(`Not enabled: ${disabled.join(', ')}`);
}

export async function runPluginCommand(
  [name = '', command = '', ...args]: string[],
  { root }: { root: string },
): Promise<void> {
  const plugin = (await open(root)).plugins.named(name);
  if (!plugin) throw new UsageError(`No plugin “${name}” is loaded. \`formfolder plugin list\` shows those that are.`);
  const found = plugin.commands.get(command);
  if (!found)
    throw new UsageError(
      [
        `The plugin ${name} has ${plugin.commands.size ? 'these commands:' : 'no commands.'}`,
        ...commandLines(plugin),
      ].join('\n'),
    );
  try {
    const status = await found.run(args);
    if (Number.isInteger(status)) process.exitCode = status as number;
  } catch (error) {
    throw new PlainError(`The plugin ${name} failed in its command ${command}: ${(error as Error)?.message ?? error}`);
  }
}
