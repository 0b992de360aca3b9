import { all, byId, quietly, show } from './dom.ts';
import { unfoldAll } from './folds.ts';
import type { Page } from './page.ts';

/** What a page leaves for the next one. */
export interface Handover {
  draft?: string;
  /** The ids of the open tabs. */
  tabs?: string[];
}

/** A request that the person stops gives no sign of it, so the page does not stay locked for good. */
const LOCKED_MS = 10_000;
const HANDOVER = 'formfolder';

export function takeHandover(): Handover {
  const handover = quietly(() => JSON.parse(sessionStorage[HANDOVER]));
  quietly(() => sessionStorage.removeItem(HANDOVER));
  return handover ?? {};
}

export const showConnection = (): void => show(byId('ff-offline'), !navigator.onLine);

/** Enter goes to the next page while there is one, and only then sends. */
function turnsPage(page: Page): boolean | undefined {
  const item = page.around(document.activeElement);
  return item && page.guard(() => page.turnFrom?.(item));
}

/** Presses the button again once the uploads are in, unless one fails or the person goes on typing. */
async function pressAfterUploads(page: Page, button: HTMLButtonElement | null): Promise<void> {
  page.announce(page.say('upload_waiting'));
  button?.classList.add('is-loading');
  const typed = new Promise<boolean[]>((resolve) => page.always('input', () => resolve([false])));
  const results = await Promise.race([Promise.all(page.pending), typed]);
  button?.classList.remove('is-loading');
  if (results.every(Boolean)) setTimeout(() => button?.click());
}

export function handOver(main: HTMLElement): void {
  const tabs = all(main, '[role=tab][aria-selected=true]').filter((tab) => tab.offsetParent);
  const handover: Handover = { draft: main.dataset.draft, tabs: tabs.map((tab) => tab.id) };
  quietly(() => sessionStorage.setItem(HANDOVER, JSON.stringify(handover)));
}

export function followSending(page: Page): void {
  const unlock = (): void => page.lock(false);
  showConnection();
  addEventListener('pageshow', ({ persisted }) => persisted && unlock());
  page.always('submit', (event) => {
    unfoldAll();
    const button = event.submitter as HTMLButtonElement | null;
    const isEnter = button?.name === '_enter';
    if ((isEnter && (document.activeElement?.id === 'ff-link' || turnsPage(page))) || !navigator.onLine)
      event.preventDefault();
    else if (page.pending.size) {
      event.preventDefault();
      pressAfterUploads(page, button);
    } else {
      handOver(page.main);
      page.lock(true);
      setTimeout(unlock, LOCKED_MS);
    }
  });
}
