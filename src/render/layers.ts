import { readdirSync } from 'node:fs';
import { extname, join, sep } from 'node:path';
import nunjucks from 'nunjucks';
import { ANY_NAME, namesInTemplate } from '../definition/style-names.ts';
import { decodeText } from '../files/decode.ts';
import { packagePath } from '../files/package.ts';
import { Stamps } from '../files/stamps.ts';

const LINE_END_AFTER_BLOCK =
  /(<\/?(?:div|p|fieldset|legend|ul|ol|li|table|thead|tbody|tr|section|select|input)\b[^\n]*>|<\/label>)\n/g;

/** Our layout is for the reader of a template. In a page it would be bytes to send, and thousands of nodes to build. */
const compact = (source: string): string => source.replace(/^ +/gm, '').replace(LINE_END_AFTER_BLOCK, '$1');

/** Finds a template in the first folder that has it. One that names its own path gets the next folder's. */
export class Layers extends nunjucks.Loader {
  readonly stamps: Stamps = new Stamps();
  private readonly own: Set<string> = new Set();
  private readonly origins: Map<string, { name: string; layer: number }> = new Map();

  constructor(private readonly folders: readonly string[]) {
    super();
  }

  override isRelative(): boolean {
    return true;
  }

  override resolve(from: string, name: string): string {
    const origin = this.origins.get(from);
    return origin?.name === name ? `${origin.layer + 1}|${name}` : name;
  }

  /** The site's and the plugins' templates that have been used. */
  ownFiles(): string[] {
    return [...this.own];
  }

  /** The classes and variables that the site's and the plugins' templates name. Those for mail get no style sheet. */
  styleNames(): string[] {
    const folders = this.folders.filter((folder) => folder !== packagePath('views') && this.stamps.watch(folder));
    try {
      return [...new Set(folders.flatMap((folder) => this.templatesIn(folder)).flatMap(namesInTemplate))];
    } catch {
      // If a page needs the file that cannot be read, rendering it says so.
      return [ANY_NAME];
    }
  }

  getSource(key: string): nunjucks.LoaderSource {
    const [, first = '0', name = ''] = /^(?:(\d+)\|)?(.*)$/s.exec(key) ?? [];
    for (let layer = Number(first); layer < this.folders.length && !name.includes('..'); layer++) {
      const path = join(this.folders[layer] as string, name);
      const isOurs = this.folders[layer] === packagePath('views');
      const bytes = (isOurs ? new Stamps() : this.stamps).read(path);
      if (!bytes) continue;
      if (!isOurs) this.own.add(path);
      this.origins.set(path, { name, layer });
      return { path, src: isOurs ? compact(decodeText(bytes)) : decodeText(bytes), noCache: false };
    }
    return null as never;
  }

  private templatesIn(folder: string): string[] {
    const entries = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    // A folder changes when a template is added to it.
    for (const entry of entries) if (!extname(entry)) this.stamps.watch(join(folder, entry));
    return entries
      .filter((entry) => entry.endsWith('.njk') && !entry.startsWith(`mail${sep}`))
      .map((entry) => decodeText(this.stamps.read(join(folder, entry)) ?? Buffer.alloc(0)));
  }
}
