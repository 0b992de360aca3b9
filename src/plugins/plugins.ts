import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { closureOf, type Form } from '../definition/form.ts';
import { packagePath } from '../files/package.ts';
import { Templates } from '../render/templates.ts';
import type { Site } from '../site/site.ts';
import type { Store } from '../storage/store.ts';
import type { FormInfo, PluginEvents } from './api.ts';
import { Events } from './events.ts';
import type { Listener, LoadedPlugin } from './loaded.ts';

/** What the rest of the server asks of a site's plugins. */
export class Plugins {
  readonly loaded: LoadedPlugin[] = [];
  readonly disabled: string[] = [];
  readonly listeners: Listener[] = [];
  private readonly templateSets: Map<string, Templates> = new Map();
  private lastAsked = 0;
  private lastAnswered = 0;

  constructor(private readonly site: Site) {}

  named(name: string): LoadedPlugin | undefined {
    return this.loaded.find((plugin) => plugin.name === name);
  }

  infoOf(form: Form): FormInfo {
    const { name, title, listed, taxonomy } = form;
    const { routing, clock } = this.site;
    return {
      name,
      title,
      language: form.language.code,
      listed,
      taxonomy: structuredClone(taxonomy),
      closed: closureOf(form, clock) !== undefined,
      get path() {
        return routing.addressOf(form);
      },
    };
  }

  events(request?: PluginEvents['form']['request']): Events {
    return new Events(this.listeners, (form) => this.infoOf(form), request);
  }

  /** The site's templates win over the active plugins', and those over ours. An inactive plugin's only fill gaps. */
  templatesFor(form?: Form): Templates {
    const withViews = this.loaded.filter((plugin) => plugin.viewFolders.length);
    const active = withViews.filter((plugin) => plugin.isActiveFor(form));
    const key = active.map(({ name }) => name).join();
    let templates = this.templateSets.get(key);
    if (!templates) {
      const foldersOf = (plugins: LoadedPlugin[]): string[] => plugins.flatMap((plugin) => plugin.viewFolders);
      const inactive = withViews.filter((plugin) => !active.includes(plugin));
      // In a checkout, the site's folder is the package's.
      const own = [join(this.site.settings.root, 'views')].filter((folder) => folder !== packagePath('views'));
      templates = new Templates(
        [...own, ...foldersOf(active), packagePath('views'), ...foldersOf(inactive)],
        (message) => this.site.log.error({}, message),
      );
      this.templateSets.set(key, templates);
    }
    return templates;
  }

  /** The addresses of what the active plugins add to a form's pages. */
  assetsFor(form: Form): { styles: string[]; scripts: string[] } {
    const active = this.activeFor(form);
    return {
      styles: active.flatMap(({ styles }) => styles.map(({ address }) => address)),
      scripts: active.flatMap(({ scripts }) => scripts.map(({ address }) => address)),
    };
  }

  styleNamesFor(form: Form): string[] {
    const assets = this.activeFor(form).flatMap(({ styles, scripts }) => [...styles, ...scripts]);
    return assets.flatMap(({ styleNames }) => styleNames);
  }

  private activeFor(form: Form): LoadedPlugin[] {
    return this.loaded.filter((plugin) => plugin.isActiveFor(form));
  }

  /** Takes the settings that a database holds. Any instance may have saved them, so ask before each use of a plugin. */
  async readStoredSettings(store: Pick<Store, 'pluginSettings'>): Promise<void> {
    const turn = ++this.lastAsked;
    const stored = await store.pluginSettings?.();
    // Replies can overtake each other, and an older one must not bring the old settings back.
    if (!stored || turn < this.lastAnswered) return;
    this.lastAnswered = turn;
    for (const plugin of this.loaded) plugin.settings.setStored(stored.get(plugin.name));
  }

  /** Logs a fault that nobody caught, such as one in a timer, under the plugin whose code it came from. */
  reportStray(error: unknown): void {
    const stack = (error instanceof Error && error.stack) || '';
    const plugin = this.loaded.find(({ found }) => stack.includes(`${pathToFileURL(realpathSync(found.folder))}/`));
    if (plugin) plugin.report('the background', error);
    else this.site.log.error({ stack }, `A fault was not caught, perhaps a plugin's: ${error}`);
  }
}
