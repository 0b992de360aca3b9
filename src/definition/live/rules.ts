import { comparableChoices } from '../../elements/choice/choices.ts';
import type { LiveBlock, LiveRule, LiveValue } from '../../engine/live.ts';
import type { Report } from '../../files/report.ts';
import { isBlank, type Yaml, type YamlEntry } from '../../files/yaml.ts';
import type { Suggestions } from '../suggestions.ts';
import type { LiveField } from './fields.ts';
import type { LiveValues } from './values.ts';

type RuleKeys = Map<string, YamlEntry>;

const OWN_ANSWER: LiveValue = { text: [[]] };
const KEYWORD = /^(fn\..+|this\.(action|subs)|field_id|code|html|attr|subs)$/;
const TICK = /^(checked|true|(unchecked|false))$/i;

const idsFor = (name: string): string[] => [name.replace(/^#/, ''), `live_${name.replaceAll('.', '_')}`];

export const destinationsOf = ({ keys }: LiveField): string[] => [...keys.map((key) => `live_${key}`), ...keys];

export const plainRule = (field: LiveField, at: string[]): LiveRule => ({
  path: field.steps,
  block: { at, calls: [['text', OWN_ANSWER]], next: [] },
});

/** Compiles the rule of one field into blocks, each with the state of the field in which it applies. */
export class RuleCompiler {
  private readonly rules: LiveRule[] = [];
  private readonly choices: string[];
  private readonly offered: Set<string>;

  /** `ids` are those of every element that the file's HTML has anywhere. */
  constructor(
    private readonly field: LiveField,
    private readonly values: LiveValues,
    private readonly ids: ReadonlySet<string>,
    private readonly suggestions: Suggestions,
    private readonly report: Report,
  ) {
    this.choices = field.node.offers?.flatMap((offer) => offer.values) ?? [];
    this.offered = new Set(this.choices);
  }

  compile(entry: YamlEntry): LiveRule[] {
    this.split(entry, destinationsOf(this.field), {});
    return this.rules;
  }

  /** Peels off the keys that name a choice or a tick, at any depth; the rest is one block. */
  private split({ at, value }: YamlEntry, inherited: string[], state: Pick<LiveRule, 'choice' | 'not'>): void {
    const { node, steps } = this.field;
    const entries: RuleKeys = new Map(value.kind === 'map' ? value.entries : []);
    const own = entries.get('field_id')?.value;
    const destination = own?.kind === 'text' ? [own.text.trim().replace(/^#/, '')] : inherited;
    const takesSeveral = Object(node.rules).multiple === true;
    const branches: (() => void)[] = [];
    for (const [key, entry] of this.choices.length ? entries : []) {
      const choice = state.choice === undefined ? comparableChoices(key, node)[0] : undefined;
      const tick = takesSeveral && state.not === undefined ? TICK.exec(key) : null;
      if (choice !== undefined && this.offered.has(choice)) {
        // Several ticked choices would overwrite each other, so each may have an element of its own name.
        const named = takesSeveral ? idsFor(key).filter((id) => this.ids.has(id)) : [];
        branches.push(() => this.split(entry, [...named, ...destination], { ...state, choice }));
      } else if (tick) branches.push(() => this.split(entry, destination, { ...state, not: Boolean(tick[2]) }));
      else continue;
      entries.delete(key);
    }
    entries.delete('field_id');
    if (value.kind !== 'map' || entries.size || !branches.length) {
      const rest: Yaml = value.kind === 'map' ? { ...value, entries } : value;
      const choices = state.choice === undefined ? this.choices : [];
      this.rules.push({ path: steps, ...state, block: this.block({ at, value: rest }, destination, false, choices) });
    }
    for (const branch of branches) branch();
  }

  /** A sub of a text field gets the answer unless it says otherwise, and so does a rule that says nothing at all. */
  private block({ at, value }: YamlEntry, ids: string[], isSub: boolean, choices: string[] = []): LiveBlock {
    const block: LiveBlock = { at: ids, calls: [], next: [] };
    const entries: RuleKeys =
      value.kind === 'map' ? value.entries : new Map(isBlank(value) ? [] : [['html', { at, value }]]);
    const further: LiveBlock[] = [];
    for (const [written, entry] of entries) {
      const key = this.isOlderCall(written) ? `fn.${written.slice(1)}` : written;
      if (!KEYWORD.test(key)) further.push(...this.further(key, entry, false, choices));
      else if (key === 'field_id' && entry.value.kind === 'text')
        block.at = [entry.value.text.trim().replace(/^#/, '')];
      else if (key === 'this.action' && entry.value.kind === 'text')
        block.action = this.values.script(entry.value, false);
      else if (key.endsWith('subs') && !key.startsWith('fn.') && entry.value.kind === 'map') {
        for (const [id, sub] of entry.value.entries) block.next.push(...this.further(id, sub, key === 'subs'));
      } else if (/^(fn\.|code|html|attr)/.test(key))
        this.addCall(block, key === 'code' ? 'html' : key.replace('fn.', ''), entry);
      else
        this.report.error(entry.at, `\`${key}\` takes ${key.endsWith('subs') ? 'ids, each with its rule' : 'text'}.`);
    }
    const hasContent = block.calls.some(([method]) => method === 'html' || method === 'text');
    if (!entries.size || (isSub && !hasContent && !block.next.length)) block.calls.unshift(['text', OWN_ANSWER]);
    if (block.calls.length && !block.at.some((id) => this.ids.has(id))) {
      const hint =
        this.suggestions.for(block.at[0] ?? '', () => this.ids) ??
        'Add it to `live_form_defaults`, or name another with `field_id`.';
      this.report.warn(
        at,
        `No element of the preview has the id ${[...new Set(block.at)].map((id) => `\`${id}\``).join(' or ')}.`,
        hint,
      );
    }
    // Spreading very many arguments into `push` would overflow the stack.
    block.next = block.next.concat(further);
    return block;
  }

  /** `_addClass` is `fn.addClass`, unless an element has that id. */
  private isOlderCall(key: string): boolean {
    return /^_\w+$/.test(key) && !idsFor(key).some((id) => this.ids.has(id));
  }

  private further(key: string, entry: YamlEntry, isSub: boolean, choices: string[] = []): LiveBlock[] {
    const ids = idsFor(key);
    if (!choices.length || ids.some((id) => this.ids.has(id))) return [this.block(entry, ids, isSub)];
    const hint =
      this.suggestions.for(key, () => [...choices, ...this.ids]) ??
      `Its choices are: ${choices.slice(0, 12).join(', ')}.`;
    this.report.error(
      entry.at,
      `“${key}” is neither a choice of \`${this.field.node.id}\` nor an element of the preview.`,
      hint,
    );
    return [];
  }

  private addCall({ calls }: LiveBlock, method: string, { at, value }: YamlEntry): void {
    this.values.checkMethod(method, at);
    const isBare = isBlank(value) && method !== 'html' && method !== 'text';
    const given = value.kind === 'list' ? value.items : isBare ? [] : [value];
    calls[method === 'html' ? 'unshift' : 'push']([method, ...given.map((each) => this.values.value(each))]);
  }
}
