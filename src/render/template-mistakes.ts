import nunjucks from 'nunjucks';
import { suggest } from '../files/suggest.ts';
import { environmentFor } from './templates.ts';

/** Finds what would make a template fail, and so give way to the built-in one, without rendering it. */

export interface TemplateMistake {
  line: number;
  /** From 0. */
  column?: number;
  message: string;
  hint?: string;
}

/** A node of Nunjucks's syntax tree. Its published types have neither these nor the parser. */
interface SyntaxNode {
  typename: string;
  lineno: number;
  colno: number;
  value?: unknown;
  name?: SyntaxNode;
  template?: SyntaxNode;
  right?: SyntaxNode;
  ignoreMissing?: boolean;
}

const { parser } = nunjucks as unknown as { parser: { parse(source: string): SyntaxNode } };

/** What to write in place of Twig's and Grav's own words. */
const HINTS: Map<string, string> = new Map([
  ['raw', 'Write `safe`.'],
  ['url_encode', 'Write `urlencode`.'],
  ['json_encode', 'Write `dump`.'],
  ['empty', 'Write `not value` for `value is empty`.'],
  ['fieldName', "`field.name` is the control's name as it is."],
  ['t', "Write `t('message_key')`."],
  ['forms/field.html.twig', 'Write `field.njk`.'],
]);

/** Nunjucks's own `findAll` passes over the body of a `set` and the right side of a comparison. */
function nodesIn(node: unknown): SyntaxNode[] {
  if (typeof node !== 'object' || !node) return [];
  return [...('typename' in node ? [node as SyntaxNode] : []), ...Object.values(node).flatMap(nodesIn)];
}

type KnownNames = Record<'filters' | 'tests', string[]>;

function mistakesAt(
  node: SyntaxNode,
  { filters, tests }: KnownNames,
  exists: (name: string) => boolean,
): TemplateMistake[] {
  const { typename, name, template, right, ignoreMissing } = node;
  const at = ({ lineno, colno }: SyntaxNode, message: string, hint?: string): TemplateMistake[] => [
    { line: lineno + 1, column: colno, message, hint },
  ];
  const word = `${(name ?? template ?? right?.name ?? right)?.value}`;
  if (right && typename === 'Is' && !tests.includes(word))
    return at(right, `There is no test \`${word}\`.`, HINTS.get(word) ?? suggest(word, tests));
  if (name && typename === 'Filter' && !filters.includes(word))
    return at(name, `There is no filter \`${word}\`.`, HINTS.get(word) ?? suggest(word, filters));
  if (name?.typename === 'Symbol' && typename === 'FunCall' && word === 'parent')
    return at(name, 'There is no function `parent`.', 'Write `super()`.');
  if (template?.typename === 'Literal' && !ignoreMissing && !exists(word))
    return at(template, `There is no template \`${word}\`.`, HINTS.get(word));
  return [];
}

/** `exists` tells whether there is a template of some name. */
export function mistakesInTemplate(source: string, exists: (name: string) => boolean): TemplateMistake[] {
  const environment = environmentFor([]);
  try {
    new nunjucks.Template(source, environment, undefined, true);
  } catch (error) {
    const { message } = error as Error;
    const line = Number(/\[Line (\d+)/.exec(message)?.[1] ?? 1);
    return [{ line, message: `This template cannot be read: ${message.split('\n').at(-1)?.trim()}.` }];
  }
  const { filters, tests } = Object(environment);
  const known = { filters: Object.keys(filters), tests: Object.keys(tests) };
  return nodesIn(parser.parse(source)).flatMap((node) => mistakesAt(node, known, exists));
}
