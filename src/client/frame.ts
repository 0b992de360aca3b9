import type { FrameMessage, Greeting } from './frame-message.ts';
import type { Placer, View } from './view.ts';

/**
 * What a page needs in a frame. The frame may be far taller than the screen, and it is the page around it that
 * scrolls. That page may have `embed.js`, or nothing of ours.
 */

/** The room above what is brought into view, and around a popover. */
const MARGIN = 16;
/** How much of a tall element must show for it to count as seen. */
const FIRST_LINES = 120;
/** Time for the page around to scroll, and for WebKit to follow the focus. */
const SETTLING_MS = 150;

const { classList } = document.documentElement;
/** Covers the frame's window, which the page itself may not fill. */
const windowArea = Object.assign(document.createElement('div'), { className: 'ff-window' });
let popoverHeight = 0;
let headerHeight = 0;

function tellHost(look?: number): void {
  const height = Math.ceil(Math.max(document.body.getBoundingClientRect().height, popoverHeight));
  const message: FrameMessage = { formfolder: { height, look, isGreeted: classList.contains('ff-embedded') } };
  // Only sites in `frameAncestors` can be the parent, and they learn no more than a height.
  parent.postMessage(message, '*');
}

/** The part of an element that is on the screen. Nothing else tells a frame that of another site's page. */
const seenPartOf = (element: Element): Promise<DOMRectReadOnly> =>
  new Promise((resolve) => {
    const observer = new IntersectionObserver(([entry]) => {
      observer.disconnect();
      resolve((entry as IntersectionObserverEntry).intersectionRect);
    });
    observer.observe(element);
  });

async function isStartSeen(element: HTMLElement): Promise<boolean> {
  const seen = await seenPartOf(element);
  const { top, height } = element.getBoundingClientRect();
  // Only the frame's window shows where the host's header is.
  const { top: edge } = await seenPartOf(windowArea);
  const isUnderHeader = edge > 0 && top < edge + headerHeight;
  return !isUnderHeader && seen.top < top + 1 && seen.height > Math.min(height, FIRST_LINES) - 1;
}

const settle = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, SETTLING_MS));

/** WebKit scrolls another site's page only for a text field that gets the focus. A read-only one opens no keyboard. */
async function lureWebKit(element: HTMLElement): Promise<void> {
  const focused = document.activeElement as HTMLElement | null;
  const lure = Object.assign(document.createElement('input'), { readOnly: true, className: 'ff-lure' });
  lure.style.top = `${element.getBoundingClientRect().top + scrollY}px`;
  document.body.append(lure);
  lure.focus();
  await settle();
  if (document.activeElement === lure) focused?.focus({ preventScroll: true });
  lure.remove();
}

async function bringIntoView(element: HTMLElement): Promise<void> {
  // A change of height may scroll the page around, so that comes first.
  tellHost();
  await settle();
  if (await isStartSeen(element)) return;
  if (classList.contains('ff-embedded')) return tellHost(element.getBoundingClientRect().top + scrollY - MARGIN);
  element.scrollIntoView();
  await settle();
  if (!(await isStartSeen(element))) await lureWebKit(element);
}

async function findRoom(popover: HTMLElement, place: Placer, button: HTMLElement): Promise<void> {
  const fit = (top: number, bottom: number): void => {
    popover.style.setProperty('--ff-room', `${bottom - top}px`);
    place(top, bottom);
  };
  popoverHeight = popover.scrollHeight + MARGIN;
  tellHost();
  // Before it opens and takes the focus, there is no time to measure. The button that was just pressed is on the screen.
  const { top: guess } = button.getBoundingClientRect();
  if (!popover.scrollHeight) return fit(guess - FIRST_LINES, guess);
  const { top, bottom, height } = await seenPartOf(windowArea);
  // Where the frame's top is out of sight, it runs on under the host's header.
  if (height) fit(top && top + headerHeight, bottom);
}

/** Browsers ignore `autofocus` in a frame from another site. */
function showNotice(): void {
  const isFromOwnPage = document.referrer.startsWith(`${location.origin}/`);
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  // A frame that has only been loaded along with its host must not pull the reader to itself.
  if (!isFromOwnPage || arrival?.type === 'back_forward') return;
  const target = document.querySelector<HTMLElement>('[autofocus]');
  target?.focus({ preventScroll: true });
  if (target) bringIntoView(target);
  else if (!document.querySelector('#ff-model')) bringIntoView(document.body);
}

export default function followFrame(view: View): void {
  document.body.append(windowArea);
  Object.assign(view, { bringIntoView, findRoom });
  addEventListener('message', ({ source, data }: MessageEvent<Partial<Greeting> | null>) => {
    if (source !== parent || !data?.formfolderHost) return;
    headerHeight = data.formfolderHost.headerHeight;
    classList.add('ff-embedded');
    tellHost();
  });
  addEventListener('pageshow', () => tellHost());
  new ResizeObserver(() => tellHost()).observe(document.body);
  tellHost();
  showNotice();
  // On a slow line, a popover may be open already, placed as if all of the frame were on the screen.
  dispatchEvent(new Event('resize'));
}
