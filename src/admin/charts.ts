import type { Form } from '../definition/form.ts';
import { lookUpChoice } from '../elements/choice/choices.ts';
import type { Field, Node } from '../engine/model.ts';
import { roundTo } from '../engine/operands.ts';
import { joinPath } from '../engine/paths.ts';
import { openArchived } from '../submission/records/archive.ts';
import { OrphanFinder } from '../submission/records/orphans.ts';
import type { Services } from '../submission/services.ts';
import { orphansInSample } from './orphans.ts';
import { readAll } from './records.ts';
import type { Screen } from './screen.ts';
import { headingOf } from './submissions.ts';

const MOST_BARS = 10;

/** The answers to one field. The rows of a clone count together, and the columns of a table apart. */
interface Tally {
  field: Field;
  label: string;
  answers: number;
  counts: Map<unknown, number>;
}

type Bar = [label: string, count: number];

function emptyTallies(form: Form, { elements }: Services): Map<string, Tally> {
  const tallies = new Map<string, Tally>();
  const visit = (node: Node, path: string, surroundings: string[]): void => {
    if (node.kind === 'clone')
      visit(node.row, path, node.row.kind === 'group' ? [...surroundings, node.display.label] : surroundings);
    else if (node.kind === 'group') {
      for (const child of node.children) {
        visit(
          child,
          joinPath(path, child.id),
          node.type === 'table' ? [...surroundings, child.display.label] : surroundings,
        );
      }
    } else if (node.kind === 'field' && elements.inputOf(node).chart) {
      const label = node.display.label + (surroundings.length ? ` (${surroundings.join(', ')})` : '');
      const counts = new Map(node.offers?.flatMap(({ values }) => values.map((value) => [value, 0])));
      tallies.set(path, { field: node, label, counts, answers: 0 });
    }
  };
  visit(form.root, '', []);
  return tallies;
}

/** Ranges of a round width, each including its start and not its end. */
function rangesOf(sorted: [number, number][], least: number, most: number): Bar[] {
  const power = 10 ** Math.floor(Math.log10((most - least) / MOST_BARS));
  const width = power * ([1, 2, 5].find((factor) => (most - least) / (power * factor) < MOST_BARS) ?? 10);
  const indexOf = (number: number): number => Math.floor(roundTo(number / width, 9));
  const edge = (offset: number): number => roundTo((indexOf(least) + offset) * width, 12);
  const bars = Array.from(
    { length: indexOf(most) - indexOf(least) + 1 },
    (_bar, index): Bar => [`${edge(index)} to under ${edge(index + 1)}`, 0],
  );
  for (const [number, count] of sorted) (bars[indexOf(number) - indexOf(least)] as Bar)[1] += count;
  return bars;
}

function describeNumbers({ counts }: Tally): { bars: Bar[]; figures?: object } {
  const sorted = [...counts]
    .filter((entry): entry is [number, number] => typeof entry[0] === 'number')
    .sort(([a], [b]) => a - b);
  const [least, most] = [sorted[0]?.[0], sorted.at(-1)?.[0]];
  if (least === undefined || most === undefined) return { bars: [] };
  const total = sorted.reduce((sofar, [, count]) => sofar + count, 0);
  const sum = sorted.reduce((sofar, [number, count]) => sofar + number * count, 0);
  return {
    figures: { Lowest: least, Average: roundTo(sum / total, 2), Highest: most, Total: roundTo(sum, 6) },
    bars:
      sorted.length > MOST_BARS ? rangesOf(sorted, least, most) : sorted.map(([number, count]) => [`${number}`, count]),
  };
}

function chartOf(tally: Tally, { elements }: Services): object {
  const { field, label, answers, counts } = tally;
  const { bars, figures } =
    elements.inputOf(field).chart === 'numbers'
      ? describeNumbers(tally)
      : {
          figures: undefined,
          bars: Array.from(counts, ([value, count]): Bar => [lookUpChoice(field, `${value}`).text, count]),
        };
  const withShares = bars.map(([text, count]) => ({
    text,
    count,
    percent: Math.round((100 * count) / (answers || 1)),
  }));
  return { label, answers, figures, bars: withShares, suffix: field.display.suffix };
}

export async function showSummary(screen: Screen): Promise<void> {
  const [form, { services }] = [await screen.form(), screen];
  const finder = new OrphanFinder(form, services, services.store);
  const tallies = emptyTallies(form, services);
  let [records, unreadable] = [0, 0];
  for await (const read of readAll(form, services.store)) {
    if (read.record) records++;
    else unreadable++;
    const opened = openArchived(form, read.record, services);
    await finder.look(read, opened);
    for (const { path, reading } of opened.answered) {
      const tally = tallies.get(path.replace(/\[\d+\]/g, ''));
      if (!tally || reading.value === undefined) continue;
      tally.answers++;
      for (const value of [reading.value].flat()) tally.counts.set(value, (tally.counts.get(value) ?? 0) + 1);
    }
  }
  // A plugin's element is counted only if its answers turn out to be numbers.
  const isWorthShowing = ({ field, counts }: Tally): boolean =>
    field.offers || !counts.size ? true : [...counts.keys()].some((value) => typeof value === 'number');
  const charts = [...tallies.values()].filter(isWorthShowing).map((tally) => chartOf(tally, services));
  const orphans = await orphansInSample(form, services, services.store, finder);
  screen.show('summary', { ...headingOf(form), tab: 'summary', orphans, charts, records, unreadable });
}
