import type { Compiler, Parsed, Shape } from '../elements/element.ts';
import { readSwitch } from '../elements/options.ts';
import type { Elements, KnownType } from '../elements/registry.ts';
import type { Display, Field, Node } from '../engine/model.ts';
import { entryOf, readOptions } from '../files/options.ts';
import type { Report } from '../files/report.ts';
import type { Stamps } from '../files/stamps.ts';
import type { Yaml, YamlEntry } from '../files/yaml.ts';
import type { PendingExpression } from './conditions.ts';
import { buildClone, buildPages, buildTable, type CommonPart, reportMissingChildren } from './containers.ts';
import { withOurSpellings } from './grav-spellings.ts';
import type { PendingMove } from './moves.ts';
import { type Translated, translate } from './older-dialect.ts';
import { ID } from './references.ts';
import { type COMMON, CONTAINERS, shapeFor } from './schemas.ts';
import { type TextEditor, withEditedTexts } from './text-editing.ts';
import { typeOf } from './type-names.ts';
import { noteIfAwaitingAnswer, warnIfSelfAnswering } from './unasked-fields.ts';

export interface ElementCompilation {
  report: Report;
  elements: Elements;
  limits: { cloneRows: number; definitionDepth: number };
  pending: PendingExpression[];
  moves: PendingMove[];
  stamps: Stamps;
  /** Whether any element of the form is written in formserver 1's way. */
  isOlderDialect: boolean;
  editText?: TextEditor;
  /** A compiler for the options of one map, which hands its expressions to `collect`. */
  compilerFor(entry: YamlEntry, collect?: (expression: Omit<PendingExpression, 'owner'>) => void): Compiler;
}

interface Nesting {
  depth: number;
  readonly: boolean;
  /** Directly inside `pages` or a table of fieldsets, where a group needs no `type`. */
  impliesFieldset: boolean;
}

/** What the compiler reads of an element's options. A field from a template may have any, of any type. */
type WrittenOptions = Parsed<typeof COMMON> & { readonly?: boolean; validation?: Checks; was?: string[] } & Record<
    string,
    unknown
  >;

/** Each kind of container has only some of these, and all of them are optional. */
type ContainerOptions = Partial<Parsed<typeof CONTAINERS.table & typeof CONTAINERS.clone & typeof CONTAINERS.pages>>;

type Checks = { required?: string; rule?: string; message?: string };

