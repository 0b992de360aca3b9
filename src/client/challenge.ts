import { solveChallenge } from 'altcha-lib';
import { deriveKey } from 'altcha-lib/algorithms/web/pbkdf2';
import { byId } from './dom.ts';
import { postAlong } from './post-along.ts';

/**
 * Solves the form's challenge while the person types. The browser does that work off the page's thread. Whenever there is
 * no solution, as over plain HTTP, the Send goes without one, and the server asks the person to confirm.
 */

/** Less than the main script keeps a page locked that is being sent. */
const PATIENCE_MS = 8000;

let solving: Promise<void> | undefined;
let proof: string | undefined;
let hasWaited = false;

async function solve(): Promise<void> {
  const address = new URL(
    Element.prototype.getAttribute.call(byId('ff-model')?.parentElement, 'action') ?? '',
    location.href,
  );
  // The rest of the query stays, since an invitation's secret is in it.
  address.search += address.search ? '&_challenge' : '_challenge';
  const challenge = await (await fetch(address)).json();
  const solution = await solveChallenge({ challenge, deriveKey });
  proof = solution ? JSON.stringify({ challenge, solution }) : undefined;
}

function start(): Promise<void> {
  solving ??= isSecureContext ? solve().catch(() => undefined) : Promise.resolve();
  return solving;
}

async function pressAgainWhenSolved(button: HTMLButtonElement): Promise<void> {
  await Promise.race([start(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  // A form ignores a press while it is still dealing with the last one.
  await new Promise((resolve) => setTimeout(resolve));
  hasWaited = true;
  button.click();
  hasWaited = false;
}

document.addEventListener('input', start);
document.addEventListener('submit', (event) => {
  const button = event.submitter as HTMLButtonElement | null;
  if (event.defaultPrevented || !button || (button.value !== 'send' && button.name !== '_enter')) return;
  if (!proof && !hasWaited) {
    event.preventDefault();
    pressAgainWhenSolved(button);
    return;
  }
  if (proof) postAlong(event, '_proof', proof);
  // A solution counts once, and Back may bring this page again.
  [solving, proof] = [undefined, undefined];
});
