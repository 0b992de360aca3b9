import { existsSync } from 'node:fs';
import { join } from 'node:path';
import nunjucks from 'nunjucks';
import { type Form, type Language, MOUNT_PATH } from '../definition/form.ts';
import { say } from '../engine/messages.ts';
import { decodeText } from '../files/decode.ts';
import { packagePath } from '../files/package.ts';
import { Stamps } from '../files/stamps.ts';
import { assetPath } from './assets.ts';
import { SHEET, sheetFor } from './styles/sheets.ts';

export type Variables = Record<string, unknown>;

/** How long an edited template may go unnoticed. Looking on every request would cost a `stat` for each. */
const CHECK_INTERVAL_MS = 500;

const LINE_END_AFTER_BLOCK =
  /(<\/?(?:div|p|fieldset|legend|ul|ol|li|table|thead|tbody|tr|section|select|input)\b[^\n]*>|<\/label>)\n/g;

/** Our layout is for the reader of a template. In a page it would be bytes to send, and thousands of nodes to build. */
const compact = (source: string): string => source.replace(/^ +/gm, '').replace(LINE_END_AFTER_BLOCK, '$1');

/** Finds a template in the first folder that has it. One that names its own path gets the next folder's. */
class Layers extends nunjucks.Loader {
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
}

interface FilterScope {
  lookup(name: string): unknown;
}

function withMountPath(scope: FilterScope, text: unknown): string {
  return `${text ?? ''}`.replaceAll(MOUNT_PATH, () => `${scope.lookup('base') ?? ''}`);
}

let versions = 0;
let builtIn: Templates | undefined;

export class Templates {
  private layers!: Layers;
  private environment!: nunjucks.Environment;
  private checkedAt = 0;
  private edits = 0;
  private readonly sheets: WeakMap<Form, { key: string; sheet: string }> = new WeakMap();
  private readonly told: Set<string> = new Set();

  /** With `onFault`, a template that fails gives way to the built-in one, and each fault is told once. */
  constructor(
    private readonly folders: readonly string[],
    private readonly onFault?: (message: string) => void,
  ) {
    this.reset();
  }

  /** Differs between sets of templates, and changes when one has been edited. */
  get version(): number {
    if (Date.now() - this.checkedAt > CHECK_INTERVAL_MS) {
      this.checkedAt = Date.now();
      if (!this.layers.stamps.current) this.reset();
    }
    return this.edits;
  }

  render(name: string, variables: Variables): string {
    this.version;
    try {
      return this.environment.render(name, variables);
    } catch (error) {
      if (!this.onFault) throw error;
      const cause = (error as Error).message.split('\n').at(-1)?.trim();
      // Nunjucks blames the outermost template, so those that could be at fault are named instead.
      const message = `${name} failed, so the built-in template is used: ${cause}. Look at ${this.layers.ownFiles().join(', ')}.`;
      if (!this.told.has(message)) this.onFault(message);
      this.told.add(message);
      builtIn ??= new Templates([packagePath('views')]);
      return builtIn.render(existsSync(packagePath(`views/${name}`)) ? name : 'elements/textinput.njk', variables);
    }
  }

  /** A whole page, with the style sheet that it turns out to need. */
  page(name: string, variables: Variables, form?: Form): string {
    // With our own templates, what a form's page needs does not depend on its answers.
    const keyOf = (): string | undefined =>
      variables.dev || this.layers.ownFiles().length
        ? undefined
        : `${this.version} ${name} ${variables.styles} ${variables.scripts}`;
    const known = form && this.sheets.get(form);
    const isKnown = known && known.key === keyOf();
    const html = this.render(name, isKnown ? { ...variables, sheet: known.sheet } : variables);
    const key = keyOf();
    if (isKnown && key) return html;
    const sheet = sheetFor(html, form?.styleVariables);
    if (form && key && name === 'form.njk') this.sheets.set(form, { key, sheet });
    return html.replace(isKnown ? known.sheet : SHEET, () => sheet);
  }

  private reset(): void {
    this.edits = ++versions;
    this.told.clear();
    this.layers = new Layers(this.folders);
    this.environment = new nunjucks.Environment(this.layers, { autoescape: true, trimBlocks: true })
      .addFilter('url', function (this: FilterScope, address: unknown) {
        return withMountPath(this, address);
      })
      .addFilter('html', function (this: FilterScope, markup: unknown) {
        return new nunjucks.runtime.SafeString(withMountPath(this, markup));
      });
  }
}

/** The variables that every template has. */
export function commonVariables({ code, messages }: Language, mountPath: string): Variables {
  return {
    base: mountPath,
    language: code,
    t: (key: string, values?: Record<string, string>) => say(messages, key, values),
    sheet: SHEET,
    asset: (name: string) => mountPath + assetPath(name),
  };
}

/** What keeps a template from being parsed, if anything does. */
export function syntaxFault(source: string): { line: number; message: string } | undefined {
  try {
    new nunjucks.Template(source, new nunjucks.Environment([]), undefined, true);
    return undefined;
  } catch (error) {
    const { message } = error as Error;
    return { line: Number(/\[Line (\d+)/.exec(message)?.[1] ?? 1), message: message.split('\n').at(-1)?.trim() ?? '' };
  }
}
