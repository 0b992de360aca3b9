import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { initialText, loadTyped, TYPED_OPTIONS, valueAsCell } from '../elements/common.ts';
import { type CustomOptions, customValue } from '../elements/custom/value.ts';
import { defineElement, type Input, type Shape } from '../elements/element.ts';
import { decimal, flag, listOf, text, translatable } from '../elements/options.ts';
import { CONTAINER_TYPES, type Elements } from '../elements/registry.ts';
import type { ElementDefinition, ElementModule } from './api.ts';
import { readAsset } from './assets.ts';
import type { LoadedPlugin } from './loaded.ts';

const OPTION_TYPES = { text: translatable, number: decimal, boolean: flag, list: listOf(text) };

function shapeOf({ type, options = {} }: ElementDefinition): Shape {
  return Object.fromEntries(
    Object.entries(options).map(([name, option]) => {
      if (!Object.hasOwn(OPTION_TYPES, option?.type)) {
        throw new Error(
          `the option “${name}” of the element “${type}” needs a type: ${Object.keys(OPTION_TYPES).join(', ')}`,
        );
      }
      return [name, OPTION_TYPES[option.type].optional().describe(option.description ?? name)];
    }),
  );
}

/** Where the plugin's code throws, the answer is taken as the text that it is. */
function guarded(
  { parse, validate, summary }: ElementModule,
  type: string,
  plugin: LoadedPlugin,
): Required<Omit<ElementModule, 'widget'>> {
  const doing = `the element “${type}”`;
  return {
    parse: (typed, options) => (parse ? plugin.attempt(doing, () => parse(typed, options), typed) : typed),
    validate: (value, options) => plugin.attempt(doing, () => validate?.(value, options), undefined),
    summary: (value, options) => plugin.attempt(doing, () => `${summary?.(value, options) ?? value}`, `${value}`),
  };
}

/** Registers a plugin's element through the same call as the built-in ones. */
export async function addElement(
  definition: ElementDefinition,
  plugin: LoadedPlugin,
  elements: Elements,
): Promise<void> {
  const { type, module: file, options: declared = {} } = definition;
  if (!/^[a-z][\w-]*$/i.test(`${type ?? ''}`)) throw new Error('an element needs a `type` of letters, digits, - and _');
  // A built-in plugin's type gives way to a site's, like any other built-in type.
  const origin = plugin.found.origin === 'built in' ? 'built in' : 'plugin';
  const isOtherPlugins = origin === 'plugin' && elements.types.get(type)?.origin === 'plugin';
  if (isOtherPlugins || CONTAINER_TYPES.test(type)) throw new Error(`there is an element “${type}” already`);
  const asset = file ? readAsset(plugin.found, file, 'script') : undefined;
  const code = guarded(
    file ? await import(pathToFileURL(join(plugin.found.folder, 'public', file)).href) : {},
    type,
    plugin,
  );
  const shape = shapeOf(definition);
  const input: Input<CustomOptions> = {
    load: (stored) => loadTyped(stored),
    annotate: (lines, { reading: { operand }, node }) =>
      typeof operand === 'string' || typeof operand === 'number' ? [code.summary(operand, node.rules)] : lines,
    cell: valueAsCell,
    chart: 'numbers',
  };
  const element = defineElement({
    name: type,
    description: definition.description ?? type,
    // With no template of its own, it is a line of text.
    template: elements.hasOwnTemplate(type) ? type : 'textinput',
    ownOptions: Object.keys(declared),
    options: { ...TYPED_OPTIONS, ...shape },
    validation: shape,
    input,
    compile({ validation, ...written }, compiler) {
      const given = (name: string): unknown => Object(written)[name] ?? Object(validation)[name];
      const options = Object.fromEntries(
        Object.entries(declared).map(([name, option]) => [name, given(name) ?? option.default]),
      );
      const initial =
        given('default') ??
        options.default ??
        plugin.attempt(`the element “${type}”`, () => definition.initial?.(options), undefined);
      const complaint = plugin.attempt(`the element “${type}”`, () => definition.check?.(options), undefined);
      if (complaint) compiler.error([], complaint);
      return {
        rules: options,
        derived: options,
        initial: initialText(initial === undefined ? undefined : `${initial}`),
      };
    },
  });
  elements.addFamily(
    {
      // The name of the plugin is part of it, since a site's and a built-in one may have types of one name.
      name: `plugin:${plugin.name}:${type}`,
      types: [element],
      value: customValue(code),
      messages: ['error_match'],
      module: asset?.address ?? '',
      styleNames: asset?.styleNames,
    },
    origin,
  );
}
