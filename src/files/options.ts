import { z } from 'zod';
import type { Step } from '../engine/model.ts';
import { adviceOnGuess } from './guessed-options.ts';
import type { Report } from './report.ts';
import { suggest } from './suggest.ts';
import { isBlank, toData, typedScalar, type Yaml, type YamlEntry, type YamlMap } from './yaml.ts';

export type Shape = Record<string, z.ZodType>;

/** `Type`, `save_button` and `emptyLabel` all find their option. */
export const fold = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');

export function entryOf(node: Yaml | undefined, name: string): YamlEntry | undefined {
  if (node?.kind !== 'map') return undefined;
  const exact = node.entries.get(name);
  if (exact) return exact;
  for (const [key, entry] of node.entries) if (fold(key) === fold(name)) return entry;
  return undefined;
}

/** The offset of the value that `steps` lead to, or of the nearest one around it. `at` is that of `node`'s key. */
export function offsetOf(node: Yaml, steps: readonly Step[], at: number): number {
  const [step, ...rest] = steps;
  if (step === undefined) return node.kind === 'text' ? node.at : at;
  if (typeof step === 'number') {
    const item = node.kind === 'list' ? node.items[step] : node;
    return item ? offsetOf(item, rest, item.at) : at;
  }
  const entry = entryOf(node, step);
  return entry ? offsetOf(entry.value, rest, entry.at) : at;
}

interface Layout {
  names: Map<string, string>;
  /** The options that have a default or are required, and so must be looked at even where they are left out. */
  notOptional: string[];
}

const layouts: WeakMap<Shape, Layout> = new WeakMap();

function layoutOf(shape: Shape): Layout {
  let layout = layouts.get(shape);
  if (!layout) {
    const names = Object.keys(shape);
    const notOptional = names.filter((name) => !(shape[name] instanceof z.ZodOptional));
    layout = { names: new Map(names.map((name) => [fold(name), name])), notOptional };
    layouts.set(shape, layout);
  }
  return layout;
}

/** The schema of the option that a written key means. */
export const schemaNamed = (shape: Shape, key: string): z.ZodType | undefined =>
  shape[layoutOf(shape).names.get(fold(key)) ?? ''];

export function unwrap(schema: z.ZodType): z.ZodType {
  const isWrapper =
    schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault;
  return isWrapper ? unwrap(schema.unwrap() as z.ZodType) : schema;
}

export const emptyMap = (at: number): YamlMap => ({ kind: 'map', at, entries: new Map() });

/** The schema of an option whose YAML the caller reads itself. */
export const RAW = z.unknown() as z.ZodType<Yaml>;

/** The schema of an option that may be anything: numbers and switches get their types. */
export const DATA: z.ZodAny = z.any();

const keepsOrder: WeakSet<z.ZodType> = new WeakSet();

/** Has a map given to this schema as a `Map`. An object would put keys such as `2` and `10` first, in their own order. */
export function keepingOrder<Schema extends z.ZodType>(schema: Schema): Schema {
  keepsOrder.add(schema);
  return schema;
}

const repeatables: WeakSet<object> = new WeakSet();

export const isRepeatable = (schema: object): boolean => repeatables.has(schema);

/** A map of options that may also be a list of such maps. It is read as a list either way. */
export function repeatable<S extends Shape>(schema: z.ZodObject<S>): z.ZodType<z.output<z.ZodObject<S>>[]> {
  repeatables.add(schema);
  return schema as unknown as z.ZodType<z.output<z.ZodObject<S>>[]>;
}

/** The value that `steps` lead to. */
export function valueAtSteps(node: Yaml | undefined, [step, ...rest]: readonly Step[]): Yaml | undefined {
  if (step === undefined) return node;
  if (typeof step === 'string') return valueAtSteps(entryOf(node, step)?.value, rest);
  return valueAtSteps(node?.kind === 'list' ? node.items[step] : node, rest);
}

function dataFor(schema: z.ZodType, value: Yaml): unknown {
  if (value.kind !== 'map' || !keepsOrder.has(schema)) return toData(value);
  return new Map(Array.from(value.entries, ([key, entry]) => [key, toData(entry.value)]));
}

