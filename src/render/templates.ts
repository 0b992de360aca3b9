import { existsSync } from 'node:fs';
import nunjucks from 'nunjucks';
import { type Language, MOUNT_PATH } from '../definition/form.ts';
import type { Direction } from '../engine/language-codes.ts';
import { say } from '../engine/messages.ts';
import { packagePath } from '../files/package.ts';
import { assetPath } from './assets.ts';
import { isolated, runsOf } from './direction.ts';
import { Layers } from './layers.ts';
import { sheetFor } from './sheets.ts';

export type Variables = Record<string, unknown>;

/** How long an edited template may go unnoticed. Looking on every request would cost a `stat` for each. */
const CHECK_INTERVAL_MS = 500;

interface FilterContext {
  lookup(name: string): unknown;
}

function withMountPath(context: FilterContext, text: unknown): string {
  return `${text ?? ''}`.replaceAll(MOUNT_PATH, () => `${context.lookup('base') ?? ''}`);
}

export function environmentFor(loader: nunjucks.ILoader | nunjucks.ILoader[]): nunjucks.Environment {
  const environment = new nunjucks.Environment(loader, { autoescape: true, trimBlocks: true });
  const join = environment.getFilter('join');
  return (
    environment
      .addFilter('url', function (this: FilterContext, address: unknown) {
        return withMountPath(this, address);
      })
      .addFilter('html', function (this: FilterContext, markup: unknown) {
        return new nunjucks.runtime.SafeString(withMountPath(this, markup));
      })
      .addFilter('runs', (text: unknown) => runsOf(`${text ?? ''}`))
      .addFilter('isolated', (text: unknown, around: Direction) => isolated(`${text ?? ''}`, around))
      // As in Twig, a lone value counts as a list of one. Nunjucks would fail on it, and `check` could not foresee that.
      .addFilter('join', (list: unknown, ...more: unknown[]) => join([list ?? []].flat(), ...more))
  );
}

let versions = 0;
let builtIn: Templates | undefined;

export class Templates {
  private layers!: Layers;
  private environment!: nunjucks.Environment;
  private checkedAt = 0;
  private edits = 0;
  private styleNames?: string[];
  private readonly told: Set<string> = new Set();

  /** With `onFault`, a template that fails gives way to the built-in one, and each fault is told once. */
  constructor(
    private readonly folders: readonly string[],
    private readonly onFault?: (message: string) => void,
  ) {
    this.reset();
  }

  /** Differs between sets of templates, and changes when one has been edited. */
  currentVersion(): number {
    this.noticeEdits();
    return this.edits;
  }

  render(name: string, variables: Variables): string {
    this.noticeEdits();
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

  /** A whole page. `styleNames` are the classes and variables that it needs beside those of the templates. */
  page(name: string, variables: Variables, styleNames: readonly string[] = []): string {
    this.noticeEdits();
    this.styleNames ??= this.layers.styleNames();
    return this.render(name, { ...variables, sheet: sheetFor([...this.styleNames, ...styleNames]) });
  }

  private noticeEdits(): void {
    if (Date.now() - this.checkedAt <= CHECK_INTERVAL_MS) return;
    this.checkedAt = Date.now();
    if (!this.layers.stamps.current) this.reset();
  }

  private reset(): void {
    this.edits = ++versions;
    this.told.clear();
    this.styleNames = undefined;
    this.layers = new Layers(this.folders);
    this.environment = environmentFor(this.layers);
  }
}

/** The variables that every template has. */
export function commonVariables({ code, direction, messages }: Language, mountPath: string): Variables {
  return {
    base: mountPath,
    language: code,
    direction,
    t: (key: string, values?: Record<string, string>) => say(messages, key, values),
    asset: (name: string) => mountPath + assetPath(name),
  };
}
