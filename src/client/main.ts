import { Item } from '../engine/item.ts';
import { followConditions } from './conditions.ts';
import { followDialogs } from './dialogs.ts';
import { byId, closest, controlsOf, FOLDED, partOf, unfold } from './dom.ts';
import { followDrafts, forgetDraft } from './drafts.ts';
import { Errors } from './errors.ts';
import { Page } from './page.ts';
import { loadPluginElements } from './plugin-elements.ts';
import { followResults } from './results.ts';
import { isRevisit, keepIdentity, undoRefill } from './returning.ts';
import { followSending, showConnection, takeHandover } from './sending.ts';
import { followTabs, reveal } from './tabs.ts';
import { startWidgets } from './widgets.ts';

function followEdits(page: Page): void {
  page.on('click', (event) => {
    const item = page.around(closest(event, '.ff-clear'));
    if (!item) return;
    event.preventDefault();
    for (const control of controlsOf(item)) control.checked = false;
    partOf(item, 'field')?.focus();
    page.changed(item);
  });
  for (const type of ['input', 'change'] as const) {
    page.on(type, ({ target }) => {
      const item = page.around(target);
      if (item?.node.kind === 'field') page.changed(item);
    });
  }
}

function followErrorLinks(page: Page): void {
  page.on('click', (event) => {
    const item = page.at(closest(event, 'a[href^="#field-"]')?.getAttribute('href')?.slice('#field-'.length));
    if (!item) return;
    event.preventDefault();
    reveal(item);
    partOf(item, 'field')?.focus({ preventScroll: true });
    // The label, and not only the control, comes into view.
    partOf(item)?.scrollIntoView();
  });
}

/** Until this has loaded, the buttons of a clone work as they do without scripts. */
async function startRows(page: Page, errors: Errors): Promise<void> {
  if (page.model.rows) (await import(page.model.rows)).default(page, errors);
}

async function startPreview(page: Page): Promise<void> {
  const { root, model } = page;
  // Were the root itself to read the answers, every keystroke would touch the whole form.
  const reader = new Item({ ...root.node, kind: 'content', id: '_live', type: '' }, root.context, root);
  if (model.preview) (await import(model.preview)).default(page, reader);
}

/** One group at a time, so that nobody waits for it. */
function unfoldInBackground(): void {
  const folded = document.querySelector(FOLDED);
  unfold(folded?.parentElement);
  if (folded?.isConnected === false) setTimeout(unfoldInBackground);
}

/** A plain field has nothing to bring up to date at the start. */
const followsOthers = ({ node }: Item): boolean =>
  node.kind !== 'field' ||
  Boolean(node.offers) ||
  (node.visible ?? node.formula) !== undefined ||
  typeof node.required !== 'boolean';

function start(main: HTMLElement): Page {
  const page = new Page(main);
  const errors = new Errors(page);
  followConditions(page);
  followResults(page);
  followTabs(page, errors);
  followEdits(page);
  followErrorLinks(page);
  followDialogs(page);
  followSending(page);
  page.update(page.root.all().filter(followsOthers));
  errors.adoptShown();
  startWidgets(page, errors);
  startRows(page, errors);
  startPreview(page);
  if (origin === 'saved' || isRevisit) for (const id of handover.tabs ?? []) reveal(page.at(id.slice('tab-'.length)));
  followDrafts(page, start);
  setTimeout(unfoldInBackground, 100);
  return page;
}

const main = document.querySelector('main') as HTMLElement;
const { origin } = main.dataset;
const handover = takeHandover();
document.documentElement.classList.add('ff-script');
if (origin === 'saved' || origin === 'sent') forgetDraft(handover.draft);
// A reload must not claim again that what has been typed since is saved.
if (origin === 'saved') history.replaceState(history.state, '', location.href.replace(/[?&]_saved\b/, ''));

if (byId('ff-model')) {
  await loadPluginElements();
  await undoRefill(main);
  keepIdentity(main);
  start(main);
  addEventListener('online', showConnection);
  addEventListener('offline', showConnection);
}
