import { type CustomCode, type CustomOptions, customValue } from '../elements/custom/value.ts';
import { VALUE_TYPES } from '../elements/value.ts';
import type { PageModel } from '../engine/page-model.ts';
import { byId, quietly } from './dom.ts';

interface PluginModule extends CustomCode {
  widget?(element: HTMLElement, field: { options: CustomOptions; changed(): void }): void;
}

export const pluginModules: Record<string, PluginModule> = {};

/** Where a plugin's code is missing or throws, its answers count as plain text, and the server has the last word. */
export async function loadPluginElements(): Promise<void> {
  const json = byId('ff-model')?.textContent ?? '';
  const { modules = {} } = (json.includes('"modules":') ? JSON.parse(json) : {}) as PageModel;
  await Promise.all(
    Object.entries(modules).map(async ([family, address]) => {
      const code: PluginModule = address ? await import(address).catch(() => ({})) : {};
      pluginModules[family] = code;
      VALUE_TYPES[family] = {
        read: (...given) => quietly(() => customValue(code).read(...given)) ?? customValue({}).read(...given),
      };
    }),
  );
}
