import type { Compiler, Parsed, Shape } from '../elements/element.ts';
import type { Elements } from '../elements/registry.ts';
import type { Field, Node } from '../engine/model.ts';
import { entryOf, readOptions } from '../files/options.ts';
import type { Report } from '../files/report.ts';
import type { Stamps } from '../files/stamps.ts';
import type { Yaml, YamlEntry } from '../files/yaml.ts';
import { isAccess, strayAccessInElement } from './access-slips.ts';
import { type Checks, type CommonPart, commonPartOf, type WrittenOptions, withMarkdownLabel } from './common-part.ts';
import type { PendingExpression } from './conditions.ts';
import { buildClone, buildPages, buildTable, reportMissingChildren } from './containers.ts';
import { withOurSpellings } from './grav-spellings.ts';
import type { LanguagePicker } from './languages/picker.ts';
import { compileLeaf } from './leaves.ts';
import { reportStrayAccess } from './meta-access.ts';
import type { PendingMove } from './moves.ts';
import { type Modernised, modernise } from './older-dialect.ts';
import { ID } from './references.ts';
import { CONTAINERS, shapeFor, without } from './schemas.ts';
import { type TextEditor, withEditedTexts } from './text-editing.ts';
import { typeOf } from './type-names.ts';

export interface ElementCompilation {
  report: Report;
  elements: Elements;
  limits: { cloneRows: number; definitionDepth: number };
  pending: PendingExpression[];
  moves: PendingMove[];
  stamps: Stamps;
  /** Whether any element of the form is written in formserver 1's way. */
  isOlderDialect: boolean;
  /** People sign in, or are invited by name. */
  knowsUser: boolean;
  editText?: TextEditor;
  picker: LanguagePicker;
  /** Set once `pages` have been made a wizard. */
  hasWizard?: boolean;
  /** A compiler for the options of one map, which hands its expressions to `collect`. */
  compilerFor(entry: YamlEntry, collect?: (expression: Omit<PendingExpression, 'owner'>) => void): Compiler;
}

interface Nesting {
  depth: number;
  readonly: boolean;
  /** Directly inside `pages` or a table of fieldsets, where a group needs no `type`. */
  impliesFieldset: boolean;
  /** Inside nothing but plain fieldsets, so that it occurs once, and on no other page. */
  allowsWizard: boolean;
}

/** Each kind of container has only some of these, and all of them are optional. */
type ContainerOptions = Partial<Parsed<typeof CONTAINERS.table & typeof CONTAINERS.clone & typeof CONTAINERS.pages>>;

/** A plugin's or a template's type may have had options of its own by these names before all types had them. */
const LATER_OPTIONS = [
  'hint',
  'prefix',
  'counter',
  'messages',
  'minlength',
  'minwords',
  'maxwords',
  'format',
  'prefill',
];

function withoutOptions(options: WrittenOptions, names: string[]): WrittenOptions {
  if (!names.length) return options;
  const validation: Checks = without({ ...options.validation }, names);
  return { ...(without(options, names) as WrittenOptions), validation };
}

/** Send waits for the wizard's last step, so a form can have only one. */
function admitWizard(nesting: Nesting, compiler: Compiler, compilation: ElementCompilation): boolean {
  if (nesting.allowsWizard && !compilation.hasWizard) {
    compilation.hasWizard = true;
    return true;
  }
  const cause = nesting.allowsWizard
    ? 'A form can have only one wizard'
    : 'A wizard cannot stand inside pages, a clone or a table';
  compiler.warn(['wizard'], `${cause}, so these pages are shown as tabs.`);
  return false;
}

function compileContainer(
  common: CommonPart,
  options: ContainerOptions,
  { asTable }: Modernised,
  nesting: Nesting,
  compiler: Compiler,
  compilation: ElementCompilation,
): Node {
  const { definitionDepth, cloneRows } = compilation.limits;
  const impliesFieldset = common.type === 'pages' || asTable !== undefined;
  const allowsWizard = nesting.allowsWizard && common.type === 'fieldset' && !asTable;
  const inner = { depth: nesting.depth + 1, readonly: common.readonly ?? false, impliesFieldset, allowsWizard };
  const isTooDeep = inner.depth > definitionDepth;
  if (isTooDeep)
    compiler.error([], `Containers are nested more than ${definitionDepth} deep (limits.definitionDepth).`);
  const children = options.children && !isTooDeep ? compileChildren(options.children, compilation, inner) : [];
  // The source of the children is of no use to a template, and would stay in memory with the form.
  common.display.options = { ...common.display.options, children: undefined, ...asTable };
  for (const [index, header] of options.headers?.entries() ?? []) compiler.noteLabel(['headers', index], header);
  if (common.type === 'table') return buildTable(common, children, options, compiler);
  if (common.type === 'clone') return buildClone(common, children, options, cloneRows, compiler);
  if (common.type === 'pages')
    return buildPages(common, children, options, options.wizard && admitWizard(nesting, compiler, compilation));
  return { ...common, type: asTable ? 'table' : common.type, kind: 'group', children };
}

