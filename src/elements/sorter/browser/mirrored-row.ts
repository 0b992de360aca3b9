/**
 * Sortable takes whatever is right of the last item for the list's end. So in a row that runs from the right, we place
 * the item.
 */

export function isMirroredRow(list: HTMLElement): boolean {
  const { direction, flexDirection } = getComputedStyle(list);
  return direction === 'rtl' && flexDirection === 'row';
}

/** Moves `dragged` along with the pointer, until `signal` ends the drag. */
export function followPointer(dragged: HTMLElement, signal: AbortSignal): void {
  const place = (event: DragEvent | PointerEvent | TouchEvent): void => {
    const { clientX = 0, clientY = 0 } = ('touches' in event ? event.touches[0] : event) ?? {};
    const under = document.elementFromPoint(clientX, clientY)?.closest('.ff-movable');
    if (!under || under === dragged || under.parentElement !== dragged.parentElement) return;
    const { left, width } = under.getBoundingClientRect();
    under[clientX > left + width / 2 ? 'before' : 'after'](dragged);
  };
  for (const type of ['dragover', 'pointermove', 'touchmove'] as const)
    document.addEventListener(type, place, { capture: true, signal });
}
