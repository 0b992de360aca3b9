import type { Item } from '../../engine/item.ts';
import type { LiveModel } from '../../engine/live.ts';
import { all, byId } from '../dom.ts';
import { plainSwitch } from '../fallback.ts';
import type { Page } from '../page.ts';
import { PreviewBuilder, type Script } from './build.ts';
import { prepareJQuery } from './scripting.ts';

/** The preview is in a shadow tree, so that the page's styles and ids and its own leave each other alone. */

function copy(parts: Record<string, string>): void {
  // Unlike the clipboard API, the copy event works over plain HTTP too.
  const fill = (event: ClipboardEvent): void => {
    for (const [type, text] of Object.entries(parts)) event.clipboardData?.setData(type, text);
    event.preventDefault();
  };
  addEventListener('copy', fill);
  const isCopied = document.execCommand('copy');
  removeEventListener('copy', fill);
  const blobs = Object.entries(parts).map(([type, text]) => [type, new Blob([text], { type })]);
  if (!isCopied) navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
}

export default function startPreview(page: Page, reader: Item): void {
  const [model, scripts] = (self as unknown as { formfolderLive: [LiveModel, Script[]] }).formfolderLive;
  const host = byId('ff-preview') as HTMLElement;
  const shadow = host.attachShadow({ mode: 'open' });
  // Each answer runs in its own direction. As a style beside the preview, this stays out of what is copied.
  const directions = document.createElement('style');
  directions.textContent = '[id^=live_]{unicode-bidi:plaintext}';
  let html: string | undefined;
  let isBuilding = false;

  const update = (): void => {
    // A script may change a field, and so ask for another update.
    if (isBuilding) return;
    isBuilding = true;
    try {
      const built = new PreviewBuilder(model, scripts, page, reader).build();
      if (built.innerHTML === html) return;
      html = built.innerHTML;
      shadow.replaceChildren(built, directions);
    } finally {
      isBuilding = false;
    }
  };
  prepareJQuery(page);
  // A preview that has stopped following the answers must not be copied as if it had.
  const setPlain = plainSwitch('ff-plain-live');
  page.onEdit.push(() => {
    try {
      update();
      setPlain(false);
    } catch (error) {
      setPlain(true);
      reportError(error);
    }
  });
  update();

  for (const button of all(page.main, '[data-copy]')) {
    button.onclick = () => {
      // biome-ignore lint/performance/useDomNodeTextContent: the text as it is laid out, with its line breaks
      const text = (shadow.firstElementChild as HTMLElement).innerText;
      copy(
        button.dataset.copy === 'html' ? { 'text/plain': html ?? '' } : { 'text/html': html ?? '', 'text/plain': text },
      );
      const status = button.parentElement?.querySelector('[role=status]') as HTMLElement;
      status.textContent = status.dataset.text ?? '';
      setTimeout(() => status.replaceChildren(), 3000);
    };
  }
}
