import DOMPurify from 'dompurify';
import jQuery from 'jquery';
import { textAt, visibleAt } from '../../engine/answer-text.ts';
import type { Item } from '../../engine/item.ts';
import type { LiveBlock, LiveModel, LiveRule, LiveText, LiveValue } from '../../engine/live.ts';
import type { Step } from '../../engine/model.ts';
import { quietly } from '../dom.ts';
import type { Page } from '../page.ts';
import { mask, maskFully, unmaskTree } from './masks.ts';
import { controlsAt, guardingHtml, maskKnownAnswers, scopedJQuery } from './scripting.ts';

export type Script = (this: unknown, $: JQueryStatic, alias: JQueryStatic) => unknown;

const TAKES_HTML = /^(html|append|prepend|before|after|replaceWith|wrap.*)$/;

/** Text that has come as far as a parameter of an address. */
const IN_QUERY = /(^(\w+:|\/)|\b(href|src)=["']?)[^\s"'<>]*\?[^\s"'<>]*=[^\s"'<>]*$/;

interface Task {
  block: LiveBlock;
  path: Step[];
  /** Where its element is looked for first. */
  within: HTMLElement;
}

/** Builds the whole preview anew from the shell, in a document that loads and runs nothing. */
export class PreviewBuilder {
  private readonly root: HTMLElement = document.implementation.createHTMLDocument().createElement('div');
  private readonly $: JQueryStatic;
  /** Blocks whose element another rule has yet to make. */
  private waiting: Task[] = [];

  /** `reader` is the item from which paths are looked up. */
  constructor(
    private readonly model: LiveModel,
    private readonly scripts: Script[],
    private readonly page: Page,
    private readonly reader: Item,
  ) {
    this.$ = scopedJQuery(page, model.fields, this.root);
  }

  build(): HTMLElement {
    const { root, model } = this;
    root.innerHTML = model.shell;
    this.waiting = model.rules
      .filter((rule) => this.applies(rule))
      .map(({ block, path }) => ({ block, path, within: root }));
    for (let hasMoved = true; hasMoved; ) {
      const due = this.waiting.splice(0);
      hasMoved = due.map((task) => this.run(task, false)).includes(true);
    }
    for (const task of this.waiting.splice(0)) this.run(task, true);

    unmaskTree(root);
    DOMPurify.sanitize(root, {
      IN_PLACE: true,
      SANITIZE_DOM: false,
      ALLOW_UNKNOWN_PROTOCOLS: true,
      ADD_ATTR: ['target'],
    });
    // A copy is used away from this site.
    for (const element of root.querySelectorAll('[src^="/"],[href^="/"]')) {
      const name = element.hasAttribute('src') ? 'src' : 'href';
      const address = element.getAttribute(name) as string;
      quietly(() => element.setAttribute(name, new URL(address, location.href).href));
    }
    return root;
  }

  private applies({ path, choice, not = false }: LiveRule): boolean {
    const answers = visibleAt(this.reader, path)
      .flatMap((item) => item.operand ?? item.reading.value ?? [])
      // A box that is not ticked is no answer here.
      .filter((answer) => answer !== false);
    return not !== (choice === undefined ? answers.length > 0 : answers.includes(choice));
  }

  /** Says whether it could run. A block with no element still has its script run, and its further blocks. */
  private run(task: Task, isLastChance: boolean): boolean {
    const { block, path, within } = task;
    const find = (parent: HTMLElement, id: string): HTMLElement | null =>
      parent.querySelector(`[id="${CSS.escape(id)}"]`);
    const element = block.at
      .map((id) => (this.root.contains(within) && find(within, id)) || find(this.root, id))
      .find(Boolean);
    if (!element && block.calls.length && !isLastChance) {
      this.waiting.push(task);
      return false;
    }
    for (const [method, ...values] of element ? block.calls : []) {
      this.attempt(path, () => {
        const given = values.map((value) => this.resolve(value, path, TAKES_HTML.test(method)));
        const target = jQuery(element as HTMLElement) as unknown as Record<string, (...given: unknown[]) => void>;
        if (typeof target[method] !== 'function') throw new Error(`jQuery has no method ${method}`);
        target[method](...given);
      });
    }
    const { action } = block;
    if (action !== undefined) this.attempt(path, () => this.call(action, path));
    for (const next of block.next) this.run({ block: next, path, within: element || within }, isLastChance);
    return true;
  }

  private attempt(path: Step[], work: () => unknown): void {
    try {
      work();
    } catch (error) {
      console.error(`live.yaml, rule for ${path.join('.')}:`, error);
    }
  }

  private call(script: number, path: Step[]): unknown {
    return guardingHtml(this.page, () => this.scripts[script]?.call(controlsAt(this.page, path)[0], this.$, this.$));
  }

  private resolve(value: LiveValue, path: Step[], isHtml: boolean): unknown {
    if ('literal' in value) return value.literal;
    if ('map' in value) {
      // One attribute whose script fails does not take those beside it along.
      const resolved: Record<string, unknown> = {};
      for (const [name, each] of Object.entries(value.map))
        this.attempt(path, () => Object.assign(resolved, { [name]: this.resolve(each, path, isHtml) }));
      return resolved;
    }
    if ('script' in value) {
      const result = this.call(value.script, path) ?? '';
      return typeof result === 'string' ? maskKnownAnswers(result, this.page) : result;
    }
    const hide = isHtml ? maskFully : mask;
    const fill = (text: LiveText, literal = (part: string): string => part): string =>
      text.reduce<string>((sofar, part) => {
        if (typeof part === 'string') return sofar + literal(part);
        const answer = textAt(this.reader, part.length ? part : path);
        return sofar + hide(IN_QUERY.test(sofar) ? encodeURIComponent(answer) : answer);
      }, '');
    if ('text' in value) return fill(value.text);

    const answer = textAt(this.reader, path);
    let [result, done] = ['', 0];
    for (const match of answer.matchAll(new RegExp(value.pattern[0], `${value.pattern[1]}g`))) {
      // `(.*)` matches once more, on nothing, at the end.
      if (!match[0] && match.index === done && done) continue;
      const withGroups = (part: string): string =>
        part.replace(/\$([\d&$])/g, (_all, sign: string) =>
          sign === '$' ? sign : hide(match[Number(sign) || 0] ?? ''),
        );
      result += hide(answer.slice(done, match.index)) + fill(value.replacement, withGroups);
      done = match.index + match[0].length;
    }
    return result + hide(answer.slice(done));
  }
}
