import { knowsUser } from '../../definition/user-defaults.ts';
import type { Cell } from '../../elements/element.ts';
import type { Clone, Node } from '../../engine/model.ts';
import { joinPath } from '../../engine/paths.ts';
import type { Site } from '../../site/site.ts';
import type { ExportedAnswer, Outline } from '../../storage/inbox.ts';
import { referenceOf } from '../../submission/records/private-link.ts';
import { labelsOf, type Question, questionsIn, type RowsOf, withoutRows } from '../questions.ts';
import type { Selected } from '../selected.ts';
import { isRanking, takesSeveralChoices } from './cells.ts';
import type { ExportJob } from './job.ts';

/** Records as the rows of one sheet, or of one more for each clone. */

export type ExportRow = (Cell | undefined)[];

export type SheetRecord = Selected<'outline' | 'exported'>;

export interface Sheet {
  name: string;
  headings: string[];
  /** At most, and without the headings. */
  rowCount: number;
  rowsOf(record: SheetRecord): ExportRow[];
}

interface AnswerColumn {
  heading: string;
  /** From the form, or from a clone's row. */
  path: string;
  cellOf(answer: ExportedAnswer): Cell | undefined;
}

/** A clone by its path without rows, with the clones that it is inside of and itself last. */
interface ClonePlace {
  path: string;
  clone: Clone;
  nesting: ClonePlace[];
}

const OWN_LABELS = ['Reference', 'Sent', 'Status'];

const pathInRow = (row: string, path: string): string => (path ? joinPath(row, path) : row);

/** Learns from every record which columns are needed, before the first row is written. */
export class Sheets {
  private records = 0;
  private hasLanguages = false;
  private hasSenders = false;
  /** By a clone's path with rows, the most that a record has. By its path without, the sum. */
  private readonly mostRows: Map<string, number> = new Map();
  private readonly allRows: Map<string, number> = new Map();
  private readonly retired: Set<string> = new Set();
  private readonly strayChoices: Map<string, Set<string>> = new Map();

  constructor(
    private readonly job: ExportJob,
    private readonly site: Site,
  ) {}

  learn({ language, sender, rowCounts = [], leftovers = [], strayChoices = [] }: Outline): void {
    this.records++;
    this.hasLanguages ||= language !== undefined;
    this.hasSenders ||= sender !== undefined;
    for (const [path, rows] of rowCounts) {
      this.mostRows.set(path, Math.max(rows, this.mostRows.get(path) ?? 0));
      this.allRows.set(withoutRows(path), rows + (this.allRows.get(withoutRows(path)) ?? 0));
    }
    for (const path of leftovers) this.retired.add(path);
    for (const [path, value] of strayChoices)
      this.strayChoices.set(path, (this.strayChoices.get(path) ?? new Set<string>()).add(value));
  }

  /** A clone has columns for as many rows as any record has. */
  inOne(): Sheet {
    return this.mainSheet((clone, path) => Math.max(1, clone.min, this.mostRows.get(path) ?? 0));
  }

  withClonesApart(): Sheet[] {
    return [this.mainSheet(() => 0), ...this.cloneSheets(this.job.form.root, '', [])];
  }

  private get hasLabels(): boolean {
    return this.job.headers === 'labels';
  }

  /** In the form's order, then the answers to fields that it no longer has. */
  private mainSheet(rowsOf: RowsOf): Sheet {
    const { form } = this.job;
    const questions = questionsIn(form.root, rowsOf);
    const known = new Set(questions.map(({ path }) => path));
    const retired = [...this.retired]
      .filter((path) => !known.has(path))
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
    const hasLanguage = this.hasLanguages || form.translations !== undefined;
    const hasSender = this.hasSenders || knowsUser(form.access);
    const ownLabels = [
      ...OWN_LABELS,
      ...(hasLanguage ? ['Language'] : []),
      ...(hasSender ? ['Sent by', "Sender's email"] : []),
    ];
    const columns = [
      ...this.columnsOf(questions, '', ownLabels),
      ...retired.map((path): AnswerColumn => ({ heading: path, path, cellOf: ({ cell }) => cell })),
    ];
    const headings = columns.map(({ heading }) => heading);
    // A field may itself be called `reference`.
    const ownPaths = [
      'reference',
      'sentAt',
      ...(hasLanguage ? ['language'] : []),
      ...(hasSender ? ['senderName', 'senderEmail'] : []),
    ].map((name) => (headings.includes(name) ? `_${name}` : name));
    const rowOf = ({ hash, sentAt, status, outline, exported }: SheetRecord): ExportRow => {
      const reference = hash && referenceOf(hash);
      return [
        outline.fault ? `${reference ?? ''} (cannot be read)`.trim() : reference,
        sentAt ? { moment: this.site.clock(new Date(sentAt)) } : undefined,
        ...(this.hasLabels ? [status === null ? form.statuses[0] : status] : []),
        ...(hasLanguage ? [outline.language] : []),
        ...(hasSender ? [outline.sender?.name, outline.sender?.email] : []),
        ...cellsIn(new Map(exported), columns),
      ];
    };
    return {
      name: 'Submissions',
      headings: [...(this.hasLabels ? ownLabels : ownPaths), ...headings],
      rowCount: this.records,
      rowsOf: (record) => [rowOf(record)],
    };
  }

