import jsep from 'jsep';
import { readSwitch } from '../elements/options.ts';
import type { OperatorName } from '../engine/expression.ts';
import { arityOf, FUNCTIONS, functionNamed } from '../engine/functions/index.ts';
import type { Expression, Step } from '../engine/model.ts';
import { parsePath } from '../engine/paths.ts';
import { byOtherWords, suggest } from '../files/suggest.ts';

export class ExpressionError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

const LONGEST = 20_000;
const DEEPEST = 200;
/** Text in quotes. An escape outside them is stepped over, so that its quote does not begin another search. */
const QUOTED = /'(?:[^'\\]|\\[\s\S])*'|"(?:[^"\\]|\\[\s\S])*"|\\['"]/g;
const QUOTED_OR_SPACE = new RegExp(`${QUOTED.source}|(\\s)`, 'g');

const tooDeep = (): ExpressionError =>
  new ExpressionError(
    `it is nested too deeply, or has more than ${DEEPEST} operators in a row`,
    'Use `sum(…)` for a long sum, and `in […]` for many alternatives.',
  );

/** From the loosest to the tightest. */
const PRECEDENCE: (OperatorName | 'not in')[][] = [
  ['or'],
  ['and'],
  ['==', '!=', '<', '<=', '>', '>=', 'in', 'not in'],
  ['||'],
  ['+', '-'],
  ['*', '/', '%'],
  ['^'],
];

/** Spellings from other languages, each with what to write here. Parsed only to be refused by name. */
const FOREIGN: Map<string, string> = new Map([
  ['=', '=='],
  ['===', '=='],
  ['!==', '!='],
  ['<>', '!='],
  ['=>', '>='],
  ['=<', '<='],
  ['&&', 'and'],
  ['&', 'and'],
  ['|', 'or'],
  ['AND', 'and'],
  ['OR', 'or'],
  ['IN', 'in'],
]);

/** What functions are called in spreadsheets and other languages. */
const OTHER_NAMES: Map<string, string> = byOtherWords({
  years: 'age',
  today: 'now',
  days: 'datedif datediff',
  length: 'len count',
  contains: 'includes',
  substring: 'mid left right substr',
  join: 'concat',
  average: 'avg mean',
});

const PATH = /[\p{L}_$][\p{L}\p{M}\d_$-]*(?:\[\d+\])?(?:\.[\p{L}\p{M}\d_$-]+(?:\[\d+\])?)*/uy;

/** jsep's settings are global, so its hook is told of the present form through this. */
let isKnown: ((steps: Step[]) => boolean) | undefined;

/** Ids may hold `-`, so `a-b` is one path if the form has it, and otherwise a subtraction. */
function longestKnownPath(written: string): string {
  // Each `-` is tried as the end of the path, so a great many would be slow.
  if (written.split('-').length > DEEPEST + 1 && !isKnown?.(parsePath(written) ?? [''])) throw tooDeep();
  for (let end = written.length; end > 0; end = written.lastIndexOf('-', end - 1)) {
    if (isKnown?.(parsePath(written.slice(0, end)) ?? [''])) return written.slice(0, end);
  }
  return written;
}

function gobblePath(this: jsep.HookScope, found: { node?: jsep.Expression }): void {
  PATH.lastIndex = this.index;
  const written = PATH.exec(this.expr)?.[0];
  if (!written || written === 'not') return;
  const name = written.includes('-') ? longestKnownPath(written) : written;
  this.index += name.length;
  found.node = this.gobbleTokenProperty({ type: 'Identifier', name });
}

/** jsep drops parentheses, but `(not a) == b` and `(-a) ^ 2` differ from the same without them. */
function gobbleParentheses(this: jsep.HookScope, found: { node?: jsep.Expression }): void {
  if (this.char !== '(') return;
  const inner = this.gobbleGroup() || this.throwError('Nothing is between the parentheses');
  found.node = this.gobbleTokenProperty({ ...inner, enclosed: true });
}

jsep.removeAllBinaryOps();
jsep.addUnaryOp('not');
jsep.hooks.add('gobble-token', gobbleParentheses);
jsep.hooks.add('gobble-token', gobblePath);
for (const [level, operators] of PRECEDENCE.entries()) {
  for (const operator of operators) jsep.addBinaryOp(operator, level + 1, operator === '^');
}
for (const operator of FOREIGN.keys()) jsep.addBinaryOp(operator, 3);

/** Takes a leading `not` off the left edge of a comparison, so that `not a == b` denies all of it. */
function withoutNot(node: jsep.CoreExpression): jsep.Expression | undefined {
  if (node.type === 'UnaryExpression') return node.operator === 'not' ? node.argument : undefined;
  if (node.type !== 'BinaryExpression' || node.operator === 'and' || node.operator === 'or') return undefined;
  const left = node.left.enclosed ? undefined : withoutNot(node.left as jsep.CoreExpression);
  return left && { ...node, left };
}

function convertName(name: string): Expression {
  if (/^(true|false)$/i.test(name)) return name.toLowerCase() === 'true';
  // An unanswered field equals both `null` and `''`, so the two need not be told apart.
  if (name === 'null') return '';
  return ['$', ...(parsePath(name) ?? [name])];
}

