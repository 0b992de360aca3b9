import { byId, quietly } from './dom.ts';
import { DRAFT_PREFIX } from './draft-prefix.ts';

/** People share computers, so Sign out takes the person's drafts of every form out of the browser. */

const signOut = byId('ff-sign-out') as HTMLElement;

function forgetDrafts(): void {
  quietly(() => {
    for (const key of Object.keys(localStorage))
      if (key.startsWith(DRAFT_PREFIX) && key.includes(`@${signOut.dataset.guest}`)) localStorage.removeItem(key);
  });
}

signOut.addEventListener('submit', () => {
  forgetDrafts();
  // The main script writes the draft once more as the page goes. These listeners come after its own.
  for (const type of ['visibilitychange', 'pagehide']) addEventListener(type, forgetDrafts);
});
