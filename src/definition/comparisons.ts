import type { Elements } from '../elements/registry.ts';
import type { Expression, Field, Locale, Operation } from '../engine/model.ts';
import { formatPath } from '../engine/paths.ts';
import type { Report } from '../files/report.ts';
import { pathOf } from './dependencies.ts';
import type { References } from './references.ts';
import type { Suggestions } from './suggestions.ts';

/** Holds what a field is compared with against the answers that it can have. */

interface OfferedValues {
  texts: string[];
  /** Each as text, and as the number that it may stand for. */
  matching: Set<unknown>;
}

export interface ComparisonCheck {
  references: References;
  elements: Elements;
  locale: Locale;
  report: Report;
  suggestions: Suggestions;
  choices: Map<Field, OfferedValues>;
}

export const COMPARISONS: Set<string> = new Set(['==', '!=', '<', '<=', '>', '>=', 'in']);

function offeredValuesOf(field: Field, { choices }: ComparisonCheck): OfferedValues {
  let known = choices.get(field);
  if (!known) {
    const texts = field.offers?.flatMap((offer) => offer.values) ?? [];
    known = { texts, matching: new Set([...texts, ...texts.map(Number)]) };
    choices.set(field, known);
  }
  return known;
}

/** Puts the literals that a field is compared with into its answers' form, and warns of any it can never have. */
function alignLiterals(
  literal: Expression,
  field: Field,
  operator: string,
  at: number,
  compilation: ComparisonCheck,
): Expression {
  if (Array.isArray(literal)) {
    const [kind, ...entries] = literal;
    return kind === 'list'
      ? [kind, ...entries.map((entry) => alignLiterals(entry, field, operator, at, compilation))]
      : literal;
  }
  if (literal === '') return literal;
  const comparable = compilation.elements.inputOf(field).comparable;
  const { texts, matching } = offeredValuesOf(field, compilation);
  const mayBeLabel =
    typeof literal === 'number' && texts.length > 0 && !matching.has(literal) && !/[<>]/.test(operator);
  const isText = typeof literal === 'string' || mayBeLabel;
  const [aligned = literal, ...others] = isText ? (comparable?.(`${literal}`, field, compilation.locale) ?? []) : [];
  if (texts.length && !/[<>]/.test(operator) && !matching.has(`${aligned}`) && !matching.has(aligned)) {
    const hint =
      compilation.suggestions.for(`${literal}`, () => texts) ?? `Its choices are: ${texts.slice(0, 12).join(', ')}.`;
    compilation.report.warn(at, `“${literal}” is not among the choices of \`${field.id}\`, so it never matches.`, hint);
  }
  return others.length ? ['list', aligned, ...others] : aligned;
}

/** The field whose answers an operand has. The rows of a matrix share their choices, so the first stands for all. */
function fieldBehind(operand: Expression | undefined, references: References): Field | undefined {
  if (!Array.isArray(operand)) return undefined;
  const [name, ...inner] = operand;
  if (name === 'first') return fieldBehind(inner[0], references);
  if (name === 'list') {
    const fields = inner.map((entry) => fieldBehind(entry, references));
    const offers = fields[0]?.offers;
    return offers && fields.length > 1 && fields.every((field) => field?.offers === offers) ? fields[0] : undefined;
  }
  const node = references.resolve(pathOf(operand) ?? []);
  return node?.kind === 'field' ? node : undefined;
}

const holdsSeveral = (field: Field, { elements }: ComparisonCheck): boolean =>
  elements.inputOf(field).operandType?.(field) === 'list';

/** `pets == 'Cat'` stops holding once a second pet is ticked, which is seldom meant. */
function warnIfOneOfSeveral([operator, a, b]: Operation, at: number, compilation: ComparisonCheck): void {
  const [operand, value] = pathOf(a as Expression) ? [a, b] : [b, a];
  const steps = pathOf(operand as Expression);
  const field = steps && fieldBehind(operand as Expression, compilation.references);
  if (!field || !holdsSeveral(field, compilation) || Array.isArray(value)) return;
  const { choices } = field.flags;
  const choice = choices?.get(`${value}`);
  if (!choice || choice.exclusive || choices?.size === 1 || (field.rules as { max?: number }).max === 1) return;
  const [path, quoted] = [formatPath(steps), `'${value}'`];
  const inFirstPlace =
    field.type === 'sorter' ? ` For the first place, write \`first(${path}) ${operator} ${quoted}\`.` : '';
  compilation.report.warn(
    at,
    `\`${field.id}\` can hold several choices, and equals ${quoted} only while that is the only one.`,
    `Write \`${quoted} ${operator === '==' ? 'in' : 'not in'} ${path}\`, or \`${path} ${operator} [${quoted}]\` if you mean that one alone.${inFirstPlace}`,
  );
}

/** Changes the operation in place, if it is a comparison. */
export function alignComparison(operation: Operation, at: number, compilation: ComparisonCheck): void {
  const [operator, ...operands] = operation;
  if (!COMPARISONS.has(operator) && operator !== 'contains') return;
  for (const [index, operand] of operands.entries()) {
    const field = fieldBehind(operand, compilation.references);
    // Of a single answer, `contains` asks for a part of its text.
    if (!field || (operator === 'contains' && (index > 0 || !holdsSeveral(field, compilation)))) continue;
    operation[2 - index] = alignLiterals(operation[2 - index] ?? '', field, operator, at, compilation);
  }
  if (operator === '==' || operator === '!=') warnIfOneOfSeveral(operation, at, compilation);
  // A label that several choices have has become the list of their values, of which any will do.
  const hasWidened = operands.some((operand, index) => !Array.isArray(operand) && Array.isArray(operation[index + 1]));
  if (hasWidened && (operator === '==' || operator === 'contains')) operation[0] = 'in';
  if (hasWidened && operator === '!=') operation.splice(0, 3, 'not', ['in', ...operation.slice(1)]);
}
