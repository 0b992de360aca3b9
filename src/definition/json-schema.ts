import { z } from 'zod';
import type { Shape } from '../elements/element.ts';
import type { Elements } from '../elements/registry.ts';
import { isRepeatable } from '../files/options.ts';
import { gravOptionsOf } from './grav-spellings.ts';
import { OLDER_CONDITION, olderOptionsOf } from './older-dialect.ts';
import { CONTAINER_DESCRIPTIONS, CONTAINERS, shapeOf, TOP } from './schemas.ts';

/** The JSON Schema with which an editor completes and checks a definition, made from the compiler's own schemas. */

type Schema = Record<string, unknown> & { properties: Record<string, Record<string, unknown>>; required?: string[] };

const mapOf = (entry: string): object => ({ type: 'object', additionalProperties: { $ref: `#/definitions/${entry}` } });

export function objectSchema(shape: Shape): Schema {
  const { $schema: _version, ...schema } = z.toJSONSchema(z.object(shape), {
    io: 'input',
    target: 'draft-7',
    override({ jsonSchema, zodSchema }) {
      if (jsonSchema.properties) jsonSchema.additionalProperties = false;
      // Editors apply `properties` to a map and `items` to a list.
      if (isRepeatable(zodSchema)) Object.assign(jsonSchema, { items: { ...jsonSchema }, type: ['object', 'array'] });
    },
  });
  return schema as Schema;
}

function elementSchema(type: string, description: string, shape: Shape): Schema {
  const schema = objectSchema({ ...gravOptionsOf(shape), ...shape, ...olderOptionsOf(type) });
  const { children, fields, conditional_choices: offers } = schema.properties;
  if (children) {
    for (const list of [children, fields as object])
      Object.assign(list, mapOf(/^(pages|fieldset)$/.test(type) ? 'child' : 'element'));
    schema.required = undefined;
    schema.anyOf = [{ required: ['children'] }, { required: ['fields'] }];
  }
  if (offers) {
    const entry = offers.items as Schema;
    Object.assign(entry.properties, objectSchema(OLDER_CONDITION).properties);
  }
  return { ...schema, description };
}

export function definitionSchema(elements: Elements): object {
  const types: [name: string, description: string, shape: Shape][] = [
    ...Object.entries(CONTAINERS).map(([name, shape]): [string, string, Shape] => [
      name,
      CONTAINER_DESCRIPTIONS[name as keyof typeof CONTAINERS],
      shape,
    ]),
    ...Array.from(elements.types.values(), (element): [string, string, Shape] => [
      element.name,
      element.description,
      shapeOf(element),
    ]),
  ];
  const top = objectSchema(TOP);
  const fields = { anyOf: [{ $ref: '#/definitions/element' }, mapOf('element')] };
  Object.assign(top.properties.form as object, mapOf('element'), { properties: { fields } });
  const conditional = (test: object, then: object): object =>
    Object.fromEntries([
      ['if', test],
      ['then', then],
    ]);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'formfolder definition',
    ...top,
    required: [],
    // Other keys may hold anchors.
    additionalProperties: true,
    definitions: {
      ...Object.fromEntries(
        types.map(([name, description, shape]) => [`type-${name}`, elementSchema(name, description, shape)]),
      ),
      element: {
        type: 'object',
        required: ['type'],
        properties: {
          type: {
            description: 'The kind of element.',
            anyOf: types.map(([name, description]) => ({ const: name, description })),
          },
        },
        allOf: types.map(([name]) =>
          conditional(
            { required: ['type'], properties: { type: { const: name } } },
            { $ref: `#/definitions/type-${name}` },
          ),
        ),
      },
      // A page, or a column of a table of fieldsets, needs no type.
      child: {
        type: 'object',
        ...conditional(
          { required: ['children'], not: { required: ['type'] } },
          { $ref: '#/definitions/type-fieldset' },
        ),
        else: { $ref: '#/definitions/element' },
      },
    },
  };
}
