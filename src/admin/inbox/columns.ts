import type { Form } from '../../definition/form.ts';
import { listPaths, resolveNode } from '../../definition/references.ts';
import type { Item } from '../../engine/item.ts';
import type { Field, Step } from '../../engine/model.ts';
import { formatPath, parsePath } from '../../engine/paths.ts';
import { labelsOf, questionsIn } from '../questions.ts';

/** The fields that the list of submissions shows. */

const STANDARD_COUNT = 3;

/** The list's own columns. No field's id begins with `_`. */
export const OWN_COLUMNS = { reference: '_reference', sent: '_sent', status: '_status' } as const;

export interface ListColumn {
  path: string;
  label: string;
  /** Those of a record's answers that belong in it. */
  pick(answered: Item<Field>[]): Item<Field>[];
}

/** A path that names no row or column means all of them. Ids have no sign that a pattern would take for its own. */
function patternOf(steps: Step[]): RegExp {
  const anyRow = '(\\[\\d+\\]|\\.COL\\d+)*';
  const parts = steps.map((step) => (typeof step === 'number' ? `\\[${step}\\]` : `${anyRow}\\.${step}`));
  return new RegExp(`^${parts.join('')}(\\[\\d+\\])?$`);
}

function standardColumns({ root }: Form): Step[][] {
  const fields = [...listPaths(root)].filter(([, node]) => node.kind === 'field' && !node.readonly);
  return fields.slice(0, STANDARD_COUNT).map(([path]) => parsePath(path) ?? []);
}

export function columnsOf(form: Form): ListColumn[] {
  const chosen = form.columns ?? standardColumns(form);
  const all = questionsIn(form.root);
  const questions = chosen.flatMap((steps) => {
    const pattern = patternOf(steps.filter((step) => typeof step !== 'number'));
    const found = all.filter(({ path }) => pattern.test(`.${path}`));
    const [first] = found;
    // The heading of one column of a table would be wrong for all of them together.
    const text = resolveNode(form.root, steps)?.display.label ?? '';
    const headings = found.length > 1 ? [{ text, isNeeded: true }] : first?.headings;
    return first && headings ? [{ ...first, headings, steps, path: formatPath(steps) }] : [];
  });
  const labels = labelsOf(questions);
  return questions.map(({ path, steps }, index) => {
    const pattern = patternOf(steps);
    const pick: ListColumn['pick'] = (answered) => answered.filter((item) => pattern.test(`.${item.path}`));
    return { path, label: labels[index] as string, pick };
  });
}
