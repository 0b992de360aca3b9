import { byId, closest } from './dom.ts';

// Its buttons show only once they work.
document.documentElement.classList.add('ff-can-copy');

addEventListener('click', async (event) => {
  if (closest(event, '[data-print]')) print();
  const button = closest(event, '[data-copied]');
  if (!button) return;
  const link = byId(button.dataset.copies ?? 'ff-link') as HTMLInputElement;
  link.select();
  // Over plain HTTP there is no clipboard API.
  if (!document.execCommand('copy')) await navigator.clipboard.writeText(link.value);
  button.textContent = button.dataset.copied ?? '';
  button.focus();
});
