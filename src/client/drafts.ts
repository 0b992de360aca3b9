import { all, byId, quietly, show } from './dom.ts';
import { DRAFT_PREFIX } from './draft-prefix.ts';
import { unfoldAll } from './folds.ts';
import type { Page } from './page.ts';

/** A draft is what the page would post. The server lays it out again, since only it knows the markup and the files. */

type DraftValues = [name: string, value: string][];

/** Starts the script on a page that has taken the place of the first. */
type Starter = (main: HTMLElement, isReply: boolean) => Page;

const LIFETIME_MS: number = 30 * 24 * 60 * 60 * 1000;
const PAUSE_MS = 300;

export const forgetDraft = (key: string | undefined): void =>
  quietly(() => localStorage.removeItem(DRAFT_PREFIX + key));

function draftOf({ form }: Page): DraftValues {
  unfoldAll();
  return [...new FormData(form)].filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string' && entry[0] !== '_homepage',
  );
}

const only = (entries: DraftValues, pattern: RegExp): string =>
  JSON.stringify(entries.filter(([name]) => pattern.test(name)));

function readDraft(key: string): DraftValues | undefined {
  for (const name of Object.keys(localStorage)) {
    if (name.startsWith(DRAFT_PREFIX) && Date.now() - Number.parseInt(localStorage[name], 10) > LIFETIME_MS)
      localStorage.removeItem(name);
  }
  return JSON.parse(localStorage[DRAFT_PREFIX + key].replace(/^\d+/, ''));
}

let flush: (() => void) | undefined;
addEventListener('visibilitychange', () => document.hidden && flush?.());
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
    // On a reload, Firefox would fill the entries in again, and a posted page would be posted again.
    else location.replace(page.url);
  };
}

async function restore(page: Page, draft: DraftValues, start: Starter): Promise<void> {
  page.lock(true);
  try {
    const body = new FormData();
    for (const entry of draft) body.append(...entry);
    body.append('_action', 'restore');
    const reply = await fetch(page.url, { method: 'POST', body });
    const restored = new DOMParser().parseFromString(await reply.text(), 'text/html');
    const main = restored.querySelector('#ff-model')?.closest('main');
    if (!main) throw new Error(reply.statusText);
    page.main.replaceWith(main);
    tell(start(main, true), 'draft_restored');
    byId('ff-draft')?.focus();
  } catch {
    page.lock(false);
    tell(page, 'draft_unrestored', () => restore(page, draft, start));
  }
}

/** With `mustBeOwn`, a draft counts only if it was typed on a page with this page's id, and not in another tab. */
function takeDraft(page: Page, key: string, start: Starter, mustBeOwn: boolean): void {
  const draft = quietly(() => readDraft(key));
  if (!draft) return;
  const present = draftOf(page);
  const differs = (pattern: RegExp): boolean => only(draft, pattern) !== only(present, pattern);
  if (!differs(/^(?!_token|_base)/) || (mustBeOwn && differs(/^_token$/))) return;
  if (differs(/^_base$/)) tell(page, 'draft_found', () => restore(page, draft, start));
  else restore(page, draft, start);
}

/** `isReply` says that the page has just been made from the person's entries, and so has the latest of them. */
export function followDrafts(page: Page, start: Starter, isReply: boolean): void {
  const { draft: key, origin } = page.main.dataset;
  if (!key) return;
  let timer: number;
  page.onEdit.push(() => {
    // It is written again on leaving, since another tab may have replaced or cleared it meanwhile.
    flush = () => {
      quietly(() => localStorage.setItem(DRAFT_PREFIX + key, Date.now() + JSON.stringify(draftOf(page))));
    };
    clearTimeout(timer);
    timer = setTimeout(() => flush?.(), PAUSE_MS);
  });
  page.always('submit', () => {
    flush?.();
    flush = undefined;
  });

  // A page that is reached again has the entries of that time, and not what was typed since on a later one.
  addEventListener(
    'pageshow',
    ({ persisted }) => persisted && page.main.isConnected && takeDraft(page, key, start, true),
  );
  if (origin === 'stored' || (origin === 'posted' && !isReply)) takeDraft(page, key, start, origin === 'posted');
}
