import type { Form } from '../../definition/form.ts';
import type { Elements } from '../../elements/registry.ts';
import type { Field, Node, Scalar } from '../../engine/model.ts';
import { joinPath } from '../../engine/paths.ts';
import { type Abstract, unpackAnswers } from '../../storage/inbox.ts';
import { isRanking } from '../export/cells.ts';

/** The answers to one field. The rows of a clone count together, and the columns of a table apart. */
export interface Tally {
  field: Field;
  label: string;
  answers: number;
  counts: Map<unknown, number>;
  /** For a sorter, the sum of the places that each item was given. */
  places?: Map<unknown, number>;
  /** How often each text was typed for “Other”. */
  otherTexts: Map<string, number>;
  /** For a row of a matrix, the same for all its rows. */
  matrix?: { label: string };
}

/** The summary's memory must not grow with the records. The exports have all texts. */
export const MOST_OTHER_TEXTS = 50;

function addTo<Key>(sums: Map<Key, number>, key: Key, amount: number): void {
  sums.set(key, (sums.get(key) ?? 0) + amount);
}

function countAnswer(values: Scalar[], tally: Tally): void {
  tally.answers++;
  values.forEach((value, index) => {
    addTo(tally.counts, value, 1);
    if (tally.places) addTo(tally.places, value, index + 1);
  });
}

export class Tallies {
  private readonly byPath: Map<string, Tally> = new Map();

  constructor(
    form: Form,
    private readonly elements: Elements,
  ) {
    this.prepare(form.root, '', []);
  }

  get all(): Tally[] {
    return [...this.byPath.values()];
  }

  count({ facets, outline }: Pick<Abstract, 'facets' | 'outline'>): void {
    for (const path of Object.keys(facets)) {
      const tally = this.byPath.get(path);
      if (tally) for (const values of unpackAnswers(facets[path])) countAnswer(values, tally);
    }
    for (const [path, text] of outline.otherTexts ?? []) {
      const texts = this.byPath.get(path)?.otherTexts;
      if (texts && (texts.size < MOST_OTHER_TEXTS || texts.has(text))) addTo(texts, text, 1);
    }
  }

  private prepare(node: Node, path: string, surroundings: string[], matrix?: Tally['matrix']): void {
    const label = node.display.label + (surroundings.length ? ` (${surroundings.join(', ')})` : '');
    if (node.kind === 'clone')
      this.prepare(node.row, path, node.row.kind === 'group' ? [...surroundings, node.display.label] : surroundings);
    else if (node.kind === 'group') {
      const shared = node.flags.isOneQuestion ? { label } : undefined;
      for (const child of node.children) {
        const around = node.type === 'table' ? [...surroundings, child.display.label] : surroundings;
        this.prepare(child, joinPath(path, child.id), around, shared);
      }
    } else if (node.kind === 'field' && this.elements.inputOf(node).chart)
      this.byPath.set(path, {
        field: node,
        label,
        matrix,
        counts: new Map(),
        places: isRanking(node, this.elements) ? new Map() : undefined,
        otherTexts: new Map(),
        answers: 0,
      });
  }
}
