import { join } from 'node:path';
import { Stamps } from '../files/stamps.ts';
import { readSettings, SETTINGS_FILE, type Settings } from './settings.ts';

/** The settings `editor` and `authors`. Like the accounts that they go with, they apply with no restart. */
export class EditorSettings {
  private stamps?: Stamps;

  constructor(private settings: Settings) {}

  get isOn(): boolean {
    return this.current().editor;
  }

  get authors(): Settings['authors'] {
    return this.current().authors;
  }

  /** While the file has an error or cannot be read, what it said before holds. */
  private current(): Settings {
    if (this.stamps?.current) return this.settings;
    const { root, env } = this.settings;
    this.stamps = new Stamps();
    try {
      this.stamps.readYamlFile(join(root, SETTINGS_FILE));
      const { settings, diagnostics } = readSettings(root, env);
      if (!diagnostics.some(({ severity }) => severity === 'error')) this.settings = settings;
    } catch {
      // `formfolder check` and the next start say what is wrong with it.
    }
    return this.settings;
  }
}
