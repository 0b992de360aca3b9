import { EVENT_ID, type Event, getScalarValue, SCALAR_STYLE, type ScalarEvent } from 'js-yaml';
import { decodeText } from './decode.ts';
import { warnIfGarbled } from './garbled.ts';
import type { Report } from './report.ts';
import { parseSyntax } from './yaml-syntax.ts';

/** YAML as a tree that knows its places. Every scalar is text, as written. */
export type Yaml = YamlText | YamlList | YamlMap;

export interface YamlText {
  kind: 'text';
  at: number;
  text: string;
  /** Written without quotes. */
  plain?: boolean;
}

export interface YamlList {
  kind: 'list';
  at: number;
  items: Yaml[];
}

export interface YamlMap {
  kind: 'map';
  at: number;
  entries: Map<string, YamlEntry>;
}

export interface YamlEntry {
  /** Where its key stands. */
  at: number;
  value: Yaml;
}

export interface YamlLimits {
  /** Characters, with aliases expanded. */
  size: number;
  depth: number;
  /** Read the slips of a person typing as they were meant. */
  lenient: boolean;
}

const HANDWRITTEN: YamlLimits = { size: 4 * 1024 ** 2, depth: 100, lenient: true };

export const isBlank = (node: Yaml): boolean => node.kind === 'text' && node.plain === true && node.text === '';

const HOLDS_WORDS = /^(label|title|hint|tooltip|placeholder|subject|success|message|markdown)$/i;

class Overflow extends Error {}

class YamlBuilder {
  private next = 0;
  /** The end of the last scalar, from which the place of an empty one is found. */
  private offset = 0;
  /** Empty items in brackets have no dash, and would each search the rest of the file for one. */
  private noDashFrom = Number.POSITIVE_INFINITY;
  private size = 0;
  private deepest = 0;
  private readonly anchors: Map<string, { node: Yaml; size: number; height: number }> = new Map();

  constructor(
    private readonly events: Event[],
    private readonly report: Report,
    private readonly limits: YamlLimits,
  ) {}

  document(): Yaml | undefined {
    try {
      let found: Yaml = { kind: 'text', at: 0, text: '', plain: true };
      while (this.next++ < this.events.length) {
        const node = this.ended() ? undefined : this.node(0);
        if (node) this.next++;
        if (!node || isBlank(node)) continue;
        if (isBlank(found)) found = node;
        else this.report.error(node.at, 'A second document begins here.', 'Remove the line `---` above.');
      }
      return found;
    } catch (error) {
      if (!(error instanceof Overflow)) throw error;
      this.report.error(this.offset, error.message);
      return undefined;
    }
  }

  private ended(): boolean {
    const isEnd = this.events[this.next]?.type === EVENT_ID.POP;
    if (isEnd) this.next++;
    return isEnd;
  }

  private grow(size: number, depth: number): void {
    this.size += size;
    this.deepest = Math.max(this.deepest, depth);
    if (this.size > this.limits.size) {
      throw new Overflow('With its aliases (*name) expanded, this file is too large (limits.definitionSize).');
    }
    if (depth > this.limits.depth) throw new Overflow('This is nested too deeply (limits.definitionDepth).');
  }

  private node(depth: number, inList = false): Yaml {
    const event = this.events[this.next++] as Exclude<Event, { type: 1 | 6 }>;
    const anchor = event.anchorStart < 0 ? '' : this.report.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.alias(anchor, event.anchorStart - 1, depth);

    const [sizeBefore, deepestBefore] = [this.size, this.deepest];
    this.deepest = 0;
    this.grow(2, depth);
    let node: Yaml;
    if (event.type === EVENT_ID.SCALAR) node = this.scalar(event, inList);
    else {
      this.offset = event.start;
      node = event.type === EVENT_ID.SEQUENCE ? this.list(event.start, depth) : this.map(event.start, depth);
    }
    if (anchor) this.anchors.set(anchor, { node, size: this.size - sizeBefore, height: this.deepest - depth });
    this.deepest = Math.max(this.deepest, deepestBefore);
    return node;
  }

  private alias(name: string, at: number, depth: number): Yaml {
    const target = this.anchors.get(name);
    this.offset = at + name.length + 1;
    if (target) this.grow(target.size, depth + target.height);
    else
      this.report.error(
        at,
        'This `*` refers to an anchor (&name) that is not set above.',
        'If it is text, put it in quotes.',
      );
    return target?.node ?? { kind: 'text', at, text: `*${name}` };
  }

