import { Item } from '../engine/item.ts';
import type { PageModel } from '../engine/page-model.ts';
import { followConditions } from './conditions.ts';
import { byId, closest, controlsOf, partOf } from './dom.ts';
import { followDrafts, forgetDraft } from './drafts.ts';
import { Errors } from './errors.ts';
import { plainSwitch, startBundle, usePlainForm } from './fallback.ts';
import { loadFamilies } from './families.ts';
import { unfoldInBackground } from './folds.ts';
import { Page, readModel } from './page.ts';
import { followPopovers } from './popovers.ts';
import { prepareForPaper } from './printing.ts';
import { followResults } from './results.ts';
import { keepPageId, undoRefill } from './returning.ts';
import { followSending, showConnection, takeHandover } from './sending.ts';
import { view } from './view.ts';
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
    page.always(type, ({ target }) => {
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
    page.reveal?.(item);
    partOf(item, 'field')?.focus({ preventScroll: true });
    // The label, and not only the control, comes into view.
    view.bringIntoView(partOf(item) as HTMLElement, 'start');
  });
}

function startBundles(page: Page, errors: Errors): void {
  const { root, model } = page;
  const start = (name: string, ...more: unknown[]): void => {
    const address = model.bundles[name];
    if (address) startBundle(import(address), plainSwitch(`ff-plain-${name}`), (code) => code.default(page, ...more));
  };
  start('pages', errors, origin === 'saved' ? handover.tabs : []);
  start('rows', errors);
  // The preview reads answers through an item of its own. With the root, each keystroke would update the whole form.
  start('live', new Item({ ...root.node, kind: 'content', id: '_live', type: '' }, root.context, root));
}

/** A plain field has nothing to bring up to date at the start. */
const followsOthers = ({ node }: Item): boolean =>
  node.kind !== 'field' ||
  Boolean(node.offers ?? node.showsAnswers) ||
  (node.visible ?? node.formula) !== undefined ||
  typeof node.required !== 'boolean';

function start(main: HTMLElement, isReply: boolean, model: PageModel = readModel()): Page {
  const page = new Page(main, model);
  const errors = new Errors(page);
  followConditions(page);
  followResults(page);
  followEdits(page);
  followErrorLinks(page);
  followSending(page);
  page.update(page.root.all().filter(followsOthers));
  page.guard(() => {
    errors.adoptShown();
    startWidgets(page, errors);
    startBundles(page, errors);
  });
  followDrafts(page, start, isReply);
  setTimeout(unfoldInBackground, 100);
  return page;
}

async function startForm(): Promise<void> {
  followPopovers();
  const model = readModel();
  await loadFamilies(model);
  await undoRefill(main);
  keepPageId(main);
  // A handover shows that this page is the reply to a press, and not a reload, which WebKit does not report after a post.
  start(main, 'tabs' in handover, model);
  addEventListener('online', showConnection);
  addEventListener('offline', showConnection);
}

const main = document.querySelector('main') as HTMLElement;
const { origin } = main.dataset;
const handover = takeHandover();
if (origin === 'saved' || origin === 'sent') forgetDraft(handover.draft);
// A reload must not claim again that what has been typed since is saved.
if (origin === 'saved') history.replaceState(history.state, '', location.href.replace(/[?&]_saved\b/, ''));
if (parent !== window) import('./frame.ts').then((code) => code.default(view));
addEventListener('beforeprint', prepareForPaper);

// Both came with Safari 15.4, the oldest that the rest is written for. An older browser keeps the plain form.
if ('hasOwn' in Object && 'HTMLDialogElement' in window) {
  document.documentElement.classList.add('ff-script');
  if (byId('ff-model')) startForm().catch(usePlainForm);
}
