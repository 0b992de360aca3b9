import type { OperandType } from '../elements/element.ts';
import { parseMoment } from '../elements/moment/value.ts';
import type { Elements } from '../elements/registry.ts';
import { isStoredMoment } from '../engine/calendar.ts';
import { functionNamed } from '../engine/functions/index.ts';
import type { Expression, Field, Group, Locale, Node, Step } from '../engine/model.ts';
import { isNumeric } from '../engine/operands.ts';
import { childIndex } from '../engine/paths.ts';
import { simplified } from '../engine/text.ts';
import type { Report } from '../files/report.ts';
import { pathOf } from './dependencies.ts';
import { nodesOf, type References } from './references.ts';
import { comparesTwoValues, complaintAboutTypes, type Typed } from './type-mismatches.ts';

/** Works out what kind of value each part of an expression has, and warns where the kinds cannot work together. */

interface TypeCompilation {
  root: Group;
  references: References;
  elements: Elements;
  locale: Locale;
  report: Report;
}

/** All other operators and functions give a number. */
const RESULTS: [names: RegExp, type: OperandType | undefined][] = [
  [/^(==|!=|[<>]=?|in|and|or|not|contains|startsWith)$/, 'switch'],
  [/^(today|addDays|addMonths|addYears)$/, 'date'],
  [/^list$/, 'list'],
  // Their text may well be digits.
  [/^(\|\||lower|upper|substring|join|first)$/, undefined],
];

function typeOfLiteral(literal: Expression): OperandType | undefined {
  if (typeof literal !== 'string') return typeof literal === 'number' ? 'number' : 'switch';
  if (isStoredMoment(literal)) return 'date';
  return literal === '' || isNumeric(simplified(literal)) ? undefined : 'words';
}

function resultOf(name: string, operands: Typed[]): OperandType | undefined {
  if (name !== 'if') return (RESULTS.find(([names]) => names.test(name)) ?? [name, 'number' as const])[1];
  const [type, other] = new Set(operands.slice(1).flatMap((each) => (each.expression === '' ? [] : [each.type])));
  return other || operands.slice(1).some((each) => each.expression !== '' && !each.type) ? undefined : type;
}

export class TypeCheck {
  /** Of each formula. They are checked in the form's order, which keeps the recursion flat. */
  private readonly results: Map<Node, OperandType | undefined> = new Map();
  private readonly insides: Map<Node, Set<Node>> = new Map();

  constructor(private readonly compilation: TypeCompilation) {}

  check(expression: Expression, owner: Node, at: number): void {
    const warn = (message: string, hint: string): void => this.compilation.report.warn(at, message, hint);
    const type = this.typeOf(expression, owner, warn);
    if (owner.kind !== 'field' || owner.formula !== expression) return;
    this.results.set(owner, type);
    // A result that is a date is shown and exported as one.
    if (type === 'date') owner.rules = { ...(owner.rules as object), isDate: true };
  }

  private typeOf(expression: Expression, owner: Node, warn?: (message: string, hint: string) => void): Typed['type'] {
    if (!Array.isArray(expression)) return typeOfLiteral(expression);
    const steps = pathOf(expression);
    if (steps) return this.typeAt(steps, owner);
    const [name] = expression;
    const typed = (operand: Expression): Typed => ({ expression: operand, type: this.typeOf(operand, owner, warn) });
    const written = expression.slice(1).map(typed);
    const isComparedWithDate = comparesTwoValues(name) && written.some(({ type }) => type === 'date');
    const operands = written.map((operand, at) => {
      const wantsDate = isComparedWithDate || functionNamed(name)?.takes[at] === 'date';
      const day = wantsDate && typeof operand.expression === 'string' && this.dayIn(operand.expression);
      if (day) expression[at + 1] = day;
      return day ? typed(day) : operand;
    });
    const complaint = complaintAboutTypes(name, operands);
    if (complaint) warn?.(...complaint);
    // One mistake gets one warning.
    return complaint ? undefined : resultOf(name, operands);
  }

  /** An author may write a date as the form's language does. */
  private dayIn(text: string): string | undefined {
    return parseMoment(text, 'date', this.compilation.locale);
  }

  private typeAt(steps: Step[], owner: Node): OperandType | undefined {
    const { references, elements, root, report } = this.compilation;
    const node = references.resolve(steps);
    if (node?.kind !== 'field') return undefined;
    if (this.spansRows(root, steps, owner)) return 'list';
    if (node.formula === undefined) return elements.types.get(node.type)?.input?.operandType?.(node);
    // With an error, formulas may form a circle.
    if (!this.results.has(node) && !report.hasErrors) this.learn(node);
    return this.results.get(node);
  }

  private learn(field: Field): void {
    this.results.set(field, this.typeOf(field.formula ?? '', field));
  }

  /** Whether the path runs through all rows of a clone or all columns of a table, when it is seen from `owner`. */
  private spansRows(node: Node | undefined, steps: Step[], owner: Node): boolean {
    const [step, ...rest] = steps;
    if (!node || step === undefined) return false;
    if (node.kind === 'clone') {
      if (typeof step === 'number') return this.spansRows(node.row, rest, owner);
      return (node.max > 1 && !this.holds(node.row, owner)) || this.spansRows(node.row, steps, owner);
    }
    if (node.kind !== 'group') return false;
    const child = node.children[childIndex(node, step)];
    if (child || !node.flags.alike) return this.spansRows(child, rest, owner);
    const column = node.children[0] as Node;
    return (node.children.length > 1 && !this.holds(column, owner)) || this.spansRows(column, steps, owner);
  }

  private holds(container: Node, node: Node): boolean {
    const inside = this.insides.get(container) ?? new Set(nodesOf(container));
    this.insides.set(container, inside);
    return inside.has(node);
  }
}
