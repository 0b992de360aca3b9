import type { Widget } from '../elements/widget.ts';
import type { Item } from '../engine/item.ts';
import { isField } from '../engine/tree.ts';
import { partOf } from './dom.ts';
import type { Errors } from './errors.ts';
import type { Page } from './page.ts';
import { pluginModules } from './plugin-elements.ts';

/** Fetches the code of each widget that the form has, and starts it on its fields. */
export function startWidgets(page: Page, errors: Errors): void {
  const start = async (item: Item): Promise<void> => {
    if (!isField(item) || item.node.readonly) return;
    const element = partOf(item) as HTMLElement;
    const changed = (): void => page.changed(item);
    pluginModules[item.node.family]?.widget?.(element, { options: item.node.rules as never, changed });
    if (!item.node.widget) return;
    const widget: Widget = (await import(page.model.widgets[item.node.widget] as string)).default;
    widget(element, {
      item,
      url: page.url,
      changed,
      complain: (text) => errors.set(item, text),
      say: (key, values) => page.say(key, values),
      announce: (text) => page.announce(text),
      wait(work) {
        page.pending.add(work);
        work.finally(() => page.pending.delete(work));
      },
    });
  };
  page.onAdd.push(start);
  for (const item of page.root.all())
    if (isField(item) && (item.node.widget || pluginModules[item.node.family])) start(item);
}
