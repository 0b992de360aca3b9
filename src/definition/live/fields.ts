import type { Field, Node, Step } from '../../engine/model.ts';
import { formatPath, parsePath } from '../../engine/paths.ts';
import { resolveNode } from '../references.ts';
import { Suggestions } from '../suggestions.ts';

export interface LiveField {
  node: Field;
  steps: Step[];
  /** Its path with `_` for dots, and its id if no other field has that. */
  keys: string[];
}

const underscored = (steps: Step[]): string => steps.join('_');

/** The fields of a form, by the names that `live.yaml` may give them. */
export class LiveFields {
  readonly all: LiveField[] = [];
  private readonly byId: Map<string, LiveField[]> = new Map();
  private readonly byPath: Map<string, LiveField> = new Map();
  private readonly byKey: Map<string, LiveField> = new Map();
  private readonly suggestions: Suggestions = new Suggestions();

  constructor(private readonly root: Node) {
    this.collect(root, []);
    for (const [id, [only, other]] of this.byId) if (only && !other && only.steps.length > 1) only.keys.push(id);
    // Backwards, so that the first field with a key keeps it.
    for (const field of this.all.toReversed()) {
      this.byPath.set(formatPath(field.steps), field);
      for (const key of field.keys) this.byKey.set(key, field);
    }
  }

  /** Gives a complaint where `written` names no one field. */
  find(written: string): LiveField | string {
    const steps = parsePath(written) ?? [written];
    const resolved = resolveNode(this.root, steps);
    const node = resolved?.kind === 'clone' ? resolved.row : resolved;
    const namesakes = this.byId.get(written) ?? [];
    if (node?.kind === 'field') {
      return this.byPath.get(written) ?? { node, steps, keys: [underscored(steps)] };
    }
    if (namesakes.length > 1) {
      return `\`${written}\` could be ${namesakes
        .slice(0, 4)
        .map((field) => `\`${formatPath(field.steps)}\``)
        .join(' or ')}. Write the path.`;
    }
    return namesakes[0] ?? this.byKey.get(written) ?? `\`${written}\` names no field.`;
  }

  suggest(written: string): string | undefined {
    return this.suggestions.for(written, () =>
      this.all.flatMap(({ steps, keys }) => [formatPath(steps), ...keys.slice(1)]),
    );
  }

  private collect(node: Node, steps: Step[]): void {
    if (node.kind === 'clone') this.collect(node.row, steps);
    else if (node.kind === 'group') for (const child of node.children) this.collect(child, [...steps, child.id]);
    else if (node.kind === 'field') {
      const field = { node, steps, keys: [underscored(steps)] };
      this.all.push(field);
      if (!this.byId.get(node.id)?.push(field)) this.byId.set(node.id, [field]);
    }
  }
}
