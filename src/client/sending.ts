import { all, byId, quietly, show, unfoldAll } from './dom.ts';
import type { Page } from './page.ts';
import { turn } from './tabs.ts';

/** What a page leaves for the one that its Save or Send leads to. */
export interface Handover {
  draft?: string;
  /** The ids of the open tabs. */
  tabs?: string[];
}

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

export function followSending(page: Page): void {
  showConnection();
  page.on('submit', async (event) => {
    unfoldAll();
    const button = event.submitter as HTMLButtonElement | null;
    const isEnter = button?.name === '_enter';
    if ((isEnter && (document.activeElement?.id === 'ff-link' || turnsPage(page))) || !navigator.onLine)
      event.preventDefault();
    else if (page.pending.size) {
      event.preventDefault();
      page.announce(page.say('upload_waiting'));
      button?.classList.add('is-loading');
      const results = await Promise.all(page.pending);
      button?.classList.remove('is-loading');
      if (results.every(Boolean)) setTimeout(() => button?.click());
    } else {
      const tabs = all(page.main, '[role=tab][aria-selected=true]').filter((tab) => tab.offsetParent);
      const handover: Handover = { draft: page.main.dataset.draft, tabs: tabs.map((tab) => tab.id) };
      quietly(() => sessionStorage.setItem(HANDOVER, JSON.stringify(handover)));
    }
  });
}
