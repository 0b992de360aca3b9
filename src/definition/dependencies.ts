import { functionNamed } from '../engine/functions/index.ts';
import type { Expression, Group, Node, Step } from '../engine/model.ts';
import type { Report } from '../files/report.ts';
import { childrenOf, type References } from './references.ts';

/** A path in an expression that decides an element's visibility, choices or result. */
export interface Need {
  node: Node;
  at: number;
  path: string;
  /** The number of operators and functions that it stands inside. */
  depth: number;
}

const LONGEST_CHAIN = 500;
/** The engine recurses for each operator, container and path on a chain. Node's stack holds about 1,900 such levels. */
const MOST_LEVELS = 1600;
const LEVELS_OF_PATH = 2;
/** Results that each join the one before to itself would double until they fill the memory. */
const MOST_JOINED = 10_000;

export const pathOf = (expression: Expression | undefined): Step[] | undefined =>
  Array.isArray(expression) && expression[0] === '$' ? (expression.slice(1) as Step[]) : undefined;

/** In the form's order. */
function listParents(node: Node, into: Map<Node, Node> = new Map()): Map<Node, Node> {
  for (const child of childrenOf(node)) if (!into.has(child)) listParents(child, into.set(child, node));
  return into;
}

/** The most values that a result can be put together from. */
function countJoined(expression: Expression, countAt: (steps: Step[]) => number): number {
  if (!Array.isArray(expression)) return 1;
  const steps = pathOf(expression);
  if (steps) return countAt(steps);
  const [operator, ...operands] = expression;
  const counts = operands.map((operand) => countJoined(operand, countAt));
  if (operator === 'if') return Math.max(...counts.slice(1));
  const joins = ['||', 'list', 'join', 'first'].includes(operator) || functionNamed(operator)?.takes.includes('text');
  return joins ? counts.reduce((sum, count) => sum + count, 0) || 1 : 1;
}

/** Refuses what the engine could not work out: circles, chains too long for its stack, and results too large. */
export function checkDependencies(
  root: Group,
  needsOf: Map<Node, Need[]>,
  references: References,
  report: Report,
): void {
  const parents = listParents(root);
  const done = new Set<Node>();
  /** For each element that is being followed, the length of the trail when it was reached. */
  const open = new Map<Node, number>();
  const trail: Need[] = [];
  const joined = new Map<Node | undefined, number>();

  const reportCircle = (circle: Need[]): void => {
    const through = circle.map(({ path }) => `\`${path}\``).join(', which depends on ');
    report.error(
      circle[0]?.at ?? 0,
      `This is circular: it depends on ${through}, which depends on this.`,
      'An element cannot depend on itself or on a field inside it.',
    );
  };

  const reportChain = (length: string): void =>
    report.error(
      trail[0]?.at ?? 0,
      `This begins a chain of ${length}, each on a later field.`,
      'Put the fields above the conditions that name them.',
    );

  const checkResult = (node: Node, at: number): void => {
    if (node.kind !== 'field' || node.formula === undefined) return;
    const count = countJoined(node.formula, (steps) => joined.get(references.resolve(steps)) ?? 1);
    if (count <= MOST_JOINED) joined.set(node, count);
    else report.error(at, `With the results that it uses, \`${node.id}\` joins more than ${MOST_JOINED} values.`);
  };

  const visit = (node: Node | undefined, levels: number): void => {
    if (!node || done.has(node)) return;
    const since = open.get(node);
    if (since !== undefined) reportCircle(trail.slice(since));
    else if (trail.length > LONGEST_CHAIN) reportChain(`more than ${LONGEST_CHAIN} conditions`);
    else if (levels > MOST_LEVELS) reportChain('too many deeply nested conditions');
    else follow(node, levels);
  };

  const follow = (node: Node, levels: number): void => {
    const needs = needsOf.get(node) ?? [];
    open.set(node, trail.length);
    visit(parents.get(node), levels + 1);
    for (const need of needs) {
      trail.push(need);
      visit(need.node.kind === 'clone' ? need.node.row : need.node, levels + LEVELS_OF_PATH + need.depth);
      trail.pop();
    }
    open.delete(node);
    done.add(node);
    checkResult(node, needs[0]?.at ?? 0);
  };

  for (const node of parents.keys()) visit(node, 0);
}