  private scalar(event: ScalarEvent, inList: boolean): YamlText {
    const plain = event.style === SCALAR_STYLE.PLAIN;
    if (event.valueStart >= 0) {
      const text = getScalarValue(this.report.text, event);
      this.offset = event.valueEnd;
      this.grow(text.length, 0);
      return { kind: 'text', at: event.valueStart, text, plain };
    }
    const pattern = inList ? /-(?<=^ *-)(?=\s|$)( +#)?/gm : /['"]? *:( +#\S)?/y;
    pattern.lastIndex = this.offset;
    const match = inList && this.offset >= this.noDashFrom ? null : pattern.exec(this.report.text);
    if (match) this.offset = pattern.lastIndex;
    else if (inList) this.noDashFrom = Math.min(this.noDashFrom, this.offset);
    const at = Math.max(0, this.offset - (match?.[1] && !inList ? 2 : 1));
    if (match?.[1]) this.warnOfComment(at, 'is empty');
    return { kind: 'text', at, text: '', plain };
  }

  private warnOfComment(at: number, effect: string): void {
    this.report.warn(at, `A # after a space begins a comment, so this value ${effect}.`, 'Put the value in quotes.');
  }

  /** As in `label: Room #4`. After words that people read, a comment is seldom written with no space behind its sign. */
  private warnIfWordsAreCut(key: string, value: Yaml): void {
    if (!this.limits.lenient || !HOLDS_WORDS.test(key) || value.kind !== 'text' || !value.plain) return;
    const rest = this.report.text.slice(this.offset, this.offset + 40);
    if (value.text && /^ #[^\s#]/.test(rest)) this.warnOfComment(value.at, `is cut to “${value.text}”`);
    else if (!value.text && /^ # /.test(rest)) this.warnOfComment(this.offset, 'is empty');
  }

  private list(at: number, depth: number): YamlList {
    const items: Yaml[] = [];
    const wasCut = new Map<string, boolean>();
    while (!this.ended()) {
      const item = this.node(depth + 1, true);
      items.push(item);
      if (item.kind !== 'text' || !item.plain || !item.text || !this.limits.lenient) continue;
      const isCut = /^ +#/.test(this.report.text.slice(this.offset, this.offset + 40));
      if (wasCut.has(item.text) && (isCut || wasCut.get(item.text))) {
        this.warnOfComment(item.at, `is cut to “${item.text}”, the same as an earlier one`);
      }
      wasCut.set(item.text, isCut);
    }
    return { kind: 'list', at, items };
  }

  private map(at: number, depth: number): Yaml {
    const entries = new Map<string, YamlEntry>();
    const written = new Map<string, number>();
    while (!this.ended()) {
      const [key, value] = [this.node(depth + 1), this.node(depth + 1)];
      if (key.kind !== 'text') {
        const placeholder = /^\{\{[^{}]*\}\}/.exec(this.report.text.slice(at, at + 500));
        if (placeholder && this.ended()) return { kind: 'text', at, text: placeholder[0] };
        this.report.error(key.at, 'A name is expected here.', 'If this is text, put it in quotes.');
      } else if (key.plain && key.text === '<<') this.merge(value, entries);
      else if (written.has(key.text)) {
        const first = this.report.lineAt(written.get(key.text) as number);
        this.report.error(
          key.at,
          `Duplicate key: \`${key.text}\` is already on line ${first}.`,
          'Rename or remove one.',
        );
      } else {
        this.warnIfWordsAreCut(key.text, value);
        written.set(key.text, key.at);
        entries.set(key.text, { at: key.at, value });
      }
    }
    return { kind: 'map', at, entries };
  }

  private merge(value: Yaml, entries: Map<string, YamlEntry>): void {
    for (const source of value.kind === 'list' ? value.items : [value]) {
      if (source.kind !== 'map') this.report.error(source.at, '`<<` takes the alias of a map, such as `<<: *name`.');
      else for (const [name, entry] of source.entries) if (!entries.has(name)) entries.set(name, entry);
    }
  }
}

/** Gives `undefined` where the file cannot be read at all; `report` then says why. */
export function readYaml(bytes: Buffer, report: Report, limits: YamlLimits = HANDWRITTEN): Yaml | undefined {
  if (bytes.length > limits.size) {
    report.error(0, 'This file is too large (limits.definitionSize).');
    return undefined;
  }
  report.text = decodeText(bytes);
  warnIfGarbled(bytes, report);
  const events = parseSyntax(report, limits.depth, limits.lenient);
  return events && new YamlBuilder(events, report, limits).document();
}

/** Plain data. Maps have no prototype, so that a key such as `__proto__` is only a key. */
export function toData(node: Yaml, scalar: (text: YamlText) => unknown = ({ text }) => text): unknown {
  if (node.kind === 'text') return scalar(node);
  if (node.kind === 'list') return node.items.map((item) => toData(item, scalar));
  const data: Record<string, unknown> = Object.create(null);
  for (const [key, { value }] of node.entries) data[key] = toData(value, scalar);
  return data;
}

/** Gives an unquoted number, switch or null its type, but only where that loses nothing: `007` stays text. */
export function typedScalar({ text, plain }: YamlText): unknown {
  if (!plain) return text;
  if (/^(|~|null)$/.test(text)) return null;
  if (text === 'true' || text === 'false') return text === 'true';
  const number = Number(text);
  return Number.isFinite(number) && `${number}` === text.replace('.e', 'e') ? number : text;
}

export const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
