import type { Widget, WidgetHost } from '../elements/widget.ts';
import type { Item } from '../engine/item.ts';
import { keyAt } from '../engine/messages.ts';
import type { Field } from '../engine/model.ts';
import { isField } from '../engine/tree.ts';
import { partOf } from './dom.ts';
import type { Errors } from './errors.ts';
import { plainSwitch, startBundle } from './fallback.ts';
import { pluginWidgets } from './families.ts';
import type { Page } from './page.ts';

/** Fetches the code of each widget that the form has, and starts it on its fields. */
export function startWidgets(page: Page, errors: Errors): void {
  const hostOf = (item: Item<Field>): WidgetHost => ({
    item,
    url: page.url,
    messages: page.model.messages,
    changed: () => page.changed(item),
    complain: (text) => errors.set(item, text),
    say: (key, values) => page.say(keyAt(item, key), values),
    announce: (text) => page.announce(text),
    wait(work) {
      page.pending.add(work);
      work.finally(() => page.pending.delete(work));
    },
  });
  const start = (item: Item): void => {
    if (!isField(item) || item.node.readonly) return;
    const { family } = item.node;
    const address = page.model.bundles[family];
    const arriving: Promise<{ default: Widget }> | undefined = address ? import(address) : pluginWidgets[family];
    if (!arriving) return;
    const element = partOf(item) as HTMLElement;
    startBundle(arriving, plainSwitch('ff-plain', element), (code) => code.default(element, hostOf(item)));
  };
  page.onAdd.push(start);
  for (const item of page.root.all()) start(item);
}