/** Stands in for an element that could not be compiled, so that paths to it and into it raise no further errors. */
function standIn(id: string, value: Yaml, nesting: Nesting, compilation: ElementCompilation): Node {
  const common = { id, type: 'textinput', display: { label: id, labelled: false, options: {} }, flags: {} };
  const children = entryOf(value, 'children')?.value;
  if (!children) return { ...common, kind: 'field', family: 'text', required: true, rules: {} };
  return { ...common, type: 'fieldset', kind: 'group', children: compileChildren(children, compilation, nesting) };
}

function asList(field: Field, mostRows: number): Node {
  const { id, readonly, display } = field;
  field.display = { ...display, column: undefined };
  return { kind: 'clone', type: 'list', id, readonly, display, flags: {}, row: field, min: 1, max: mostRows };
}

function compileElement(id: string, { at, value }: YamlEntry, nesting: Nesting, compilation: ElementCompilation): Node {
  const { report } = compilation;
  if (!ID.test(id)) {
    report.error(
      at,
      `“${id}” cannot be an id.`,
      'Begin with a letter, and use only letters, digits and _. Other text goes in `label`.',
    );
  }
  if (isAccess({ key: id, at, value })) {
    reportStrayAccess([{ key: id, at, value }], report);
    return standIn(id, value, nesting, compilation);
  }
  if (value.kind !== 'map') {
    const hint = 'If it is an option of the element above, indent it further; otherwise put `type: …` below it.';
    report.error(at, `\`${id}\` stands where an element is expected, but has no options below it.`, hint);
    return standIn(id, value, nesting, compilation);
  }
  const type = typeOf(id, { at, value }, nesting.impliesFieldset, compilation);
  if (!type) return standIn(id, value, nesting, compilation);

  const element = compilation.elements.types.get(type);
  const modernised = modernise(type, withOurSpellings(id, value, element, report), compilation.isOlderDialect, report);
  const leftToIt = element ? compilation.elements.optionsLeftTo(element, LATER_OPTIONS, compilation.stamps) : [];
  const shape: Shape = element
    ? shapeFor(element, modernised.options, leftToIt)
    : CONTAINERS[type as keyof typeof CONTAINERS];
  const entry = { at, value: compilation.picker.optionsIn(modernised.options, shape) };
  reportStrayAccess(strayAccessInElement(modernised.options, shape), report);
  const read = readOptions(entry, shape, report, `the ${type} \`${id}\``);
  const options = withEditedTexts(read.options, compilation.editText) as WrittenOptions & ContainerOptions;
  if (type === 'fieldset' && !options.children) reportMissingChildren(id, entry, report);
  if (element && !read.complete) return standIn(id, value, nesting, compilation);

  const expressions: Omit<PendingExpression, 'owner'>[] = [];
  const compiler = compilation.compilerFor(entry, (expression) => expressions.push(expression));
  const ours = withoutOptions(options, leftToIt);
  const plain = commonPartOf({ id, type, readonly: nesting.readonly }, options, ours, compiler);
  const common = element?.hasMarkdownLabel ? withMarkdownLabel(plain, read.options.label as string, compiler) : plain;
  const compiled = element
    ? compileLeaf(common, element, options, ours, compiler, compilation.knowsUser)
    : compileContainer(common, options, modernised, nesting, compiler, compilation);
  if (modernised.double) compiled.flags = { ...compiled.flags, double: true };
  const node =
    modernised.asList && compiled.kind === 'field' ? asList(compiled, compilation.limits.cloneRows) : compiled;
  if (options.visible !== undefined) {
    compiler.expression(['visible'], options.visible, (condition) => {
      node.visible = condition;
    });
  }
  // A plugin's type may have an option of its own by this name.
  for (const [index, written] of element?.options.was ? [] : (options.was ?? []).entries())
    compilation.moves.push({ node, written, warn: (message, hint) => compiler.warn(['was', index], message, hint) });
  for (const row of node.kind === 'group' && node.flags.isOneQuestion ? node.children : [])
    for (const written of (row.display.options.was as string[] | undefined) ?? [])
      compilation.moves.push({ node: row, written, isRow: true, warn: (message) => compiler.warn(['rows'], message) });
  for (const expression of expressions) compilation.pending.push({ ...expression, owner: node });
  return node;
}

const TOP_LEVEL: Nesting = { depth: 0, readonly: false, impliesFieldset: false, allowsWizard: true };

export function compileChildren(children: Yaml, compilation: ElementCompilation, nesting: Nesting = TOP_LEVEL): Node[] {
  if (children.kind === 'map')
    return Array.from(children.entries, ([id, entry]) => compileElement(id, entry, nesting, compilation));
  if (children.kind === 'text' || children.items.length) {
    const hint = 'Give each an id, as in `name:`, with its options indented below it, and no dashes.';
    compilation.report.error(children.at, 'Elements are expected here.', hint);
  }
  return [];
}