  private cloneSheets(root: Node, rootPath: string, around: ClonePlace[]): Sheet[] {
    const places: ClonePlace[] = [];
    questionsIn(root, (clone, path) => {
      const place: ClonePlace = { clone, path: joinPath(rootPath, path), nesting: [...around] };
      place.nesting.push(place);
      places.push(place);
      return 0;
    });
    return places.flatMap((place) => [
      this.cloneSheet(place),
      ...this.cloneSheets(place.clone.row, place.path, place.nesting),
    ]);
  }

  /** Each row begins with the submission's reference, and its number in each clone that it is inside of. */
  private cloneSheet({ clone, path, nesting }: ClonePlace): Sheet {
    const own = this.hasLabels
      ? ['Reference', ...nesting.map((place) => `${place.clone.row.display.label} no.`)]
      : ['_reference', ...nesting.map((place) => `${place.path}[]`)];
    const columns = this.columnsOf(
      questionsIn(clone.row, () => 0),
      path,
      own,
    );
    const rowsOf = ({ hash, outline, exported }: SheetRecord): ExportRow[] => {
      const answers = new Map(exported);
      const occurrences = (outline.rowCounts ?? []).filter(([each]) => withoutRows(each) === path);
      const rows = occurrences.flatMap(([each, length]) => Array.from({ length }, (_row, at) => joinPath(each, at)));
      return rows.flatMap((row) => {
        const numbers = Array.from(row.matchAll(/\[(\d+)\]/g), (match) => Number(match[1]) + 1);
        const cells = cellsIn(answers, columns, row);
        return cells.some((cell) => cell !== undefined) ? [[hash && referenceOf(hash), ...numbers, ...cells]] : [];
      });
    };
    return {
      name: this.hasLabels ? clone.display.label : clone.id,
      headings: [...own, ...columns.map(({ heading }) => heading)],
      rowCount: this.allRows.get(path) ?? 0,
      rowsOf,
    };
  }

  /** `clonePath` is set for the questions of a clone's row. */
  private columnsOf(questions: Question[], clonePath: string, ownLabels: string[]): AnswerColumn[] {
    const { asValues, hasChoiceColumns } = this.job;
    const { elements } = this.site;
    const labels = this.hasLabels ? labelsOf(questions, ownLabels) : [];
    return questions.flatMap(({ path, field }, index): AnswerColumn[] => {
      const wholePath = pathInRow(clonePath, path);
      const heading = labels[index] ?? wholePath;
      const whole = {
        heading,
        path,
        cellOf: ({ cell, stored }: ExportedAnswer) => (asValues ? (stored ?? cell) : cell),
      };
      if (!hasChoiceColumns || !takesSeveralChoices(field, elements)) return [whole];
      const texts = new Map(Array.from(field.flags.choices?.values() ?? [], ({ value, text }) => [value, text]));
      const isRanked = isRanking(field, elements);
      const ofChoices = [...new Set([...texts.keys(), ...(this.strayChoices.get(withoutRows(wholePath)) ?? [])])].map(
        (value): AnswerColumn => ({
          heading: this.hasLabels ? `${heading} › ${texts.get(value) ?? value}` : `${heading}:${value}`,
          path,
          cellOf: ({ choices, cell }) => {
            // An answer that no longer fits its field has no choices, and is shown as it is stored.
            if (!choices) return cell;
            return choices.find(([chosen]) => chosen === value)?.[1] ?? (isRanked ? undefined : 0);
          },
        }),
      );
      // A sorter's columns have places, and so no room for what was typed as “Other”.
      return isRanked && Object(field.rules).other ? [whole, ...ofChoices] : ofChoices;
    });
  }
}

function cellsIn(answers: Map<string, ExportedAnswer>, columns: AnswerColumn[], row = ''): ExportRow {
  return columns.map(({ path, cellOf }) => {
    const answer = answers.get(pathInRow(row, path));
    return answer && cellOf(answer);
  });
}
