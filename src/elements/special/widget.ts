import type { Widget } from '../widget.ts';
import { displacedBy } from './exclusive.ts';
import { OTHER, type SpecialChoices } from './other.ts';

/** The page reads the answer when an event reaches it, which is after the listeners here have completed it. */

type ChoiceControl = HTMLInputElement | HTMLOptionElement;

const widget: Widget<SpecialChoices> = (element, { item }) => {
  const { rules } = item.node;
  const box = element.querySelector<HTMLInputElement>('.ff-other input');
  const chosenControls = (): ChoiceControl[] => [...element.querySelectorAll<ChoiceControl>('[data-choices] :checked')];
  const chosenNow = (): string[] => chosenControls().map(({ value }) => value);
  let before = chosenNow();
  /** What the box held when another choice was made. It comes back with its own. */
  let putAside = '';

  const showBox = (isShown: boolean): void => {
    if (!box || box.closest('.ff-other')?.classList.contains('ff-without-script') !== isShown) return;
    box.closest('.ff-other')?.classList.toggle('ff-without-script', !isShown);
    [box.value, putAside] = isShown ? [putAside, ''] : ['', box.value];
  };

  element.addEventListener('input', ({ target }) => {
    if (target === box) return;
    const picked = chosenNow().find((value) => !before.includes(value));
    const displaced = picked === undefined ? [] : displacedBy(picked, chosenNow(), rules);
    for (const control of chosenControls())
      if (displaced.includes(control.value))
        Object.assign(control, { [control.matches('option') ? 'selected' : 'checked']: false });
    before = chosenNow();
    showBox(before.includes(OTHER));
  });
  element.addEventListener('click', ({ target }) => (target as Element).closest('.ff-clear') && showBox(false));
  // On a slow line, it may have been chosen before this code was there.
  if (before.includes(OTHER)) box?.closest('.ff-other')?.classList.remove('ff-without-script');
};

export default widget;
