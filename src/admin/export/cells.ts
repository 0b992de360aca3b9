import type { Language } from '../../definition/form.ts';
import type { Cell } from '../../elements/element.ts';
import type { Elements } from '../../elements/registry.ts';
import { isOtherAnswer, OTHER } from '../../elements/special/other.ts';
import type { Item } from '../../engine/item.ts';
import type { Field, Scalar } from '../../engine/model.ts';
import { joinedApart, listedLines } from '../../render/summary.ts';
import type { ExportedAnswer } from '../../storage/inbox.ts';

/** One answer in a spreadsheet. */

/** A whole column is split in one way, so a choice with a comma counts even in the rows where it is not chosen. */
function inOneCell(lines: string[], { flags }: Field): string {
  return flags.hasChoiceWithComma ? lines.join('\n') : joinedApart(lines, '\n');
}

/** A lone value such as 3 is a number to count with. One such as 007 is not. */
function cellOfValues(values: string[], { flags }: Field): Cell {
  const [only = '', other] = values;
  if (other === undefined && Number.isFinite(Number(only)) && `${Number(only)}` === only) return Number(only);
  const hasComma = values.length > 1 && [...(flags.choices?.keys() ?? [])].some((value) => value.includes(','));
  return hasComma ? values.join('\n') : joinedApart(values, '\n');
}

export const takesSeveralChoices = (field: Field, elements: Elements): boolean =>
  field.offers !== undefined && elements.inputOf(field).operandType?.(field) === 'list';

export const isRanking = (field: Field, elements: Elements): boolean => elements.inputOf(field).chart === 'order';

/** The choices or the number of an answer. Those of a sorter are in the person's order. */
export function countedValuesOf({ node, reading }: Item<Field>, elements: Elements): Scalar[] {
  const values = [isRanking(node, elements) ? reading.operand : reading.value].flat();
  return values.map((value) => (isOtherAnswer(value) ? OTHER : (value as Scalar)));
}

/** A sorter's item has its place, and a ticked choice has 1. “Other” has what was typed for it. */
function cellsOfChoices(item: Item<Field>, elements: Elements): ExportedAnswer['choices'] {
  const isRanked = isRanking(item.node, elements);
  return countedValuesOf(item, elements).map((value, index) => {
    if (isRanked) return [`${value}`, index + 1];
    return [`${value}`, (value === OTHER && item.raw.other) || 1];
  });
}

export function exportedAnswerOf(item: Item<Field>, elements: Elements, language: Language): ExportedAnswer {
  const input = elements.inputOf(item.node);
  const cell = input.cell?.(item) ?? inOneCell(listedLines(item, elements, language), item.node);
  const stored = input.values && cellOfValues(input.values(item), item.node);
  const choices = takesSeveralChoices(item.node, elements) ? cellsOfChoices(item, elements) : undefined;
  return { cell, stored: stored === cell ? undefined : stored, choices };
}
