import type { Group, Node, Step } from './model.ts';

export function joinPath(parent: string, step: Step): string {
  if (typeof step === 'number') return `${parent}[${step}]`;
  return parent ? `${parent}.${step}` : step;
}

export function formatPath(steps: readonly Step[]): string {
  return steps.reduce<string>(joinPath, '');
}

/** Splits `people[0].name`; gives `undefined` for anything that is not a path. */
export function parsePath(path: string): Step[] | undefined {
  const steps: Step[] = [];
  for (const part of path.split('.')) {
    const match = /^([^[\]\s]+)(?:\[(\d+)\])?$/.exec(part);
    if (!match) return undefined;
    steps.push(match[1] as string);
    if (match[2]) steps.push(Number(match[2]));
  }
  return steps;
}

const positions: WeakMap<Node[], Map<string, number>> = new WeakMap();

/** The position of a child in its group, or -1, in constant time. */
export function childIndex({ children }: Group, id: Step): number {
  let byId = positions.get(children);
  if (!byId) {
    byId = new Map(children.map((child, index) => [child.id, index]));
    positions.set(children, byId);
  }
  return byId.get(id as string) ?? -1;
}
