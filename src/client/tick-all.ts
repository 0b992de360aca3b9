/** The box in the head of a list ticks all of its rows. It shows only once it works. */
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