export function labelFrom(id: string): string {
  const words = id.replace(/[-_]+/g, ' ').replace(/(\p{Ll})(\p{Lu})/gu, (_all, a, b) => `${a} ${b.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

const asText = (option: unknown): string | undefined => (option ? `${option}` : undefined);

/** The options that the server's own code needs, with their types. */
function sharedOptionsIn(
  options: Display['options'],
): Pick<Display, 'column' | 'suffix' | 'tooltip' | 'modal' | 'background'> {
  const { column, suffix, tooltip, modal, background } = options;
  return {
    column: asText(column),
    suffix: asText(suffix),
    tooltip: asText(tooltip),
    modal: asText(modal),
    background: typeof background === 'string' ? background : undefined,
  };
}

function commonPartOf(
  id: string,
  type: string,
  options: WrittenOptions,
  nesting: Nesting,
  compiler: Compiler,
): CommonPart {
  const label = options.label?.trim();
  const tooltip = options.tooltip?.replaceAll('\\n', '\n').trim();
  const modal = options.modal && compiler.markdown(['modal'], options.modal);
  const shown = { ...options, tooltip, modal };
  const display = {
    label: label || labelFrom(id),
    labelled: Boolean(label),
    options: shown,
    ...sharedOptionsIn(shown),
  };
  return { id, type, readonly: nesting.readonly || options.readonly || undefined, display, flags: {} };
}

function compileChecks(field: Field, { required = 'true', rule, message }: Checks, compiler: Compiler): void {
  const fixed = readSwitch(required.trim());
  field.required = fixed ?? true;
  // Templates get a switch as one, since the text “false” would count as true.
  Object.assign(field.display.options.validation ?? {}, { required: fixed ?? required });
  if (fixed === undefined)
    compiler.expression(['validation', 'required'], required, (test) => Object.assign(field, { required: test }));
  const words = message?.trim() || `${compiler.messages.error_rule}`;
  if (rule)
    compiler.expression(['validation', 'rule'], rule, (test) =>
      Object.assign(field, { rule: { test, message: words } }),
    );
  else if (message)
    compiler.warn(
      ['validation', 'message'],
      '`message` is shown only when `rule` does not hold, and there is no `rule`.',
    );
}

function compileLeaf(common: CommonPart, element: KnownType, options: WrittenOptions, compiler: Compiler): Node {
  const { validation = {} } = options;
  const compiled = element.compile?.({ ...options, validation }, compiler) ?? {};
  const { rules = {}, flags = {}, derived, offers, initial, formula } = compiled;
  // A plugin's type may have a default for an option such as `suffix`.
  const display = { ...common.display, derived, ...sharedOptionsIn({ ...common.display.options, ...derived }) };
  const leaf = { ...common, flags, display };
  if (!element.input) return { ...leaf, kind: 'content' };
  const readonly = common.readonly || flags.constant || formula !== undefined || undefined;
  const family = element.family.name;
  const field: Field = { ...leaf, readonly, kind: 'field', family, required: true, rules, offers, initial };
  compileChecks(field, validation, compiler);
  warnIfSelfAnswering(field, compiler);
  if (formula === undefined) noteIfAwaitingAnswer(field, options.readonly, compiler);
  if (formula) compiler.expression(...formula, (expression) => Object.assign(field, { formula: expression }));
  return field;
}

function compileContainer(
  common: CommonPart,
  options: ContainerOptions,
  { asTable }: Translated,
  nesting: Nesting,
  compiler: Compiler,
  compilation: ElementCompilation,
): Node {
  const { definitionDepth, cloneRows } = compilation.limits;
  const impliesFieldset = common.type === 'pages' || asTable !== undefined;
  const inner = { depth: nesting.depth + 1, readonly: common.readonly ?? false, impliesFieldset };
  const isTooDeep = inner.depth > definitionDepth;
  if (isTooDeep)
    compiler.error([], `Containers are nested more than ${definitionDepth} deep (limits.definitionDepth).`);
  const children = options.children && !isTooDeep ? compileChildren(options.children, compilation, inner) : [];
  // The source of the children is of no use to a template, and would stay in memory with the form.
  common.display.options = { ...common.display.options, children: undefined, ...asTable };
  if (common.type === 'table') return buildTable(common, children, options, compiler);
  if (common.type === 'clone') return buildClone(common, children, options, cloneRows, compiler);
  if (common.type === 'pages') return buildPages(common, children, options);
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
  if (value.kind !== 'map') {
    const hint = 'If it is an option of the element above, indent it further; otherwise put `type: …` below it.';
    report.error(at, `\`${id}\` stands where an element is expected, but has no options below it.`, hint);
    return standIn(id, value, nesting, compilation);
  }
  const type = typeOf(id, { at, value }, nesting.impliesFieldset, compilation);
  if (!type) return standIn(id, value, nesting, compilation);

  const element = compilation.elements.types.get(type);
  const translated = translate(type, withOurSpellings(id, value, element, report), compilation.isOlderDialect, report);
  const entry = { at, value: translated.options };
  const shape: Shape = element ? shapeFor(element, translated.options) : CONTAINERS[type as keyof typeof CONTAINERS];
  const read = readOptions(entry, shape, report, `the ${type} \`${id}\``);
  const options = withEditedTexts(read.options, compilation.editText) as WrittenOptions & ContainerOptions;
  if (type === 'fieldset' && !options.children) reportMissingChildren(id, entry, report);
  if (element && !read.complete) return standIn(id, value, nesting, compilation);

  const expressions: Omit<PendingExpression, 'owner'>[] = [];
  const compiler = compilation.compilerFor(entry, (expression) => expressions.push(expression));
  const common = commonPartOf(id, type, options, nesting, compiler);
  const compiled = element
    ? compileLeaf(common, element, options, compiler)
    : compileContainer(common, options, translated, nesting, compiler, compilation);
  if (translated.double) compiled.flags = { ...compiled.flags, double: true };
  const node =
    translated.asList && compiled.kind === 'field' ? asList(compiled, compilation.limits.cloneRows) : compiled;
  if (options.visible !== undefined) {
    compiler.expression(['visible'], options.visible, (condition) => {
      node.visible = condition;
    });
  }
  // A plugin's type may have an option of its own by this name.
  for (const [index, written] of element?.options.was ? [] : (options.was ?? []).entries())
    compilation.moves.push({ node, written, warn: (message, hint) => compiler.warn(['was', index], message, hint) });
  for (const expression of expressions) compilation.pending.push({ ...expression, owner: node });
  return node;
}

const TOP_LEVEL: Nesting = { depth: 0, readonly: false, impliesFieldset: false };

export function compileChildren(children: Yaml, compilation: ElementCompilation, nesting: Nesting = TOP_LEVEL): Node[] {
  if (children.kind === 'map')
    return Array.from(children.entries, ([id, entry]) => compileElement(id, entry, nesting, compilation));
  if (children.kind === 'text' || children.items.length) {
    const hint = 'Give each an id, as in `name:`, with its options indented below it, and no dashes.';
    compilation.report.error(children.at, 'Elements are expected here.', hint);
  }
  return [];
}
