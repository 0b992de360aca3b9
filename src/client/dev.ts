import { byId, quietly } from './dom.ts';

/** With `serve --dev`: shows the page anew when one of its files has changed. */

const INTERVAL_MS = 700;
const PLACE = 'formfolder-dev';

const { source = '', version } = (byId('ff-dev') as HTMLElement).dataset;

function showAgain(): void {
  quietly(() => sessionStorage.setItem(PLACE, JSON.stringify({ top: scrollY, hash: location.hash })));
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

const place = quietly(() => JSON.parse(sessionStorage[PLACE]) as { top: number; hash: string });
if (place) {
  sessionStorage.removeItem(PLACE);
  // Makes a reload by hand a plain one, with no question about sending again.
  history.replaceState(history.state, '');
  // The fragment names the open pages.
  if (place.hash) location.replace(place.hash);
  scrollTo(0, document.querySelector('.ff-diagnostics') ? 0 : place.top);
}
setTimeout(watch, INTERVAL_MS);
