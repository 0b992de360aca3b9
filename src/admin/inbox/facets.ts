import type { Form } from '../../definition/form.ts';
import type { Elements } from '../../elements/registry.ts';
import type { Field } from '../../engine/model.ts';
import { labelsOf, questionsIn } from '../questions.ts';

/** A field that submissions can be filtered by. The rows of a clone count together, and the columns of a table apart. */
export interface Facet {
  /** With no rows. */
  path: string;
  field: Field;
  label: string;
  kind: 'choice' | 'number' | 'date';
}

function kindOf(field: Field, elements: Elements): Facet['kind'] | undefined {
  const { chart, operandType } = elements.inputOf(field);
  if (chart) return chart === 'numbers' || chart === 'scale' ? 'number' : 'choice';
  return operandType?.(field) === 'date' ? 'date' : undefined;
}

export function facetsOf(form: Form, elements: Elements): Map<string, Facet> {
  const questions = questionsIn(form.root);
  const labels = labelsOf(questions);
  return new Map(
    questions.flatMap(({ path, field }, index): [string, Facet][] => {
      const kind = kindOf(field, elements);
      return kind ? [[path, { path, field, kind, label: labels[index] as string }]] : [];
    }),
  );
}
