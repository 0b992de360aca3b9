import { VALUE_TYPES } from '../elements/value.ts';
import type { Widget } from '../elements/widget.ts';
import type { PageModel } from '../engine/page-model.ts';
import { byId } from './dom.ts';
import { PATIENCE_MS } from './fallback.ts';

/** By family. */
export const pluginWidgets: Record<string, Promise<{ default: Widget }>> = {};

async function load({ modules = {}, bundles }: PageModel): Promise<void> {
  const loadFamily = (await import(bundles.plugins as string)).default;
  for (const [family, address] of Object.entries(modules))
    pluginWidgets[family] = loadFamily(family, address, VALUE_TYPES);
  await Promise.allSettled(Object.values(pluginWidgets));
}

/** The engine cannot read a plugin's field before this, so the form's script waits for it, though not for long. */
export async function loadPluginElements(): Promise<void> {
  const json = byId('ff-model')?.textContent ?? '';
  if (json.includes('"modules":'))
    await Promise.race([load(JSON.parse(json)), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
}
