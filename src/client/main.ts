import { Item } from '../engine/item.ts';
import { followConditions } from './conditions.ts';
import { followCopyAndPrint } from './copy-and-print.ts';
import { followDialogs } from './dialogs.ts';
import { byId, closest, partOf } from './dom.ts';
import { followDrafts, forgetDraft } from './drafts.ts';
import { Errors } from './errors.ts';
import { Page } from './page.ts';
import { loadPluginElements } from './plugin-elements.ts';
import { followResults } from './results.ts';
import { followRows } from './rows.ts';
import { followSending, showConnection, takeHandover } from './sending.ts';
import { followTabs, reveal } from './tabs.ts';
import { startWidgets } from './widgets.ts';

function followEdits(page: Page): void {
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

async function startPreview(page: Page): Promise<void> {
  const { root, model } = page;
  // Were the root itself to read the answers, every keystroke would touch the whole form.
  const reader = new Item({ ...root.node, kind: 'content', id: '_live', type: '' }, root.context, root);
  if (model.preview) (await import(model.preview)).default(page, reader);
}

function start(main: HTMLElement): Page {
  const page = new Page(main);
  const errors = new Errors(page);
  followConditions(page);
  followResults(page);
  followTabs(page, errors);
  followRows(page, errors);
  followEdits(page);
  followErrorLinks(page);
  followDialogs(page);
  followSending(page);
  page.refresh(page.root);
  errors.adoptShown();
  startWidgets(page, errors);
  startPreview(page);
  followDrafts(page, start);
  return page;
}

const main = document.querySelector('main') as HTMLElement;
const { origin } = main.dataset;
const handover = takeHandover();
followCopyAndPrint();
document.documentElement.classList.add('ff-script');
if (origin === 'saved' || origin === 'sent') forgetDraft(handover.draft);
// A reload must not claim again that what has been typed since is saved.
if (origin === 'saved') history.replaceState(null, '', location.href.replace(/[?&]_saved\b/, ''));

if (byId('ff-model')) {
  await loadPluginElements();
  const page = start(main);
  if (origin === 'saved') for (const id of handover.tabs ?? []) reveal(page.at(id.slice('tab-'.length)));
  addEventListener('online', showConnection);
  addEventListener('offline', showConnection);
  // Going back, a browser may fill the controls in again after this script has read them.
  addEventListener('pageshow', () => {
    const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    if (navigation?.type !== 'back_forward' || !main.isConnected) return;
    for (const item of page.root.all()) item.raw = undefined;
    page.refresh(page.root);
  });
}
