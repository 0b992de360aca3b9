import { objectSchema } from '../../definition/json-schema.ts';
import { CONTAINER_DESCRIPTIONS, CONTAINERS, shapeOf, TOP } from '../../definition/schemas.ts';
import type { Shape } from '../../elements/element.ts';
import type { Elements } from '../../elements/registry.ts';
import type { KnownOption, Vocabulary } from '../../engine/editor-model.ts';
import { FUNCTIONS } from '../../engine/functions/index.ts';
import { Stamps } from '../../files/stamps.ts';
import { withSnippets } from './snippets.ts';

/** What the editor completes and explains, taken from the compiler's own schemas. The older spellings are left out. */

interface JsonSchema {
  description?: string;
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  properties?: Record<string, JsonSchema>;
  items?: JsonSchema;
  anyOf?: JsonSchema[];
}

/** An option may be written in several ways, such as one entry or a list of them. */
const waysOf = (schema: JsonSchema): JsonSchema[] => [
  schema,
  ...[schema.anyOf ?? [], schema.items ?? []].flat().flatMap(waysOf),
];

function valuesOf({ type, enum: words, const: only }: JsonSchema): unknown[] {
  const isSwitch = [type].flat().includes('boolean') && ![type].flat().includes('number');
  return words ?? (only !== undefined ? [only] : isSwitch ? [true, false] : []);
}

function optionsBelow(schema: JsonSchema): KnownOption[] {
  const properties = new Map(waysOf(schema).flatMap((way) => Object.entries(way.properties ?? {})));
  return Array.from(properties, ([name, inner]) => {
    const [values, options] = [waysOf(inner).flatMap(valuesOf).map(String), optionsBelow(inner)];
    return {
      name,
      description: inner.description ?? '',
      ...(values.length && { values: [...new Set(values)] }),
      ...(options.length && { options }),
    };
  });
}

const knownOptions: WeakMap<Shape, KnownOption[]> = new WeakMap();

function optionsOf(shape: Shape): KnownOption[] {
  const options = knownOptions.get(shape) ?? optionsBelow(objectSchema(shape) as JsonSchema);
  knownOptions.set(shape, options);
  return options;
}

const ARGUMENTS: Record<string, string> = { any: 'answer', numbers: 'numbers…' };

export function vocabularyOf(elements: Elements, files: string[]): Vocabulary {
  // Asking for a type that no one has makes the registry look for the site's templates.
  elements.resolve('?', new Stamps());
  const containers = Object.entries(CONTAINERS).map(([name, shape]) => ({
    name,
    description: CONTAINER_DESCRIPTIONS[name as keyof typeof CONTAINERS],
    options: optionsOf(shape),
  }));
  const leaves = Array.from(elements.types.values(), (type) => ({
    name: type.name,
    description: type.description,
    options: optionsOf(shapeOf(type)),
  }));
  const isBuiltIn = (name: string): boolean => (elements.types.get(name)?.origin ?? 'built in') === 'built in';
  return {
    top: optionsOf(TOP),
    elements: withSnippets([...leaves, ...containers], isBuiltIn, files),
    functions: Object.entries(FUNCTIONS).map(([name, { takes }]) => ({
      name,
      description: `${name}(${takes.map((type) => ARGUMENTS[type] ?? type).join(', ')})`,
    })),
    files,
  };
}