/** Explains an option that exists, but one level further in or out. */
function misplacement(key: string, value: Yaml, shape: Shape, outer?: Shape): string | undefined {
  const has = (within: Shape, name: string): boolean => layoutOf(within).names.has(fold(name));
  if (outer && has(outer, key)) return 'It belongs one level further out.';
  for (const [name, schema] of Object.entries(shape)) {
    const inner = unwrap(schema);
    if (inner instanceof z.ZodObject && has(inner.shape, key)) return `It belongs below \`${name}:\`, indented.`;
  }
  if (entryOf(value, 'type') && has(shape, 'children')) return 'If it is an element, indent it below `children:`.';
  const inside = value.kind === 'map' && [...value.entries.keys()].find((name) => has(shape, name));
  return inside ? `\`${inside}\` belongs one level further out, with no \`${key}:\` above it.` : undefined;
}

function readOption(name: string, { at, value }: YamlEntry, owner: Shape, report: Report): unknown {
  const schema = owner[name] as z.ZodType;
  const inner = unwrap(schema);
  if (inner instanceof z.ZodUnknown) return value;
  if (inner instanceof z.ZodAny) return toData(value, typedScalar);
  if (inner instanceof z.ZodObject) {
    const read = (entry: YamlEntry): object => readOptions(entry, inner.shape, report, `\`${name}\``, owner).options;
    if (!isRepeatable(inner)) return read({ at, value });
    return value.kind === 'list'
      ? value.items.map((item) => read({ at: item.at, value: item }))
      : [read({ at, value })];
  }
  if (inner instanceof z.ZodArray && inner.element instanceof z.ZodObject && value.kind === 'list') {
    const { shape } = inner.element;
    const read = value.items.map((item) =>
      readOptions({ at: item.at, value: item }, shape, report, `an entry of \`${name}\``),
    );
    return read.every(({ complete }) => complete) ? read.map(({ options }) => options) : [];
  }
  const result = schema.safeParse(dataFor(inner, value));
  for (const issue of result.error?.issues ?? []) {
    report.error(offsetOf(value, issue.path as Step[], at), `\`${name}\` ${issue.message}.`);
  }
  return result.success ? result.data : schema.safeParse(undefined).data;
}

/**
 * Reads a map of options, reporting each problem and going on with the rest. `complete` says that
 * every required option is there. An option that was written wrongly is among the keys, with no value.
 * `owner` names the map in messages, and `outer` has the options around it.
 */
export function readOptions<S extends Shape>(
  { at, value }: YamlEntry,
  shape: S,
  report: Report,
  owner: string,
  outer?: Shape,
): { options: z.output<z.ZodObject<S>>; complete: boolean } {
  const { names, notOptional } = layoutOf(shape);
  const options: Record<string, unknown> = {};
  const isMap = value.kind === 'map' || isBlank(value);
  if (!isMap)
    report.error(value.at, `Options are expected below ${owner}, each as \`name: value\` on an indented line.`);

  for (const [key, entry] of value.kind === 'map' ? value.entries : []) {
    const name = names.get(fold(key));
    if (!name) {
      const hint =
        misplacement(key, entry.value, shape, outer) ??
        adviceOnGuess(fold(key), shape) ??
        suggest(key, names.values()) ??
        `It takes: ${[...names.values()].join(', ')}.`;
      report.warn(entry.at, `\`${key}\` is not an option of ${owner}, and is ignored.`, hint);
    } else if (name in options) report.error(entry.at, `Duplicate key: \`${key}\` is given twice.`, 'Remove one.');
    else if (!isBlank(entry.value)) options[name] = readOption(name, entry, shape, report);
  }

  let complete = true;
  for (const name of notOptional) {
    if (options[name] !== undefined) continue;
    const schema = shape[name] as z.ZodType;
    const fallback = schema instanceof z.ZodUnknown ? undefined : schema.safeParse(undefined).data;
    if (fallback === undefined && isMap && !(name in options)) {
      const blank = entryOf(value, name);
      report.error(
        blank?.at ?? at,
        `\`${name}\` is ${blank ? 'empty in' : 'missing from'} ${owner}.`,
        schema.description,
      );
    }
    complete &&= fallback !== undefined;
    options[name] = fallback;
  }
  return { options: options as z.output<z.ZodObject<S>>, complete };
}
