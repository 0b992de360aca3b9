import type { FrameMessage, Greeting } from './frame-message.ts';

/** Runs in another site's page, and fits each `<iframe data-formfolder>` to the form inside it. */

const FRAMES = 'iframe[data-formfolder]';
const { origin } = new URL((document.currentScript as HTMLScriptElement).src);

const frames = (): HTMLIFrameElement[] => [...document.querySelectorAll<HTMLIFrameElement>(FRAMES)];

function greet(frame: HTMLIFrameElement): void {
  const headerHeight = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;
  const greeting: Greeting = { formfolderHost: { headerHeight } };
  frame.contentWindow?.postMessage(greeting, '*');
}

/** Scrolling the frame itself also works inside a box that scrolls, and keeps to the page's `scroll-padding`. */
function lookAt(frame: HTMLIFrameElement, top: number): void {
  const { scrollMarginTop } = frame.style;
  frame.style.scrollMarginTop = `${-top}px`;
  frame.scrollIntoView();
  frame.style.scrollMarginTop = scrollMarginTop;
}

addEventListener('message', (event: MessageEvent<Partial<FrameMessage> | null>) => {
  const frame = frames().find(({ contentWindow }) => contentWindow === event.source);
  const news = event.data?.formfolder;
  if (!frame || !news || event.origin !== origin) return;
  if (!news.isGreeted) greet(frame);
  frame.style.boxSizing = 'content-box';
  frame.style.height = `${news.height}px`;
  if (news.look !== undefined) lookAt(frame, news.look);
});

// A frame may have spoken before this script was there to listen.
for (const frame of frames()) greet(frame);
