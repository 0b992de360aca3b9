import { Script } from 'node:vm';
import { readPattern } from '../../elements/options.ts';
import type { LiveText, LiveValue } from '../../engine/live.ts';
import type { Report } from '../../files/report.ts';
import { typedScalar, type Yaml, type YamlText } from '../../files/yaml.ts';
import type { Links } from '../links.ts';
import { rewriteLinks } from '../markdown/links.ts';
import { Suggestions } from '../suggestions.ts';
import type { LiveFields } from './fields.ts';
import { JQUERY_METHODS } from './jquery-methods.ts';

const REWRITE = /^\/((?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+)\/(.*)\/([gimsu]*)$/s;

/** Such as `$('#name').val(`. What is called further along a chain may be a method of a text. */
const CALL_ON_SELECTION = /\$\((?:'[^']*'|"[^"]*"|this)\)\s*\.(\w+)\(/g;

/** Compiles the values of `live.yaml`, and collects the author's scripts. */
export class LiveValues {
  /** Each is the source of a function. */
  readonly scripts: string[] = [];
  private readonly suggestions: Suggestions = new Suggestions();
  private ownMethods?: Set<string>;

  constructor(
    private readonly fields: LiveFields,
    private readonly links: Links,
    private readonly report: Report,
  ) {}

  value(node: Yaml, attribute = ''): LiveValue {
    if (node.kind === 'map') {
      return {
        map: Object.fromEntries(Array.from(node.entries, ([name, { value }]) => [name, this.value(value, name)])),
      };
    }
    if (node.kind === 'list') {
      this.report.error(node.at, 'One value is expected here, and not a list.');
      return { literal: '' };
    }
    const { text, at } = node;
    const [, pattern, replacement = '', flags = ''] = REWRITE.exec(text.trim()) ?? [];
    const isPlainPath = /^(href|src)$/.test(attribute) && /^[\w/-]+$/.test(text);
    if (pattern && !isPlainPath) return this.rewrite(`/${pattern}/${flags}`, replacement.replaceAll('\\/', '/'), at);
    if (text.includes('$(')) return { script: this.script(node, true) };
    if (text.includes('{{')) return { text: this.text(this.linked(text, at), at) };
    const typed = typedScalar(node) as string | number | boolean | null;
    if (typeof typed !== 'string') return { literal: typed ?? text };
    return { literal: attribute === 'src' ? this.links.resolve(text, at, true) : this.linked(text, at) };
  }

  /** Points the pictures and links of the author's HTML into the form's folder. */
  linked(html: string, at: number): string {
    const link = (address: string): string =>
      address.includes('{{') ? address : this.links.resolve(address, at, false);
    return rewriteLinks(html, { link });
  }

  /** This only warns, since a script may add methods in more ways than `$.fn.name = …`. */
  checkMethod(method: string, at: number): void {
    this.ownMethods ??= new Set(this.report.text.match(/(?<=\.fn\.)\w+(?=\s*=)/g));
    if (JQUERY_METHODS.has(method) || this.ownMethods.has(method)) return;
    this.report.warn(
      at,
      `jQuery has no method \`${method}\`.`,
      this.suggestions.for(method, () => JQUERY_METHODS),
    );
  }

  /** Gives its position. One that does not parse is reported and does nothing, so that it cannot break the others. */
  script({ text, at }: YamlText, isExpression: boolean): number {
    const body = isExpression ? `return (${text.trim().replace(/;$/, '')}\n);` : text;
    const source = `function ($, jQuery) {${body}\n}`;
    try {
      // Neither is run. The first tells the line; the second refuses a body that closes its own function.
      new Script(`(${source})`, { filename: 'script' });
      new Function(body);
      this.scripts.push(source);
      for (const [, method = ''] of text.matchAll(CALL_ON_SELECTION)) this.checkMethod(method, at);
    } catch (error) {
      const { message, stack = '' } = error as Error;
      const lines = Math.min(Number(/^script:(\d+)/.exec(stack)?.[1] ?? 1), text.trim().split('\n').length) - 1;
      const offset = this.report.text
        .slice(at)
        .split('\n', lines)
        .reduce((offset, { length }) => offset + length + 1, at);
      const hint = isExpression
        ? 'A value with $( in it is a JavaScript expression, in which text needs quotes.'
        : undefined;
      this.report.error(Math.min(offset, this.report.text.length), `This script cannot be read: ${message}.`, hint);
      this.scripts.push('function () {}');
    }
    return this.scripts.length - 1;
  }

  private text(written: string, at: number): LiveText {
    return written.split(/\{\{([^{}]*)\}\}/).map((part, index) => {
      const field = index % 2 ? this.fields.find(part.trim()) : undefined;
      if (typeof field !== 'string') return field?.steps ?? part;
      this.report.error(at, field, this.fields.suggest(part.trim()));
      return '';
    });
  }

  private rewrite(pattern: string, replacement: string, at: number): LiveValue {
    try {
      return { pattern: readPattern(pattern), replacement: this.text(replacement, at) };
    } catch (error) {
      this.report.error(
        at,
        `This is not a valid pattern: ${(error as Error).message.split(': ').at(-1)?.toLowerCase()}.`,
      );
      return { literal: '' };
    }
  }
}
