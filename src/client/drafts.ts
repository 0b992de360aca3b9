import { all, byId, quietly, show, unfoldAll } from './dom.ts';
import type { Page } from './page.ts';
import { isRevisit } from './returning.ts';

/** A draft is what the page would post. The server lays it out again, since only it knows the markup and the files. */

type Entries = [name: string, value: string][];

const PREFIX = 'formfolder:';
const LIFETIME_MS: number = 30 * 24 * 60 * 60 * 1000;
const PAUSE_MS = 300;

export const forgetDraft = (key: string | undefined): void => quietly(() => localStorage.removeItem(PREFIX + key));

function entriesOf({ form }: Page): Entries {
  unfoldAll();
  return [...new FormData(form)].filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string' && entry[0] !== '_homepage',
  );
}

const only = (entries: Entries, pattern: RegExp): string =>
  JSON.stringify(entries.filter(([name]) => pattern.test(name)));

function readDraft(key: string): Entries | undefined {
  for (const name of Object.keys(localStorage)) {
    if (name.startsWith(PREFIX) && Date.now() - Number.parseInt(localStorage[name], 10) > LIFETIME_MS)
      localStorage.removeItem(name);
  }
  return JSON.parse(localStorage[PREFIX + key].replace(/^\d+/, ''));
}

let isRestored = false;
let flush: (() => void) | undefined;
addEventListener('visibilitychange', () => flush?.());
addEventListener('pagehide', () => flush?.());

function tell(page: Page, message: string, restore?: () => void): void {
  const banner = byId('ff-draft');
  const [text, restoreButton, discardButton] = all(banner, 'p,button') as [HTMLElement, HTMLElement, HTMLElement];
  show(banner, true);
  show(restoreButton, restore);
  text.textContent = page.say(message);
  restoreButton.onclick = restore ?? null;
  discardButton.onclick = () => {
    flush = undefined;
    forgetDraft(page.main.dataset.draft);
    if (restore) show(banner, false);
    else location.reload();
  };
}

async function restore(page: Page, draft: Entries, start: (main: HTMLElement) => Page): Promise<void> {
  page.main.inert = true;
  try {
    const body = new FormData();
    for (const entry of draft) body.append(...entry);
    body.append('_action', 'restore');
    const reply = await fetch(page.url, { method: 'POST', body });
    const main = new DOMParser().parseFromString(await reply.text(), 'text/html').querySelector('main:has(#ff-model)');
    if (!main) throw new Error(reply.statusText);
    page.main.replaceWith(main);
    isRestored = true;
    tell(start(main as HTMLElement), 'draft_restored');
    byId('ff-draft')?.focus();
  } catch {
    page.main.inert = false;
    tell(page, 'draft_unrestored', () => restore(page, draft, start));
  }
}

export function followDrafts(page: Page, start: (main: HTMLElement) => Page): void {
  const { draft: key, origin } = page.main.dataset;
  if (!key) return;
  let timer: number;
  page.onEdit.push(() => {
    // It is written again on leaving, since another tab may have replaced or cleared it meanwhile.
    flush = () => {
      quietly(() => localStorage.setItem(PREFIX + key, Date.now() + JSON.stringify(entriesOf(page))));
    };
    clearTimeout(timer);
    timer = setTimeout(() => flush?.(), PAUSE_MS);
  });
  page.on('submit', () => {
    flush?.();
    flush = undefined;
  });

  // A refused page that is reached again has the entries of that time, and not what was typed since.
  const draft =
    (origin === 'stored' || (isRevisit && origin === 'posted' && !isRestored)) && quietly(() => readDraft(key));
  if (!draft) return;
  const present = entriesOf(page);
  const differs = (pattern: RegExp): boolean => only(draft, pattern) !== only(present, pattern);
  if (!differs(/^(?!_token|_base)/)) return;
  if (differs(/^_base$/)) tell(page, 'draft_found', () => restore(page, draft, start));
  else restore(page, draft, start);
}
