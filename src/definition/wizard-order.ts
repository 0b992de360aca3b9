import type { Node } from '../engine/model.ts';
import { formatPath } from '../engine/paths.ts';
import type { Report } from '../files/report.ts';
import { operationsIn, type PendingExpression } from './conditions.ts';
import { pathOf } from './dependencies.ts';
import { childrenOf, nodesOf, type References } from './references.ts';

/** People pass a wizard's steps in order, so what a later answer reveals on an earlier step is missed. */
export function warnOfLookingAhead(
  nodes: readonly Node[],
  pending: PendingExpression[],
  references: References,
  report: Report,
): void {
  const steps = nodes.filter(({ flags }) => flags.isWizard).flatMap(childrenOf);
  const positions = new Map(steps.flatMap((step, position) => nodesOf(step).map((node) => [node, position])));
  const positionOf = (node: Node | undefined): number => (node && positions.get(node)) ?? Number.NaN;
  for (const { owner, option, at } of steps.length ? pending : []) {
    if (option !== 'visible' || owner.visible === undefined) continue;
    const paths = operationsIn(owner.visible).map((operation) => pathOf(operation) ?? []);
    const later = paths.find((path) => positionOf(references.resolve(path)) > positionOf(owner));
    if (later)
      report.warn(
        at,
        `\`${formatPath(later)}\` is asked on a later step, so people have passed \`${owner.id}\` by the time it is shown.`,
        'Move one of the two, so that the answer comes first.',
      );
  }
}
