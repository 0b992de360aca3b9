import { byId, closest } from './dom.ts';
import { plainSwitch, startBundle } from './fallback.ts';
import { view } from './view.ts';

/**
 * Opens tips and calendars beside their buttons, and keeps them on the screen. CSS could do that with
 * `position-try-fallbacks`, but WebKit 26 freezes when an element that has them is hidden.
 */

const GAP = 6;

let button: HTMLElement;
let popover: HTMLElement | undefined;

const between = (least: number, wanted: number, most: number): number => Math.max(least, Math.min(wanted, most));

function place(top: number, bottom: number): void {
  const { offsetWidth: width, offsetHeight: height, style } = popover as HTMLElement;
  const anchor = button.getBoundingClientRect();
  const lowest = bottom - height - GAP;
  const [above, below] = [anchor.top - height - GAP, anchor.bottom + GAP];
  const beside = below > lowest && above > top ? above : below;
  const rightmost = document.documentElement.clientWidth - width - GAP;
  const isModal = popover instanceof HTMLDialogElement;
  const y = between(top + GAP, isModal ? (top + lowest) / 2 : beside, lowest);
  // On the narrowest phones, a calendar has no room for a gap.
  const x = between(0, Math.max(GAP, (anchor.left + anchor.right - width) / 2), rightmost);
  style.margin = isModal ? `${y}px auto auto` : `${y}px auto auto ${x}px`;
}

const update = (): unknown => popover && view.findRoom(popover, place, button);

/** It reports after a popover has been laid out, and before it is painted. */
const sizes: ResizeObserver = new ResizeObserver(update);

function followClick(event: Event): void {
  const pressed = closest(event, '[popovertarget]');
  // A click on a modal's backdrop has the modal itself as its target.
  const target = pressed ? byId(pressed.getAttribute('popovertarget') as string) : (event.target as HTMLElement);
  if (pressed && target?.matches('.ff-tip,.ff-modal,.ff-calendar') && !target.contains(pressed)) {
    [button, popover] = [pressed, target];
    // Opening may move the focus, and the browser would scroll to wherever the popover was before.
    update();
    sizes.observe(popover);
    // An error that appears further up moves the button.
    sizes.observe(document.body);
  }
  if (!(target instanceof HTMLDialogElement)) return;
  // As a real dialog, a modal keeps the focus inside.
  event.preventDefault();
  if (target.open) target.close();
  else target.showModal();
}

export function followPopovers(): void {
  addEventListener('scroll', update, true);
  addEventListener('resize', update);
  addEventListener('click', followClick, true);
  // Safari before 17. The markup is searched as text, since popovers may wait in a row's template or a folded group.
  if (!document.body.showPopover && document.body.innerHTML.includes('popover'))
    startBundle(import('@oddbird/popover-polyfill'), plainSwitch('ff-plain-popovers'));
}
