import { closest } from './dom.ts';
import { postAlong } from './post-along.ts';
import { handOver } from './sending.ts';

/**
 * The page after a Send clears the browser's draft. This sees to that where the Send comes from the review page, where
 * the form's `success_url` would lead straight to another site, and where an edit is given up.
 */

const handOverDraft = (): void => handOver(document.querySelector('main') as HTMLElement);

document.addEventListener('submit', (event) => {
  if (event.defaultPrevented) return;
  handOverDraft();
  postAlong(event, '_script');
});
document.addEventListener('click', (event) => closest(event, '#ff-cancel') && handOverDraft());
