import type { Elements } from '../elements/registry.ts';
import type { Expression, Field, Group, Locale, Node, Step } from '../engine/model.ts';
import { formatPath } from '../engine/paths.ts';
import type { Report } from '../files/report.ts';
import { suggest } from '../files/suggest.ts';
import { ExpressionError, parseExpression } from './parse-expression.ts';
import { childrenOf, type References } from './references.ts';

/** An expression that waits for the whole form to be known. */
export interface PendingExpression {
  owner: Node;
  option: string;
  source: string;
  at: number;
  /** Whether the owner's answer depends on it, as it does on `visible`. Only these can form a circle. */
  decisive: boolean;
  use(expression: Expression): void;
}

interface Scope {
  root: Group;
  references: References;
  elements: Elements;
  locale: Locale;
  report: Report;
}

interface Need {
  node: Node;
  at: number;
  path: string;
}

const COMPARISONS: Set<string> = new Set(['==', '!=', '<', '<=', '>', '>=', 'in']);
/** The engine follows a chain of conditions by recursion. */
const LONGEST_CHAIN = 500;

const pathOf = (expression: Expression | undefined): Step[] | undefined =>
  Array.isArray(expression) && expression[0] === '$' ? (expression.slice(1) as Step[]) : undefined;

/** Puts the literals that a field is compared with into its answers' form, and warns of any it can never have. */
function alignLiterals(literal: Expression, field: Field, operator: string, at: number, scope: Scope): Expression {
  if (Array.isArray(literal)) {
    const [kind, ...entries] = literal;
    return kind === 'list'
      ? [kind, ...entries.map((entry) => alignLiterals(entry, field, operator, at, scope))]
      : literal;
  }
  if (literal === '') return literal;
  const comparable = scope.elements.inputOf(field).comparable;
  const aligned = typeof literal === 'string' && comparable ? comparable(literal, field, scope.locale) : literal;
  const choices = field.offers?.flatMap((offer) => offer.values) ?? [];
  const matches = (choice: string): boolean => choice === `${aligned}` || Number(choice) === aligned;
  if (choices.length && !/[<>]/.test(operator) && !choices.some(matches)) {
    const hint = suggest(`${literal}`, choices) ?? `Its choices are: ${choices.slice(0, 12).join(', ')}.`;
    scope.report.warn(at, `“${literal}” is not among the choices of \`${field.id}\`, so it never matches.`, hint);
  }
  return aligned;
}

function check(expression: Expression, at: number, needs: Need[], scope: Scope, isCompared = false): void {
  if (!Array.isArray(expression)) return;
  const steps = pathOf(expression);
  if (steps) {
    const [message, hint] = scope.references.complaint(steps) ?? [];
    const quoteHint = isCompared && steps.length === 1 ? `If it is text, put it in quotes: '${steps[0]}'.` : undefined;
    if (message) scope.report.error(at, message, quoteHint ?? hint);
    else needs.push({ node: scope.references.resolve(steps) as Node, at, path: formatPath(steps) });
    return;
  }
  const [operator, ...operands] = expression;
  const isComparison = COMPARISONS.has(operator);
  operands.forEach((operand, index) => {
    check(
      operand,
      at,
      needs,
      scope,
      isComparison && index === 1 && pathOf(operands[0]) !== undefined && operator !== 'in',
    );
    const field = isComparison ? scope.references.resolve(pathOf(operand) ?? []) : undefined;
    const other = 2 - index;
    if (field?.kind === 'field') expression[other] = alignLiterals(expression[other] ?? '', field, operator, at, scope);
  });
}

function findCircles(needsOf: Map<Node, Need[]>, { root, report }: Scope): void {
  const parents = new Map<Node, Node>();
  const register = (node: Node): void => {
    for (const child of childrenOf(node)) {
      if (parents.has(child)) continue;
      parents.set(child, node);
      register(child);
    }
  };
  register(root);

  const done = new Set<Node>();
  const open = new Map<Node, number>();
  const trail: Need[] = [];
  const visit = (node: Node | undefined): void => {
    if (!node || done.has(node)) return;
    const since = open.get(node);
    if (since !== undefined || trail.length > LONGEST_CHAIN) {
      const circle = trail.slice(since ?? 0);
      const through = circle.map(({ path }) => `\`${path}\``).join(', which depends on ');
      const message =
        since === undefined
          ? `This begins a chain of more than ${LONGEST_CHAIN} conditions, each on a later field.`
          : `This is circular: it depends on ${through}, which depends on this.`;
      report.error(circle[0]?.at ?? 0, message, 'An element cannot depend on itself or on a field inside it.');
      return;
    }
    open.set(node, trail.length);
    visit(parents.get(node));
    for (const need of needsOf.get(node) ?? []) {
      trail.push(need);
      visit(need.node.kind === 'clone' ? need.node.row : need.node);
      trail.pop();
    }
    open.delete(node);
    done.add(node);
  };
  for (const node of parents.keys()) visit(node);
}

export function compileExpressions(pending: PendingExpression[], scope: Scope): void {
  const needsOf = new Map<Node, Need[]>();
  for (const { owner, option, source, at, decisive, use } of pending) {
    try {
      const expression = parseExpression(source, (steps) => scope.references.resolve(steps) !== undefined);
      const needs = (decisive && needsOf.get(owner)) || [];
      check(expression, at, needs, scope);
      if (decisive) needsOf.set(owner, needs);
      use(expression);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      scope.report.error(at, `\`${option}\` cannot be read: ${error.message}.`, error.hint);
    }
  }
  if (needsOf.size) findCircles(needsOf, scope);
}
