import { say } from '../../engine/messages.ts';
import type { Field } from '../../engine/model.ts';
import { initialText, loadTyped, optional, valueAsCell } from '../common.ts';
import { type Compiler, defineElement, type Family, type Input, type Parsed } from '../element.ts';
import { oneOf, scalar, translatable } from '../options.ts';
import ratingValue, { type RatingRules } from './value.ts';

const MOST_POINTS = 21;
const MOST_STARS = 10;

const integer = scalar('a whole number', (written) => (/^[-+]?\d{1,6}$/.test(written) ? Number(written) : undefined));

const OPTIONS = {
  min: optional(integer, 'The lowest point; 1 unless given.'),
  max: optional(integer, 'The highest point; 5 unless given.'),
  style: optional(oneOf('stars', 'numbers'), 'Stars unless given, for a scale from 1 to at most 10.'),
  low: optional(translatable, 'What the lowest point means, such as Poor.'),
  high: optional(translatable, 'What the highest point means, such as Excellent.'),
  default: optional(integer, 'The answer while nothing has been saved.'),
};

/** Each point, with the words of the two at the ends. */
function pointsOf({ rules: { min, max }, display }: Field<RatingRules>): { number: number; words?: unknown }[] {
  const ends = { [min]: display.derived?.low, [max]: display.derived?.high };
  return Array.from({ length: max - min + 1 }, (_point, index) => ({ number: min + index, words: ends[min + index] }));
}

const ratingInput: Input<RatingRules> = {
  load: (stored) => loadTyped(stored),
  annotate: (lines, { node, reading }, { messages }) =>
    reading.problem ? lines : [say(messages, 'rating_of', { value: `${reading.value}`, max: node.rules.max })],
  cell: valueAsCell,
  chart: 'scale',
  possibleAnswers: (field) =>
    pointsOf(field).map(({ number, words }) => [number, words ? `${number} (${words})` : `${number}`]),
  operandType: () => 'number',
  act: () => ({ raw: { values: [] } }),
  view: ({ node, reading }) => ({
    points: pointsOf(node).map((point) => ({ ...point, chosen: point.number === reading.value })),
    // An answer that the scale no longer has stays on the page, so that it does not vanish.
    stray: reading.problem && `${reading.value}`,
  }),
};

function checkScale({ min, max }: RatingRules, options: Parsed<typeof OPTIONS>, compiler: Compiler): void {
  if (min >= max) compiler.error(['min'], `\`min\` (${min}) must be below \`max\` (${max}).`);
  else if (max - min >= MOST_POINTS)
    compiler.error(['max'], `A rating has at most ${MOST_POINTS} points.`, 'For more, use a `numberinput`.');
  else if (Number(options.default) < min || Number(options.default) > max)
    compiler.error(['default'], `The default ${options.default} is not between ${min} and ${max}.`);
}

export const ratingFamily: Family = {
  name: 'rating',
  value: ratingValue,
  styles: 'styles.css',
  messages: ['error_rating'],
  types: [
    defineElement({
      name: 'rating',
      description: 'A point on a scale, shown as stars or numbers.',
      whenMissing: 'error_required_choice',
      options: OPTIONS,
      compile(options, compiler) {
        const { min = 1, max = 5, style } = options;
        checkScale({ min, max }, options, compiler);
        const suitsStars = min === 1 && max <= MOST_STARS;
        if (style === 'stars' && !suitsStars)
          compiler.warn(['style'], `Stars go from 1 to at most ${MOST_STARS}, so this scale is shown as numbers.`);
        const [low, high] = (['low', 'high'] as const).map(
          (end) => options[end] && compiler.inline([end], options[end]).text,
        );
        return {
          rules: { min, max },
          derived: { style: suitsStars ? (style ?? 'stars') : 'numbers', low, high },
          initial: initialText(options.default?.toString()),
        };
      },
      input: ratingInput,
    }),
  ],
};
