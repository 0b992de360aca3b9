import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileForm } from '../definition/compile.ts';
import { formatDiagnostic, PlainError, Report } from '../files/report.ts';
import { Stamps } from '../files/stamps.ts';
import { openSite, type Site, type SiteOptions } from '../site/site.ts';
import type { ElementDefinition, Plugin } from './api.ts';
import { readAsset } from './assets.ts';
import { discoverPlugins, type FoundPlugin, isPluginName } from './discover.ts';
import { addElement } from './elements.ts';
import { LoadedPlugin } from './loaded.ts';
import { Plugins } from './plugins.ts';
import { isOn, parseSettings } from './settings.ts';
import { textEditors } from './texts.ts';

export interface PluggedSite extends Site {
  plugins: Plugins;
}

const METHODS = /^(GET|POST|PUT|PATCH|DELETE)$/;

function apiFor(plugin: LoadedPlugin, site: PluggedSite, elements: ElementDefinition[]): Plugin {
  const { name, found } = plugin;
  const logAt =
    (level: 'info' | 'warn' | 'error') =>
    (message: string): void =>
      site.log[level]({ plugin: name }, `${name}: ${message}`);
  return {
    name,
    get settings() {
      return plugin.settings.site;
    },
    log: { info: logAt('info'), warn: logAt('warn'), error: logAt('error') },
    forms: () => site.catalogue.all().flatMap(({ form }) => (form && !form.access ? [site.plugins.infoOf(form)] : [])),
    on: (event, listener, options) =>
      void site.plugins.listeners.push(plugin.listener(event, listener, options?.priority)),
    route(method, path, handler) {
      if (!METHODS.test(method) || !`${path}`.startsWith('/') || typeof handler !== 'function') {
        throw new Error("a route is added as route('GET', '/path', handler)");
      }
      plugin.routes.push({ method, path, handler });
    },
    templates(folder) {
      const path = resolve(found.folder, folder);
      if (!existsSync(path)) throw new Error(`the folder ${folder} is missing`);
      plugin.viewFolders.push(path);
    },
    style: (file) => void plugin.styles.push(readAsset(found, file, 'style')),
    script: (file) => void plugin.scripts.push(readAsset(found, file, 'script')),
    element: (definition) => void elements.push(definition),
    command: (command, description, run) => void plugin.commands.set(command, { description, run }),
  };
}

/** An import's syntax error comes without its place, which Node tells only when asked to check the file. */
async function importEntry(path: string): Promise<{ default?: unknown }> {
  try {
    return await import(pathToFileURL(path).href);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const { stderr } = (await import('node:child_process')).spawnSync(
      process.execPath,
      ['--check', '--input-type=module'],
      { input: readFileSync(path), encoding: 'utf8' },
    );
    const line = /^\S*\[stdin\]:(\d+)/m.exec(stderr)?.[1];
    throw line ? new Error(`${error.message} (${path}:${line})`) : error;
  }
}

async function setUp(found: FoundPlugin, site: PluggedSite): Promise<void> {
  if (!isPluginName(found.name))
    throw new Error('its name must be letters, digits, - and _, and not new, list or help');
  const plugin = new LoadedPlugin(found, site.settings.root, site.log);
  if (!isOn(plugin.settings.site.enabled)) return void site.plugins.disabled.push(found.name);
  if (!existsSync(found.entry)) throw new Error(`${relative(site.settings.root, found.entry)} is missing`);
  const { default: start } = await importEntry(found.entry);
  if (typeof start !== 'function') throw new Error('its default export must be a function');
  const elements: ElementDefinition[] = [];
  if (existsSync(join(found.folder, 'views'))) plugin.viewFolders.push(join(found.folder, 'views'));
  await start(apiFor(plugin, site, elements));
  site.elements.viewFolders.push(...plugin.viewFolders);
  for (const definition of elements) await addElement(definition, plugin, site.elements);
  site.plugins.loaded.push(plugin);
}

function readBlueprint(plugin: LoadedPlugin, site: Site): void {
  const { name, folder } = plugin.found;
  const stamps = new Stamps();
  const file = stamps.readYamlFile(join(folder, 'blueprints.yaml'));
  if (!file) return;
  const report = new Report(relative(site.settings.root, file.path));
  const { name: title, version, description, form } = parseSettings(file.bytes, report.file);
  const text = (value: unknown): string | undefined => (value ? `${value}` : undefined);
  plugin.about = { title: text(title), version: text(version), description: text(description) };
  if (!form) return;
  plugin.form = compileForm({ name, folder, bytes: file.bytes, report, stamps, onlyForm: true }, site.forCompiler);
  if (!plugin.form) throw new Error(report.sorted().map(formatDiagnostic).join('\n'));
}

async function naming(name: string, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    const { message = `${error}`, stack = '' } = error instanceof Error ? error : {};
    const frame = stack.split('\n').find((line) => /^\s+at /.test(line) && line.includes(`${name}/`));
    throw new PlainError(`The plugin ${name} could not be loaded: ${message}${frame ? `\n${frame}` : ''}`);
  }
}

/** Opens a site and loads its plugins. Throws, with its name, for one that fails. */
export async function openPluggedSite(options: SiteOptions): Promise<PluggedSite> {
  const bare = openSite(options);
  const site: PluggedSite = { ...bare, plugins: new Plugins(bare) };
  const found = discoverPlugins(site.settings.root, site.settings.plugins);
  site.forCompiler.plugins = found.map(({ name }) => name);
  for (const each of found) await naming(each.name, () => setUp(each, site));
  // A settings form may use any plugin's elements, and so may a form that one of them has looked at too early.
  for (const plugin of site.plugins.loaded) await naming(plugin.name, () => readBlueprint(plugin, site));
  site.forCompiler.textEditorFor = textEditors(site.plugins.listeners);
  site.catalogue.forget();
  return site;
}
