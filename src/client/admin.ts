import { followPopovers } from './popovers.ts';

/** Comforts of the admin pages, which all work without them. */

// A form's own script does this where there is a form.
if (!document.querySelector('#ff-model')) followPopovers();

// The box in the head of a list ticks all of its rows. It shows only once it works.
for (const all of document.querySelectorAll<HTMLInputElement>('[data-ticks]')) {
  const boxes = [...(all.form?.querySelectorAll<HTMLInputElement>(`[name="${all.dataset.ticks}"]`) ?? [])];
  all.closest('[hidden]')?.removeAttribute('hidden');
  all.form?.addEventListener('change', ({ target }) => {
    if (target === all) for (const box of boxes) box.checked = all.checked;
    const ticked = boxes.filter((box) => box.checked).length;
    all.checked = ticked === boxes.length;
    all.indeterminate = ticked > 0 && !all.checked;
  });
}

// Whoever ticks a row means the ticked ones, whatever was chosen before.
const tickedScope = document.querySelector<HTMLInputElement>('[name="scope"][value="ticked"]');
tickedScope?.form?.addEventListener('change', ({ target }) => {
  if ((target as HTMLInputElement).type === 'checkbox') tickedScope.checked = true;
});

// Whoever picks a form to copy means a copy.
document.querySelector('[name="original"]')?.addEventListener('change', () => {
  document.querySelector<HTMLInputElement>('[name="start"][value="copy"]')?.click();
});

// Next is close to Save, and a note must not be lost to the wrong one.
const remark = document.querySelector<HTMLTextAreaElement>('#note');
let isSaving = false;
remark?.form?.addEventListener('submit', () => {
  isSaving = true;
});
if (remark) {
  addEventListener('beforeunload', (event) => {
    if (remark.value.trim() && !isSaving) event.preventDefault();
  });
}
