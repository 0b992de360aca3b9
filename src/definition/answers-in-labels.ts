import type { Node, TextWithAnswers } from '../engine/model.ts';
import { parsePath } from '../engine/paths.ts';
import type { References } from './references.ts';

/** For each label that has `{`, how to warn at the lines where it was written. */
export type LabelWarnings = Map<string, ((message: string, hint?: string) => void)[]>;

/** Stands for an answer that has not been given, and for any answer where there is no one record. */
export const GAP = '…';

/** Messages take `{limit}` with single braces, so the slip is easily made. */
function warnOfSingleBraces(label: string, references: References, warnings: LabelWarnings): void {
  const [written, path = ''] = /(?<!\{)\{([^{}]+)\}(?!\})/.exec(label) ?? [];
  if (!written || !references.candidates(parsePath(path) ?? [path]).length) return;
  for (const warn of warnings.get(label) ?? [])
    warn(`\`${written}\` is shown as written.`, `For the answer, write \`{${written}}\`.`);
}

/** Gives nothing for a label that shows no answer. A placeholder that names no field stays as written. */
function splitLabel(label: string, references: References, warnings: LabelWarnings): TextWithAnswers | undefined {
  const parts = label.split(/\{\{([^{}]+)\}\}/).map((part, index) => {
    if (index % 2 === 0) return part;
    const steps = references.read(part);
    const [message, hint] = references.complaint(steps) ?? [];
    if (!message) return steps;
    for (const warn of warnings.get(label) ?? []) warn(`${message} It is shown as written.`, hint);
    return `{{${part}}}`;
  });
  return parts.some(Array.isArray) ? parts : undefined;
}

const withGaps = (parts: TextWithAnswers): string => parts.map((part) => (Array.isArray(part) ? GAP : part)).join('');

/** Rows, columns and tabs take their names from other labels, so this waits until they all have them. */
export function splitLabelsAtAnswers(nodes: readonly Node[], references: References, warnings: LabelWarnings): void {
  if (!warnings.size) return;
  for (const label of warnings.keys()) warnOfSingleBraces(label, references, warnings);
  for (const node of nodes) {
    const { display, flags } = node;
    const labelParts = splitLabel(display.label, references, warnings);
    if (labelParts) node.display = { ...display, labelParts, label: withGaps(labelParts) };
    const tabParts = flags.tabs?.map((tab) => splitLabel(tab, references, warnings));
    if (!tabParts?.some(Boolean)) continue;
    const tabs = flags.tabs?.map((tab, index) => withGaps(tabParts[index] ?? [tab]));
    node.flags = { ...flags, tabs, tabParts };
  }
}
