import { all, byId, quietly, show, unfoldAll } from './dom.ts';
import type { Page } from './page.ts';
import { turn } from './tabs.ts';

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
function turnsPage(page: Page): boolean {
  for (let item = page.around(document.activeElement); item; item = item.parent) {
    if (item.node.type === 'pages' && turn(item, 1)) return true;
  }
  return false;
}

/** Presses the button again once the uploads are in, unless one fails or the person goes on typing. */
async function pressAfterUploads(page: Page, button: HTMLButtonElement | null): Promise<void> {
  page.announce(page.say('upload_waiting'));
  button?.classList.add('is-loading');
  const typed = new Promise<boolean[]>((resolve) => page.on('input', () => resolve([false])));
  const results = await Promise.race([Promise.all(page.pending), typed]);
  button?.classList.remove('is-loading');
  if (results.every(Boolean)) setTimeout(() => button?.click());
}

export function followSending(page: Page): void {
  const { main } = page;
  let draft: string | undefined;
  const handOver = (): void => {
    const tabs = all(main, '[role=tab][aria-selected=true]').filter((tab) => tab.offsetParent);
    const handover: Handover = { draft, tabs: tabs.map((tab) => tab.id) };
    quietly(() => sessionStorage.setItem(HANDOVER, JSON.stringify(handover)));
  };
  const unlock = (): void => {
    main.inert = false;
    draft = undefined;
  };
  showConnection();
  addEventListener('pagehide', handOver);
  addEventListener('pageshow', ({ persisted }) => persisted && unlock());
  page.on('submit', (event) => {
    unfoldAll();
    const button = event.submitter as HTMLButtonElement | null;
    const isEnter = button?.name === '_enter';
    if ((isEnter && (document.activeElement?.id === 'ff-link' || turnsPage(page))) || !navigator.onLine)
      event.preventDefault();
    else if (page.pending.size) {
      event.preventDefault();
      pressAfterUploads(page, button);
    } else {
      draft = main.dataset.draft;
      handOver();
      // What was typed from here on would be lost with the page.
      main.inert = true;
      setTimeout(() => {
        main.inert = false;
      }, LOCKED_MS);
    }
  });
}
