import type { Compiler } from '../elements/element.ts';
import type { Elements } from '../elements/registry.ts';
import { evaluate } from '../engine/expression.ts';
import { FUNCTIONS } from '../engine/functions/index.ts';
import type { Expression, Scalar, Step } from '../engine/model.ts';
import { isTrue } from '../engine/operands.ts';
import { formatPath } from '../engine/paths.ts';
import { operationsIn } from './conditions.ts';
import { pathOf } from './dependencies.ts';
import type { Form } from './form.ts';
import type { References } from './references.ts';
import { storageModeOf } from './storage-modes.ts';

/** Finds out whether a form that stores nothing could get a Send for which no mail's `when` holds. */

/** Beyond this many combinations of answers, the author is warned without an example. */
const MOST_CASES = 5000;

/** An answer, and how a warning puts it. */
type Possibility = [operand: Scalar, words: string];
type Case = Map<string, Possibility>;

interface Search {
  references: References;
  elements: Elements;
  compiler: Compiler;
}

/** Gives nothing for a field whose answers cannot be listed. */
function possibilitiesAt(steps: Step[], { references, elements }: Search): Possibility[] | undefined {
  const onTheWay = steps.map((_step, index) => references.resolve(steps.slice(0, index + 1)));
  const field = onTheWay.at(-1);
  if (field?.kind !== 'field' || onTheWay.some((node) => node?.kind === 'clone' || node?.type === 'table'))
    return undefined;
  const { possibleAnswers, operandType } = elements.inputOf(field);
  const type = operandType?.(field);
  const answers = type === 'list' ? undefined : possibleAnswers?.(field);
  const isAlwaysAnswered =
    (field.required === true || type === 'switch') &&
    !field.readonly &&
    onTheWay.every((node) => node?.visible === undefined);
  const listed = answers?.map(([operand, text]): Possibility => [operand, `is “${text}”`]);
  return listed && (isAlwaysAnswered ? listed : [...listed, [null, 'has no answer']]);
}

/** Every combination of the answers that the conditions ask for, if that can be listed. */
function casesOf(conditions: Expression[], search: Search): Case[] | undefined {
  const operations = conditions.flatMap(operationsIn);
  if (operations.some(([name]) => name === 'today')) return undefined;
  const paths = new Map(operations.map(pathOf).flatMap((steps) => (steps ? [[formatPath(steps), steps]] : [])));
  let cases: Case[] = [new Map()];
  for (const [path, steps] of paths) {
    const possibilities = possibilitiesAt(steps, search);
    if (!possibilities || cases.length * possibilities.length > MOST_CASES) return undefined;
    cases = cases.flatMap((known) => possibilities.map((each) => new Map(known).set(path, each)));
  }
  return cases;
}

export function warnOfUnroutedSends(
  form: Pick<Form, 'storage' | 'mails' | 'webhook' | 'export'>,
  search: Search,
): void {
  const conditions = form.mails.map(({ when }) => when);
  if (
    storageModeOf(form).keepsAnswers ||
    form.webhook ||
    form.export ||
    !conditions.length ||
    conditions.includes(true)
  )
    return;
  const context = { locale: search.compiler.locale, functions: FUNCTIONS, now: () => '', matches: () => false };
  const holds = (condition: Expression, answers: Case): boolean =>
    isTrue(evaluate(condition, (steps) => answers.get(formatPath(steps))?.[0] ?? null, context));
  const cases = casesOf(conditions, search);
  const unrouted = cases?.find((answers) => !conditions.some((condition) => holds(condition, answers)));
  if (cases && !unrouted) return;
  const example = Array.from(unrouted ?? [], ([path, [, words]]) => `\`${path}\` ${words}`).join(' and ');
  search.compiler.warn(
    ['email'],
    `This form stores nothing, and ${example ? `no mail is sent if ${example}` : 'there may be answers for which no `when` holds'}. Such a Send is refused.`,
    'Add a mail for that case, or one with no `when`. Or set `storage: individual`.',
  );
}
