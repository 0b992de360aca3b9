import { type CustomCode, type CustomOptions, customValue } from '../elements/custom/value.ts';
import type { Widget } from '../elements/widget.ts';
import type { ValueType } from '../engine/model.ts';
import { quietly } from './dom.ts';

/** A bundle for the forms that have a plugin's or a site's own fields. */

interface PluginModule extends CustomCode {
  widget?(element: HTMLElement, field: { options: CustomOptions; changed(): void }): void;
}

/**
 * Adds a family to `valueTypes`, and gives its widget in the shape of our own bundles. Where the plugin's code is
 * missing or throws, its answers count as plain text, and the server has the last word.
 */
export default async function loadFamily(
  family: string,
  address: string,
  valueTypes: Record<string, ValueType>,
): Promise<{ default: Widget }> {
  const asText = customValue({});
  valueTypes[family] = asText;
  const code: PluginModule = address ? await import(address) : {};
  valueTypes[family] = {
    read: (...given) => quietly(() => customValue(code).read(...given)) ?? asText.read(...given),
  };
  return {
    default: (element, { item, changed }) => code.widget?.(element, { options: item.node.rules as never, changed }),
  };
}
