import { MAIN_VALUE_TYPES } from '../elements/main-values.ts';
import type { Widget } from '../elements/widget.ts';
import { BASIC_FUNCTIONS } from '../engine/functions/basic.ts';
import type { FunctionTable } from '../engine/functions/define.ts';
import type { ValueType } from '../engine/model.ts';
import type { PageModel } from '../engine/page-model.ts';
import { PATIENCE_MS } from './fallback.ts';

/** By family. Those that are not in the main script are added as they arrive. */
export const valueTypes: Record<string, ValueType> = MAIN_VALUE_TYPES;

/** Those that are not in the main script are added as they arrive. */
export const functions: FunctionTable = BASIC_FUNCTIONS;

/** By family. */
export const pluginWidgets: Record<string, Promise<{ default: Widget }>> = {};

async function loadValueType([family, address]: [string, string]): Promise<void> {
  valueTypes[family] = (await import(address)).default;
}

async function loadFunctions(address: string): Promise<void> {
  Object.assign(functions, (await import(address)).default);
}

async function loadPlugins({ modules = {}, bundles: { plugins } }: PageModel): Promise<void> {
  if (!plugins) return;
  const loadFamily = (await import(plugins)).default;
  for (const [family, address] of Object.entries(modules))
    pluginWidgets[family] = loadFamily(family, address, valueTypes);
  await Promise.allSettled(Object.values(pluginWidgets));
}

/** The engine cannot read a field before its family's code is there, so the form's script waits, though not for long. */
export function loadFamilies(model: PageModel): Promise<unknown> {
  const arrived = Promise.all([
    ...Object.entries(model.valueBundles ?? {}).map(loadValueType),
    ...(model.functionBundles ?? []).map(loadFunctions),
    loadPlugins(model),
  ]);
  return Promise.race([arrived, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
}