function describeArity(least: number, most: number): string {
  const values = (count: number): string => `${count} value${count === 1 ? '' : 's'}`;
  if (least === most) return values(least);
  if (most === Number.POSITIVE_INFINITY) return `at least ${values(least)}`;
  return `${least} ${most === least + 1 ? 'or' : 'to'} ${values(most)}`;
}

function convertCall({ callee, arguments: given }: jsep.CallExpression, operands: Expression[]): Expression {
  const name = `${callee.name ?? ''}`;
  const known = functionNamed(name);
  if (!known) {
    const names = Object.keys(FUNCTIONS);
    throw new ExpressionError(
      `there is no function \`${name}\``,
      suggest(OTHER_NAMES.get(name.toLowerCase()) ?? name, names) ?? `There are: ${names.join(', ')}.`,
    );
  }
  const { least, most } = arityOf(known);
  if (given.length < least || given.length > most)
    throw new ExpressionError(`\`${name}\` takes ${describeArity(least, most)}, not ${given.length}`);
  return [name, ...operands];
}

/** jsep reads `a > 5,000` as two expressions, of which the second begins with a number. */
function isSplitNumber(node: jsep.CoreExpression): boolean {
  let start = (node.type === 'Compound' ? node.body?.[1] : undefined) as jsep.CoreExpression | undefined;
  while (start?.type === 'BinaryExpression') start = start.left as jsep.CoreExpression;
  return start?.type === 'Literal' && typeof start.value === 'number';
}

function convert(tree: jsep.Expression | null, depth: number): Expression {
  if (depth > DEEPEST) throw tooDeep();
  const node = (tree ?? { type: 'Compound' }) as jsep.CoreExpression;
  const each = (...nodes: (jsep.Expression | null)[]): Expression[] => nodes.map((inner) => convert(inner, depth + 1));
  const denied = withoutNot(node);
  if (denied) return ['not', ...each(denied)];
  switch (node.type) {
    case 'Literal':
      if (typeof node.value === 'number' && !Number.isFinite(node.value))
        throw new ExpressionError('a number is too large');
      return node.value as Expression;
    case 'Identifier':
      return convertName(node.name);
    case 'ArrayExpression':
      return ['list', ...each(...node.elements)];
    case 'ConditionalExpression':
      return ['if', ...each(node.test, node.consequent, node.alternate)];
    case 'CallExpression':
      return convertCall(node, each(...node.arguments));
    case 'UnaryExpression':
      if (node.operator === '-' || node.operator === '+') return [node.operator, 0, ...each(node.argument)];
      throw new ExpressionError(`\`${node.operator}\` is not an operator`, 'Write `not`.');
    case 'BinaryExpression': {
      const meant = FOREIGN.get(node.operator);
      if (meant) throw new ExpressionError(`\`${node.operator}\` is not an operator`, `Write \`${meant}\`.`);
      const raised = node.left as jsep.CoreExpression;
      if (node.operator === '^' && raised.type === 'UnaryExpression' && raised.operator === '-' && !raised.enclosed) {
        return ['-', 0, ['^', ...each(raised.argument, node.right)]];
      }
      const operands = each(node.left, node.right);
      return node.operator === 'not in' ? ['not', ['in', ...operands]] : [node.operator, ...operands];
    }
    case 'MemberExpression':
      throw new ExpressionError('a path is malformed', 'Write it like `people[0].name`.');
    default:
      if (isSplitNumber(node))
        throw new ExpressionError('a number has a comma or a space in it', 'Write it like 5000 or 2.5.');
      throw new ExpressionError(
        'its parts are not joined',
        'Put text in quotes, and join comparisons with `and` or `or`.',
      );
  }
}

/** Throws an `ExpressionError`, whose message continues "… cannot be read: ". */
export function parseExpression(written: string, knows: (steps: Step[]) => boolean): Expression {
  const source = written.trim();
  const constant = knows([source]) ? undefined : readSwitch(source);
  if (constant !== undefined) return constant;
  if (!source) throw new ExpressionError('it is empty');
  if (source.length > LONGEST) throw new ExpressionError(`it is longer than ${LONGEST} characters`);
  const outsideText = source.replace(QUOTED, '');
  const curly = /[‘’‚“”„«»´`]/.exec(outsideText);
  if (curly) throw new ExpressionError(`it has curly quotes (${curly[0]})`, "Use straight ones: 'text'.");
  if (source.startsWith('='))
    throw new ExpressionError('it begins with `=`', 'Leave that out. Only spreadsheets need it.');
  isKnown = knows;
  try {
    return convert(jsep(source.replace(QUOTED_OR_SPACE, (all, space) => (space ? ' ' : all))), 0);
  } catch (error) {
    if (error instanceof ExpressionError) throw error;
    if (error instanceof RangeError) throw tooDeep();
    const { message } = error as Error;
    throw new ExpressionError(message.charAt(0).toLowerCase() + message.slice(1));
  } finally {
    isKnown = undefined;
  }
}
