import { join, relative } from 'node:path';
import type { Form } from '../definition/form.ts';
import { readSwitch } from '../elements/options.ts';
import { formatDiagnostic, PlainError, Report } from '../files/report.ts';
import { Stamps } from '../files/stamps.ts';
import { isBlank, isMap, readYaml, toData, typedScalar } from '../files/yaml.ts';
import type { PluginSettings } from './api.ts';

type SettingsData = Record<string, unknown>;

const CHECK_INTERVAL_MS = 500;

/** Maps merge key by key; lists and single values replace. The result is frozen, since all requests share it. */
export function mergeSettings(defaults: unknown, over: unknown): unknown {
  if (over === undefined) return isMap(defaults) ? mergeSettings(defaults, {}) : Object.freeze(defaults);
  if (!isMap(over)) return Object.freeze(over);
  const under = isMap(defaults) ? defaults : {};
  const own = (data: SettingsData, key: string): unknown => (Object.hasOwn(data, key) ? data[key] : undefined);
  const keys = new Set([...Object.keys(under), ...Object.keys(over)]);
  return Object.freeze(
    Object.fromEntries(Array.from(keys, (key) => [key, mergeSettings(own(under, key), own(over, key))])),
  );
}

/** `enabled` and `active` are on unless they say otherwise. */
export const isOn = (value: unknown): boolean => readSwitch(`${value}`) !== false;

export function parseSettings(bytes: Buffer, file: string): SettingsData {
  const report = new Report(file, true);
  const document = readYaml(bytes, report);
  if (document && document.kind !== 'map' && !isBlank(document))
    report.error(document.at, 'Lines of the form `name: value` are expected.');
  const error = report.sorted().find(({ severity }) => severity === 'error');
  if (error) throw new PlainError(formatDiagnostic(error));
  return document?.kind === 'map' ? (toData(document, typedScalar) as SettingsData) : {};
}

const overridesFile = (name: string): string => `conf/plugins/${name}.yaml`;

/** One plugin's settings: its defaults, the site's file, what a database holds, and each form's. */
export class LayeredSettings {
  /** The site's own part. */
  overrides: SettingsData = {};
  private merged: PluginSettings = {};
  private stored?: string;
  private stamps: Stamps = new Stamps();
  private checkedAt = 0;
  private byForm: WeakMap<object, PluginSettings> = new WeakMap();

  /** Throws if the files cannot be read. Later faults go to `onFault`, and the last good settings stay. */
  constructor(
    private readonly plugin: { name: string; folder: string },
    private readonly root: string,
    private readonly onFault: (error: Error) => void,
  ) {
    this.read();
  }

  get site(): PluginSettings {
    if (Date.now() - this.checkedAt > CHECK_INTERVAL_MS) {
      this.checkedAt = Date.now();
      if (!this.stamps.current) this.reload();
    }
    return this.merged;
  }

  of(form: Pick<Form, 'plugins'> | undefined): PluginSettings {
    const { site } = this;
    const own = form?.plugins.get(this.plugin.name);
    if (!form || !own) return site;
    const merged = this.byForm.get(form) ?? (mergeSettings(site, own) as PluginSettings);
    this.byForm.set(form, merged);
    return merged;
  }

  setStored(text: string | undefined): void {
    if (text === this.stored) return;
    this.stored = text;
    this.reload();
  }

  reload(): void {
    try {
      this.read();
    } catch (error) {
      this.onFault(error as Error);
    }
  }

  private read(): void {
    const { name, folder } = this.plugin;
    this.stamps = new Stamps();
    const paths = [join(folder, `${name}.yaml`), join(this.root, overridesFile(name))];
    const files = paths.map((path) => this.stamps.readYamlFile(path));
    const [defaults, site] = files.map((file) =>
      file ? parseSettings(file.bytes, relative(this.root, file.path)) : {},
    );
    this.overrides = mergeSettings(
      site,
      parseSettings(Buffer.from(this.stored ?? ''), 'the saved settings'),
    ) as SettingsData;
    this.merged = mergeSettings(defaults, this.overrides) as PluginSettings;
    this.byForm = new WeakMap();
  }
}
