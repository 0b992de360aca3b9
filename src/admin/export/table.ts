import type { Form } from '../../definition/form.ts';
import type { Cell } from '../../elements/element.ts';
import type { Item } from '../../engine/item.ts';
import type { Field, Node } from '../../engine/model.ts';
import { joinPath } from '../../engine/paths.ts';
import { isClone } from '../../engine/tree.ts';
import { joinedApart, listedLines } from '../../render/summary.ts';
import type { Site } from '../../site/site.ts';
import type { StoredRecord } from '../../storage/store.ts';
import { openArchived } from '../../submission/records/archive.ts';

/** Records as the rows of one table, whose columns are named by their paths. */

export type ExportRow = (Cell | undefined)[];

/** Learns from every record which columns are needed, before the first row is written. */
export class Columns {
  private readonly rowCounts: Map<string, number> = new Map();
  private readonly retired: Set<string> = new Set();

  constructor(
    private readonly form: Form,
    private readonly site: Site,
  ) {}

  learn(record: StoredRecord): void {
    const { root, leftovers } = openArchived(this.form, { record }, this.site);
    for (const { path, children } of root.all().filter(isClone)) {
      this.rowCounts.set(path, Math.max(children.length, this.rowCounts.get(path) ?? 0));
    }
    for (const { path } of leftovers) this.retired.add(path);
  }

  /** In the form's order, then those of the fields that it no longer has. */
  paths(): string[] {
    const below = (node: Node, path: string): string[] => {
      if (node.kind === 'group') return node.children.flatMap((child) => below(child, joinPath(path, child.id)));
      if (node.kind !== 'clone') return node.kind === 'field' ? [path] : [];
      const length = Math.max(1, node.min, this.rowCounts.get(path) ?? 0);
      return Array.from({ length }, (_row, index) => below(node.row, joinPath(path, index))).flat();
    };
    const retired = [...this.retired].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
    return [...new Set([...below(this.form.root, ''), ...retired])];
  }
}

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

/** With `asValues`, choices are given as they are stored, and not by their labels. */
export function exportedCellsOf(
  form: Form,
  record: StoredRecord,
  site: Site,
  asValues = false,
): Map<Item['path'], Cell> {
  const { answered, leftovers } = openArchived(form, { record }, site);
  const cells = new Map<string, Cell>(leftovers.map(({ path, text }) => [path, text]));
  for (const item of answered) {
    const input = site.elements.inputOf(item.node);
    if (item.reading.value === undefined) continue;
    if (asValues && input.values) cells.set(item.path, cellOfValues(input.values(item), item.node));
    else
      cells.set(item.path, input.cell?.(item) ?? inOneCell(listedLines(item, site.elements, form.language), item.node));
  }
  return cells;
}
