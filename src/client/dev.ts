import { byId, quietly } from './dom.ts';

/** With `serve --dev`: shows the page anew when one of its files has changed. */

const INTERVAL_MS = 700;
const VIEW = 'formfolder-dev';

const { source = '', version } = (byId('ff-dev') as HTMLElement).dataset;

function showAgain(): void {
  quietly(() => sessionStorage.setItem(VIEW, JSON.stringify({ top: scrollY, hash: location.hash })));
  const form = byId('ff-model')?.parentElement;
  if (!form || !document.querySelector('main[data-edited],main[data-origin=posted]')) {
    location.reload();
    return;
  }
  // The server lays what was typed into the new version of the form.
  const button = Object.assign(document.createElement('button'), { name: '_action', value: 'restore', hidden: true });
  Node.prototype.appendChild.call(form, button);
  button.click();
}

async function watch(): Promise<void> {
  const reply = await fetch(source).catch(() => undefined);
  if (reply?.ok && (await reply.text()) !== version) showAgain();
  else setTimeout(watch, INTERVAL_MS);
}

const view = quietly(() => JSON.parse(sessionStorage[VIEW]) as { top: number; hash: string });
if (view) {
  sessionStorage.removeItem(VIEW);
  // Makes a reload by hand a plain one, with no question about sending again.
  history.replaceState(history.state, '');
  // The fragment names the open pages.
  if (view.hash) location.replace(view.hash);
  scrollTo(0, document.querySelector('.ff-diagnostics') ? 0 : view.top);
}
setTimeout(watch, INTERVAL_MS);
