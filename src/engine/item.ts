import { evaluate } from './expression.ts';
import type { FunctionTable } from './functions/define.ts';
import { literal } from './messages.ts';
import type { Expression, Node, Operand, Problem, Raw, Reading, Step, Surroundings, ValueType } from './model.ts';
import { isTrue } from './operands.ts';
import { childIndex, joinPath } from './paths.ts';

export interface Context extends Surroundings {
  valueTypes: Record<string, ValueType>;
  functions: FunctionTable;
  /** In the browser, fetches an answer from the page. */
  fetchRaw?(item: Item): Raw;
}

interface Memo {
  shown?: boolean;
  visible?: boolean;
  offered?: string[];
  reading?: Reading;
}

/**
 * One occurrence of an element in a filled-in form: a field inside a clone has an item in each row.
 * Everything about it is worked out on demand, and remembered until an answer that it depends on changes.
 */
export class Item<N extends Node = Node> {
  children: Item[] = [];
  path: string;
  /** Why something posted for this item was not taken. */
  refusal?: Problem;
  /** On the server, what the stored record holds at this place. */
  stored?: unknown;
  /** For a clone row, its position when the page was first shown; none for a row added since. */
  origin?: number;
  private given?: Raw;
  private memo: Memo = {};
  private dependents?: Set<Item>;

  constructor(
    readonly node: N,
    readonly context: Context,
    readonly parent?: Item,
    step: Step = node.id,
  ) {
    this.path = parent ? joinPath(parent.path, step) : '';
  }

  get raw(): Raw {
    this.given ??= this.context.fetchRaw?.(this) ?? { values: [] };
    return this.given;
  }

  /** Whether its own condition holds, whatever its containers do. */
  get shown(): boolean {
    this.memo.shown ??= this.holds(this.node.visible ?? true);
    return this.memo.shown;
  }

  get visible(): boolean {
    this.memo.visible ??= (this.parent?.visible ?? true) && this.shown;
    return this.memo.visible;
  }

  get offered(): string[] {
    const offers = this.node.kind === 'field' ? this.node.offers : undefined;
    if (!offers) return [];
    // Fixed choices are the same list in every row.
    if (offers.length === 1 && offers[0]?.when === true) return offers[0].values;
    this.memo.offered ??= [...new Set(offers.flatMap(({ when, values }) => (this.holds(when) ? values : [])))];
    return this.memo.offered;
  }

  /** The answer as it stands, even while the field is hidden. */
  get reading(): Reading {
    const node: Node = this.node;
    if (node.kind !== 'field') return {};
    if (!this.memo.reading) {
      const { formula, family, rules } = node;
      const raw =
        formula === undefined || this.context.frozen ? this.raw : { values: [], result: this.calculate(formula) };
      this.memo.reading = (this.context.valueTypes[family] as ValueType).read(
        raw,
        rules as never,
        this.context,
        this.offered,
      );
    }
    return this.memo.reading;
  }

  /** The answer as people read it. */
  get lines(): string[] {
    const node: Node = this.node;
    const { value, operand } = this.reading;
    if (node.kind !== 'field' || value === undefined) return [];
    const lines = this.context.valueTypes[node.family]?.lines?.(value, node.rules as never, this.context.locale);
    return lines ?? [operand ?? value].flat().map(String);
  }

  get text(): string {
    return this.lines.join(', ');
  }

  get required(): boolean {
    const node: Node = this.node;
    if (node.kind !== 'field' || node.readonly) return false;
    // With nothing on offer, a required choice could never be made.
    return this.holds(node.required) && (!node.offers || this.offered.length > 0);
  }

  get problem(): Problem | undefined {
    const node: Node = this.node;
    if (!this.visible || (node.readonly && !(node.kind === 'field' && node.formula !== undefined))) return undefined;
    if (this.refusal) return this.refusal;
    if (node.kind === 'clone' && this.children.length > node.max) return { code: 'error_rows', limit: node.max };
    const { value, operand, problem } = this.reading;
    if (problem || node.kind !== 'field') return problem;
    const isEmpty = value === undefined || value === false || (Array.isArray(operand) && !operand.length);
    if (isEmpty) return this.required ? { code: 'error_required' } : undefined;
    return node.rule && !this.holds(node.rule.test) ? literal(node.rule.message) : undefined;
  }

  /** What a condition sees of this item. */
  get operand(): Operand {
    if (!this.visible) return null;
    return this.node.kind === 'group' || (this.reading.operand ?? null);
  }

  child(step: Step): Item | undefined {
    const node: Node = this.node;
    if (node.kind === 'group') return this.children[childIndex(node, step)];
    return typeof step === 'number' ? this.children[step] : undefined;
  }

  /** This item and all inside it, in the form's order. */
  all(into: Item[] = []): Item[] {
    into.push(this);
    for (const child of this.children) child.all(into);
    return into;
  }

  calculate(expression: Expression): Operand {
    const lookUp = (steps: Step[]): Operand => {
      const found = this.find(steps);
      return Array.isArray(found) ? found.map((item) => item.operand) : (found?.operand ?? null);
    };
    return evaluate(expression, lookUp, this.context);
  }

  /** The item that a path names when seen from here; a list where the path runs through all rows or columns. */
  find(steps: readonly Step[]): Item | Item[] | undefined {
    const ancestors: Item[] = [];
    for (let item: Item | undefined = this; item; item = item.parent) ancestors.unshift(item);

    const follow = (item: Item | undefined, position: number): Item | Item[] | undefined => {
      if (!item) return undefined;
      const step = steps[position];
      const isClone = item.node.kind === 'clone';
      const repeats = isClone || item.node.type === 'table';
      if (repeats || step === undefined) {
        item.dependents ??= new Set();
        item.dependents.add(this);
      }
      if (step === undefined && !isClone) return item;
      const named = step === undefined ? undefined : item.child(step);
      if (named || typeof step === 'number' || !repeats) return follow(named, position + 1);
      const own = ancestors.find((ancestor) => ancestor.parent === item);
      if (own && step !== undefined) return follow(own, position);
      return item.visible ? item.children.flatMap((row) => follow(row, position) ?? []) : undefined;
    };
    return follow(ancestors[0], 0);
  }

  /**
   * Replaces the answer. With none, the browser fetches it from the page again. Gives every item whose state may have
   * changed with it, and each of those works its state out anew.
   */
  change(raw?: Raw): Set<Item> {
    this.given = raw;
    const affected = new Set<Item>([this]);
    for (const item of affected) {
      item.memo = {};
      for (const child of item.children) affected.add(child);
      for (const dependent of item.dependents ?? []) affected.add(dependent);
      item.dependents = undefined;
    }
    return affected;
  }

  private holds(condition: Expression): boolean {
    return typeof condition === 'boolean' ? condition : isTrue(this.calculate(condition));
  }
}
