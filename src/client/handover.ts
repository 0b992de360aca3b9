import { postAlong } from './post-along.ts';
import { handOver } from './sending.ts';

/**
 * The page after a Send clears the browser's draft. This sees to that where the Send comes from the review page, and
 * where the form's `success_url` would lead straight to another site.
 */

document.addEventListener('submit', (event) => {
  if (event.defaultPrevented) return;
  handOver(document.querySelector('main') as HTMLElement);
  postAlong(event, '_script');
});
