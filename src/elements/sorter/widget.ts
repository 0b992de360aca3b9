import Sortable from 'sortablejs/modular/sortable.core.esm.js';
import { onAction, part, type Widget } from '../widget.ts';

const widget: Widget = (element, { changed, say, announce }) => {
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

  Sortable.create(list, {
    draggable: '.ff-movable',
    // An item that is off stays where it is, though others may pass it. Its box must still take clicks.
    filter: (_event, entry) => Boolean(entry?.querySelector('[type=checkbox]:not(:checked)')),
    preventOnFilter: false,
    // A finger elsewhere on the entry scrolls the page.
    handle: matchMedia('(pointer: coarse)').matches ? '.ff-handle' : undefined,
    animation: matchMedia('(prefers-reduced-motion)').matches ? 0 : 150,
    onMove: ({ related }) => related.matches('.ff-movable'),
    onEnd: ({ item }) => tell(item),
  });
};

export default widget;
