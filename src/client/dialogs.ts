import { byId, closest } from './dom.ts';
import type { Page } from './page.ts';

/** Opens modals as real dialogs, which keep the focus inside. */
export function followDialogs(page: Page): void {
  page.on('click', (event) => {
    const isBackdrop = event.target instanceof HTMLDialogElement;
    const dialog = isBackdrop
      ? event.target
      : byId(closest(event, '[popovertarget]')?.getAttribute('popovertarget') ?? '');
    if (!(dialog instanceof HTMLDialogElement)) return;
    event.preventDefault();
    if (dialog.open) dialog.close();
    else dialog.showModal();
  });
}
