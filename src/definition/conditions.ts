import type { Elements } from '../elements/registry.ts';
import { functionNamed } from '../engine/functions/index.ts';
import type { Expression, Group, Locale, Node, Operation, Step } from '../engine/model.ts';
import { formatPath } from '../engine/paths.ts';
import type { Report } from '../files/report.ts';
import { alignComparison, COMPARISONS, type ComparisonCheck } from './comparisons.ts';
import { checkDependencies, type Need, pathOf } from './dependencies.ts';
import { TypeCheck } from './expression-types.ts';
import { ExpressionError, parseExpression } from './parse-expression.ts';
import type { References } from './references.ts';
import { Suggestions } from './suggestions.ts';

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

interface ExpressionCompilation {
  root: Group;
  references: References;
  elements: Elements;
  locale: Locale;
  report: Report;
}

type ExpressionCheck = ExpressionCompilation & ComparisonCheck;

/** For a lone word that was not meant as a path. */
function hintForWord(steps: Step[], isCompared: boolean, references: References): string | undefined {
  if (steps.length > 1 || references.candidates(steps).length) return undefined;
  if (/^today(-\d+[dwmy])?$/i.test(`${steps[0]}`)) return 'In a condition, write `today()` or `addDays(today(), 14)`.';
  if (/^\p{Sc}\d/u.test(`${steps[0]}`)) return 'Write the number alone, with no currency sign.';
  return isCompared ? `If it is text, put it in quotes: '${steps[0]}'.` : undefined;
}

function check(
  expression: Expression,
  at: number,
  needs: Need[],
  compilation: ExpressionCheck,
  depth = 0,
  isCompared = false,
): void {
  if (!Array.isArray(expression)) return;
  const steps = pathOf(expression);
  if (steps) {
    const [message, hint] = compilation.references.complaint(steps) ?? [];
    if (message) compilation.report.error(at, message, hintForWord(steps, isCompared, compilation.references) ?? hint);
    else needs.push({ node: compilation.references.resolve(steps) as Node, at, path: formatPath(steps), depth });
    return;
  }
  const [operator, ...operands] = expression;
  const isComparison = COMPARISONS.has(operator);
  operands.forEach((operand, index) => {
    check(
      operand,
      at,
      needs,
      compilation,
      depth + 1,
      isComparison && index === 1 && pathOf(operands[0]) !== undefined && operator !== 'in',
    );
  });
  alignComparison(expression, at, compilation);
}

export const operationsIn = (expression: Expression): Operation[] =>
  Array.isArray(expression) ? [expression, ...expression.slice(1).flatMap(operationsIn)] : [];

/** Gives the expression with whole paths. Ids may hold `-`, so what can be read with whole paths alone is read so. */
function parseWithWholePaths(source: string, references: References): Expression {
  const isWhole = (steps: Step[]): boolean => references.resolve(steps) !== undefined;
  const first = parseExpression(source, isWhole);
  const hasShortPath = operationsIn(first).some((operation) => pathOf(operation) && !isWhole(pathOf(operation) ?? []));
  const expression = hasShortPath
    ? parseExpression(source, (steps) => isWhole(steps) || references.candidates(steps).length > 0)
    : first;
  for (const operation of operationsIn(expression)) {
    const steps = pathOf(operation);
    if (!steps) continue;
    const rows = references.rowsOfMatrix(steps)?.map((row): Expression => ['$', ...row]);
    if (rows) operation.splice(0, operation.length, 'list', ...rows);
    else operation.splice(1, steps.length, ...references.complete(steps));
  }
  return expression;
}

/** Gives the expressions in the order of `pending`, if none has an error. */
export function compileExpressions(pending: PendingExpression[], compilation: ExpressionCompilation): Expression[] {
  const { root, references, report } = compilation;
  const checking: ExpressionCheck = { ...compilation, suggestions: new Suggestions(), choices: new Map() };
  const needsOf = new Map<Node, Need[]>();
  const compiled = new Map<PendingExpression, Expression>();
  for (const entry of pending) {
    const { owner, option, source, at, decisive, use } = entry;
    try {
      const expression = parseWithWholePaths(source, references);
      const needs = (decisive && needsOf.get(owner)) || [];
      check(expression, at, needs, checking);
      if (decisive) needsOf.set(owner, needs);
      use(expression);
      compiled.set(entry, expression);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      report.error(at, `\`${option}\` cannot be read: ${error.message}.`, error.hint);
    }
  }
  if (needsOf.size) checkDependencies(root, needsOf, references, report);
  const types = new TypeCheck(compilation);
  for (const [{ owner, at }, expression] of compiled) types.check(expression, owner, at);
  return [...compiled.values()];
}

/**
 * A translation takes the expressions that were compiled for the main language, so that no label can change their
 * meaning.
 */
export function adoptExpressions(
  pending: PendingExpression[],
  expressions: Expression[],
  compilation: ExpressionCompilation,
): Expression[] {
  for (const [index, { use }] of pending.entries()) use(expressions[index] as Expression);
  // This also marks the results that are dates.
  const types = new TypeCheck(compilation);
  for (const [index, { owner, at }] of pending.entries()) types.check(expressions[index] as Expression, owner, at);
  return expressions;
}

/** The names of the functions that the expressions call. */
export const callsIn = (expressions: Expression[]): string[] =>
  [...new Set(expressions.flatMap(operationsIn).map(([name]) => name))].filter(functionNamed);
