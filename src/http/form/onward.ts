import { type Form, REFERENCE } from '../../definition/form.ts';
import { isLocal } from '../../definition/redirect.ts';
import type { Elements } from '../../elements/registry.ts';
import { visibleAt } from '../../engine/answer-text.ts';
import type { Item } from '../../engine/item.ts';
import type { Step } from '../../engine/model.ts';
import { isField } from '../../engine/tree.ts';
import { pathsIn } from '../../render/with-answers.ts';

/** The address of `meta.success_url`, with its answers filled in. */

/** For all answers together. A proxy that refuses a long header would show an error for a Send that has worked. */
const ROOM = 1500;

/** Another program reads it, so a choice is its value, and a date or a number is as it is stored. */
function valueAt(steps: Step[], root: Item, elements: Elements): string {
  const fields = visibleAt(root, steps).filter(isField);
  const valuesOf = (item: (typeof fields)[number]): string[] => {
    const { value } = item.reading;
    if (value === undefined) return [];
    return elements.inputOf(item.node).values?.(item) ?? (typeof value === 'object' ? item.lines : [`${value}`]);
  };
  return fields.flatMap(valuesOf).join(',');
}

function encodedWithin(text: string, room: number): string {
  let encoded = '';
  for (const character of text.toWellFormed()) {
    const more = encodeURIComponent(character);
    if (encoded.length + more.length > room) break;
    encoded += more;
  }
  return encoded;
}

export function onwardUrlOf(
  { successUrl = [] }: Pick<Form, 'successUrl'>,
  { root, reference = '', mountPath }: { root: Item; reference?: string; mountPath: string },
  elements: Elements,
): string {
  const room = ROOM / pathsIn(successUrl).length;
  let url = '';
  for (const part of successUrl) {
    if (typeof part === 'string') url += part;
    else {
      const value = encodedWithin(part[0] === REFERENCE ? reference : valueAt(part, root, elements), room);
      // In a path, a browser takes dots for a way up, however they are encoded.
      url += /^\.+$/.test(value) && !/[?#]/.test(url) ? '' : value;
    }
  }
  // An empty answer at the start of a path would leave two slashes, and what follows those is a host.
  return isLocal(`${successUrl[0]}`) ? mountPath + url.replace(/^[/\\]+/, '/') : url;
}
