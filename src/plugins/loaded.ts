import type { RequestHandler } from 'express';
import type { Form } from '../definition/form.ts';
import type { Logger } from '../files/logger.ts';
import type { PluginEvents } from './api.ts';
import type { PluginAsset } from './assets.ts';
import type { FoundPlugin } from './discover.ts';
import { isOn, LayeredSettings } from './settings.ts';

export type EventName = keyof PluginEvents;

const EVENTS: readonly EventName[] = [
  'startup',
  'text',
  'route',
  'form',
  'render',
  'validate',
  'saved',
  'sent',
  'mail',
  'shutdown',
];

export interface Listener {
  plugin: LoadedPlugin;
  name: EventName;
  priority: number;
  run(event: never): unknown;
}

/** In the order in which they run. */
export const listenersOf = (name: EventName, all: readonly Listener[]): Listener[] =>
  all.filter((listener) => listener.name === name).sort((a, b) => b.priority - a.priority);

/** A plugin, and all that it has added. */
export class LoadedPlugin {
  readonly name: string;
  readonly settings: LayeredSettings;
  about: { title?: string; version?: string; description?: string } = {};
  /** Its settings form. */
  form?: Form;
  readonly routes: { method: string; path: string; handler: RequestHandler }[] = [];
  readonly viewFolders: string[] = [];
  readonly styles: PluginAsset[] = [];
  readonly scripts: PluginAsset[] = [];
  readonly commands: Map<string, { description: string; run(args: string[]): unknown }> = new Map();

  constructor(
    readonly found: FoundPlugin,
    root: string,
    private readonly log: Logger,
  ) {
    this.name = found.name;
    this.settings = new LayeredSettings(found, root, (error) => this.report('reading its settings', error));
  }

  isActiveFor(form: Pick<Form, 'plugins'> | undefined): boolean {
    return isOn(this.settings.of(form).active);
  }

  report(doing: string, error: unknown): void {
    const { message = String(error), stack } = error instanceof Error ? error : {};
    this.log.error({ plugin: this.name, stack }, `The plugin ${this.name} failed in ${doing}: ${message}`);
  }

  /** Gives `fallback` if the plugin's code throws. */
  attempt<T>(doing: string, work: () => T, fallback: T): T {
    try {
      return work();
    } catch (error) {
      this.report(doing, error);
      return fallback;
    }
  }

  listener(name: EventName, run: Listener['run'], priority = 0): Listener {
    if (!EVENTS.includes(name)) throw new Error(`there is no event “${name}”. There are: ${EVENTS.join(', ')}`);
    if (typeof run !== 'function' || !Number.isFinite(priority))
      throw new Error(`the listener of “${name}” needs a function, and a number as its priority`);
    return { plugin: this, name, priority, run };
  }
}
