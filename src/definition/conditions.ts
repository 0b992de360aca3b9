import type { Elements } from '../elements/registry.ts';
import type { Expression, Field, Group, Locale, Node } from '../engine/model.ts';
import { formatPath } from '../engine/paths.ts';
import type { Report } from '../files/report.ts';
import { checkDependencies, type Need, pathOf } from './dependencies.ts';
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

interface ExpressionCheck extends ExpressionCompilation {
  suggestions: Suggestions;
  choices: Map<Field, OfferedValues>;
}

interface OfferedValues {
  texts: string[];
  /** Each as text, and as the number that it may stand for. */
  matching: Set<unknown>;
}

const COMPARISONS: Set<string> = new Set(['==', '!=', '<', '<=', '>', '>=', 'in']);

function offeredValuesOf(field: Field, { choices }: ExpressionCheck): OfferedValues {
  let known = choices.get(field);
  if (!known) {
    const texts = field.offers?.flatMap((offer) => offer.values) ?? [];
    known = { texts, matching: new Set([...texts, ...texts.map(Number)]) };
    choices.set(field, known);
  }
  return known;
}

/** Puts the literals that a field is compared with into its answers' form, and warns of any it can never have. */
function alignLiterals(
  literal: Expression,
  field: Field,
  operator: string,
  at: number,
  compilation: ExpressionCheck,
): Expression {
  if (Array.isArray(literal)) {
    const [kind, ...entries] = literal;
    return kind === 'list'
      ? [kind, ...entries.map((entry) => alignLiterals(entry, field, operator, at, compilation))]
      : literal;
  }
  if (literal === '') return literal;
  const comparable = compilation.elements.inputOf(field).comparable;
  const { texts, matching } = offeredValuesOf(field, compilation);
  const mayBeLabel =
    typeof literal === 'number' && texts.length > 0 && !matching.has(literal) && !/[<>]/.test(operator);
  const isText = typeof literal === 'string' || mayBeLabel;
  const [aligned = literal, ...others] = isText ? (comparable?.(`${literal}`, field, compilation.locale) ?? []) : [];
  if (texts.length && !/[<>]/.test(operator) && !matching.has(`${aligned}`) && !matching.has(aligned)) {
    const hint =
      compilation.suggestions.for(`${literal}`, () => texts) ?? `Its choices are: ${texts.slice(0, 12).join(', ')}.`;
    compilation.report.warn(at, `“${literal}” is not among the choices of \`${field.id}\`, so it never matches.`, hint);
  }
  return others.length ? ['list', aligned, ...others] : aligned;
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
    const quoteHint = isCompared && steps.length === 1 ? `If it is text, put it in quotes: '${steps[0]}'.` : undefined;
    if (message) compilation.report.error(at, message, quoteHint ?? hint);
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
    const field = isComparison ? compilation.references.resolve(pathOf(operand) ?? []) : undefined;
    const other = 2 - index;
    if (field?.kind === 'field')
      expression[other] = alignLiterals(expression[other] ?? '', field, operator, at, compilation);
  });
  // A label that several choices have has become the list of their values, of which any will do.
  const hasWidened = operands.some((operand, index) => !Array.isArray(operand) && Array.isArray(expression[index + 1]));
  if (hasWidened && operator === '==') expression[0] = 'in';
  if (hasWidened && operator === '!=') expression.splice(0, 3, 'not', ['in', ...expression.slice(1)]);
}

export function compileExpressions(pending: PendingExpression[], compilation: ExpressionCompilation): void {
  const checking: ExpressionCheck = { ...compilation, suggestions: new Suggestions(), choices: new Map() };
  const needsOf = new Map<Node, Need[]>();
  for (const { owner, option, source, at, decisive, use } of pending) {
    try {
      const expression = parseExpression(source, (steps) => compilation.references.resolve(steps) !== undefined);
      const needs = (decisive && needsOf.get(owner)) || [];
      check(expression, at, needs, checking);
      if (decisive) needsOf.set(owner, needs);
      use(expression);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      compilation.report.error(at, `\`${option}\` cannot be read: ${error.message}.`, error.hint);
    }
  }
  if (needsOf.size) checkDependencies(compilation.root, needsOf, compilation.references, compilation.report);
}
