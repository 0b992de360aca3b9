import type { Elements } from '../../elements/registry.ts';
import { isNumeric, roundTo } from '../../engine/operands.ts';
import { MOST_OTHER_TEXTS, type Tally } from './tallies.ts';

/** Turns what was counted into the bars of `admin/summary.njk`. */

const MOST_BARS = 10;
/** Of a longer list, such as all countries, only what was chosen gets a bar, and the most chosen come first. */
const LONGEST_SHORT_LIST = 25;

type Bar = [label: string, count: number];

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

function describeNumbers({ counts }: Tally): { bars: Bar[]; figures?: Record<string, number> } {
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

/** An answer that the field no longer offers gets a bar too. */
function barsOfChoices({ field, counts }: Tally, elements: Elements): Bar[] {
  const texts = new Map<unknown, string>(elements.inputOf(field).possibleAnswers?.(field));
  const values = [...new Set([...texts.keys(), ...counts.keys()])];
  return values.map((value) => [texts.get(value) ?? `${value}`, counts.get(value) ?? 0]);
}

const withShares = (bars: Bar[], answers: number): { text: string; count: number; percent: number }[] =>
  bars.map(([text, count]) => ({ text, count, percent: Math.round((100 * count) / (answers || 1)) }));

function describeAnswers(tally: Tally, elements: Elements): { bars: Bar[]; figures?: object } {
  const { chart } = elements.inputOf(tally.field);
  if (chart === 'numbers') return describeNumbers(tally);
  const bars = barsOfChoices(tally, elements);
  const { Average } = (chart === 'scale' && describeNumbers(tally).figures) || {};
  if (Average !== undefined) return { bars, figures: { Average } };
  if (bars.length <= LONGEST_SHORT_LIST) return { bars };
  return { bars: bars.filter(([, count]) => count).sort((a, b) => b[1] - a[1]) };
}

const otherTextsOf = ({ otherTexts }: Tally): object => ({
  otherTexts: [...otherTexts].sort((a, b) => b[1] - a[1]),
  mayHaveMoreTexts: otherTexts.size === MOST_OTHER_TEXTS,
});

function chartOf(tally: Tally, elements: Elements): object {
  if (tally.places) return chartOfOrder(tally, tally.places, elements);
  const { field, label, answers } = tally;
  const { bars, figures } = describeAnswers(tally, elements);
  const unit = [field.display.prefix, field.display.suffix].filter(Boolean).join(' ');
  return { label, answers, figures, bars: withShares(bars, answers), suffix: unit, ...otherTextsOf(tally) };
}

/** The best place comes first, and has the longest bar. */
function chartOfOrder(tally: Tally, places: Map<unknown, number>, elements: Elements): object {
  const { field, label, answers, counts } = tally;
  const texts = new Map<unknown, string>(elements.inputOf(field).possibleAnswers?.(field));
  const ranks = Array.from(places, ([value, sum]) => {
    const count = counts.get(value) ?? 1;
    const place = roundTo(sum / count, 1);
    const percent = Math.round((100 * (places.size + 1 - place)) / places.size);
    return { text: texts.get(value) ?? `${value}`, place, count, percent };
  });
  return { label, answers, ranks: ranks.sort((a, b) => a.place - b.place), ...otherTextsOf(tally) };
}

/**
 * Each label with where it lies, from -1 at one end to 1 at the other. Among choices with numbers as their values, one
 * such as “Does not apply” lies nowhere.
 */
function legendOf(texts: string[], { field }: Tally, elements: Elements): { text: string; position?: number }[] {
  const choices = elements.inputOf(field).possibleAnswers?.(field) ?? [];
  const numbered = choices.filter(([value]) => isNumeric(value));
  const scale = (numbered.length > 1 ? numbered : choices).map(([, text]) => text);
  return texts.map((text) => ({
    text,
    position: scale.includes(text) ? (2 * scale.indexOf(text)) / (scale.length - 1 || 1) - 1 : undefined,
  }));
}

function averageOfChoices(tally: Tally): number | undefined {
  const numbered = [...tally.counts].filter(([value]) => isNumeric(`${value}`));
  const counts = new Map(numbered.map(([value, count]) => [Number(value), count]));
  return describeNumbers({ ...tally, counts }).figures?.Average;
}

/** One stacked bar for each row. All rows have the same parts in the same order, so one legend serves them. */
function chartOfMatrix(label: string, tallies: Tally[], elements: Elements): object {
  const counted = tallies.map((tally) => barsOfChoices(tally, elements));
  const texts = [...new Set(counted.flatMap((bars) => bars.map(([text]) => text)))];
  const rows = tallies.map((tally, index) => {
    const { field, answers } = tally;
    const countOf = (wanted: string): number =>
      (counted[index] ?? []).reduce((sum, [text, count]) => sum + (text === wanted ? count : 0), 0);
    const bars = texts.map((text): Bar => [text, countOf(text)]);
    return { label: field.display.label, answers, average: averageOfChoices(tally), parts: withShares(bars, answers) };
  });
  return { label, legend: legendOf(texts, tallies[0] as Tally, elements), rows };
}

/** A plugin's element is counted only if its answers turn out to be numbers. */
const isWorthShowing = ({ field, counts }: Tally, elements: Elements): boolean =>
  elements.inputOf(field).chart !== 'numbers' || [...counts.keys()].some((value) => typeof value === 'number');

/** A question that nobody has answered gets no chart, and is only named. */
export function chartsOf(tallies: Tally[], elements: Elements): { charts: object[]; unanswered: string[] } {
  const [charts, unanswered]: [object[], string[]] = [[], []];
  for (const [index, tally] of tallies.entries()) {
    const { matrix } = tally;
    if (matrix && tallies[index - 1]?.matrix === matrix) continue;
    const rows = matrix ? tallies.filter((row) => row.matrix === matrix) : [tally];
    if (!rows.some(({ answers }) => answers)) unanswered.push((matrix ?? tally).label);
    else if (matrix) charts.push(chartOfMatrix(matrix.label, rows, elements));
    else if (isWorthShowing(tally, elements)) charts.push(chartOf(tally, elements));
  }
  return { charts, unanswered };
}
