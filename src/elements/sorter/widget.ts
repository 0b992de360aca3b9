import Sortable from 'sortablejs/modular/sortable.core.esm.js';
import { displacedBy } from '../special/exclusive.ts';
import type { SpecialChoices } from '../special/other.ts';
import { onAction, part, type Widget } from '../widget.ts';
import { followPointer, isMirroredRow } from './browser/mirrored-row.ts';

const widget: Widget<SpecialChoices> = (element, { item: field, changed, say, announce }) => {
  const list = part(element, 'ol');
  const tell = (entry: Element): void => {
    const entries = [...list.children];
    const item = part(entry, '[data-name]').textContent;
    changed();
    announce(say('moved', { item, position: entries.indexOf(entry) + 1, count: entries.length }));
  };

  onAction(list, (button) => {
    const entry = button.parentElement as HTMLElement;
    const isUp = button.value.startsWith('up');
    const neighbour = isUp ? entry.previousElementSibling : entry.nextElementSibling;
    // Moving the neighbour leaves the focus on the button.
    if (neighbour?.matches('.ff-movable')) entry[isUp ? 'after' : 'before'](neighbour);
    tell(entry);
  });

  list.addEventListener('input', ({ target }) => {
    const ticked = [...list.querySelectorAll<HTMLInputElement>(':checked')];
    const values = ticked.map(({ value }) => value);
    const picked = ticked.find((box) => box === target);
    const displaced = picked ? displacedBy(picked.value, values, field.node.rules) : [];
    for (const box of ticked) box.checked = !displaced.includes(box.value);
  });

  let drag = new AbortController();
  const sortable = Sortable.create(list, {
    draggable: '.ff-movable',
    // An item that is off stays where it is, though others may pass it. Its box must still take clicks, as must that of “Other”.
    filter: ({ target }, entry) =>
      (target as Element).matches('.input') || Boolean(entry?.querySelector('[type=checkbox]:not(:checked)')),
    preventOnFilter: false,
    // A finger elsewhere on the entry scrolls the page.
    handle: matchMedia('(pointer: coarse)').matches ? '.ff-handle' : undefined,
    animation: matchMedia('(prefers-reduced-motion)').matches ? 0 : 150,
    onMove: ({ related }) => related.matches('.ff-movable'),
    onStart({ item }) {
      drag = new AbortController();
      sortable.option('sort', !isMirroredRow(list));
      if (isMirroredRow(list)) followPointer(item, drag.signal);
    },
    onEnd({ item }) {
      drag.abort();
      tell(item);
    },
  });
};

export default widget;
