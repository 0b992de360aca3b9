import { Item } from '../engine/item.ts';
import { followConditions } from './conditions.ts';
import { followDialogs } from './dialogs.ts';
import { all, byId, closest, controlsOf, FOLDED, partOf, unfold } from './dom.ts';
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
  followRows(page, errors);
  followEdits(page);
  followErrorLinks(page);
  followDialogs(page);
  followSending(page);
  page.update(page.root.all().filter(followsOthers));
  errors.adoptShown();
  startWidgets(page, errors);
  startPreview(page);
  followDrafts(page, start);
  setTimeout(unfoldInBackground, 100);
  return page;
}

const isReturn: boolean =
  (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined)?.type === 'back_forward';

/**
 * Going back, a browser may fetch the page anew and lay the old entries over it. They must then count as the old
 * page's, or a second Send would be a second submission, and a Save would undo what others have saved since.
 */
function keepIdentity(): void {
  const inputs = all<HTMLInputElement>(main, '[name=_token],[name=_base]');
  if (isReturn) for (const [index, input] of inputs.entries()) input.value = history.state?.[index] ?? input.value;
  // Replacing the state of a posted page would make its reload a plain GET, and lose the entries.
  if (origin !== 'posted')
    history.replaceState(
      inputs.map((input) => input.value),
      '',
    );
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
  keepIdentity();
  const page = start(main);
  if (origin === 'saved') for (const id of handover.tabs ?? []) reveal(page.at(id.slice('tab-'.length)));
  addEventListener('online', showConnection);
  addEventListener('offline', showConnection);
  // Going back, a browser may fill the controls in again after this script has read them.
  addEventListener('pageshow', () => {
    if (!isReturn || !main.isConnected) return;
    for (const item of page.root.all()) item.raw = undefined;
    page.refresh(page.root);
  });
}
