import type { Item } from '../engine/item.ts';
import { keyAt } from '../engine/messages.ts';
import { isField } from '../engine/tree.ts';
import { all, closest, controlsOf, partOf, show } from './dom.ts';
import type { Page } from './page.ts';

/** Shows a field's error when the person leaves it, and takes it away as soon as it is mended. */
export class Errors {
  /** The items that show an error now. */
  readonly flagged: Set<Item> = new Set();
  onChange?: () => void;

  constructor(private readonly page: Page) {
    let isPressed = false;
    const left = new Set<Item>();
    // A rule may break by a change to another field, and is then checked on leaving that one.
    page.watchers.push((item) => {
      if (isField(item) && item.node.rule && page.main.dataset.edited !== undefined && item.reading.value !== undefined)
        left.add(item);
    });
    const checkLeft = (): void => {
      for (const item of left) {
        const isStillThere = partOf(item)?.contains(document.activeElement);
        if (!isStillThere && !page.gone.has(item) && !this.flagged.has(item)) this.check(item);
      }
      left.clear();
    };
    const release = (): void => {
      isPressed = false;
      setTimeout(checkLeft);
    };
    // An error that appeared between press and release would move the button from under the pointer.
    page.on('mousedown', () => {
      isPressed = true;
    });
    for (const type of ['mouseup', 'dragend'] as const) page.on(type, release);
    // The open list of a dropdown keeps the release to itself. A text field's change comes in the middle of a click.
    page.on('change', (event) => closest(event, 'select') && release());
    page.on('keydown', () => {
      isPressed = false;
    });
    page.on('focusout', ({ target }) => {
      const item = page.around(target);
      if (item?.node.kind === 'field' && !page.pending.size) left.add(item);
      if (!isPressed) release();
    });
  }

  /** Call once the page is up to date: the server's messages stay until their fields change. */
  adoptShown(): void {
    for (const message of all(this.page.main, '.ff-error:not([hidden])')) {
      const item = this.page.around(message);
      if (item) this.flagged.add(item);
    }
    this.page.watchers.push((item) => this.flagged.has(item) && this.check(item));
  }

  set(item: Item, text: string): void {
    const message = partOf(item, 'error');
    if (!message || message.textContent === text) return;
    message.textContent = text;
    show(message, text);
    document.querySelector(`[href="#field-${item.path}"]`)?.classList.toggle('ff-mended', !text);
    for (const control of controlsOf(item)) control.ariaInvalid = text ? 'true' : null;
    if (text) {
      this.flagged.add(item);
      this.page.announce(`${partOf(item, 'label')?.textContent}: ${text}`);
    } else this.flagged.delete(item);
    this.onChange?.();
  }

  check(item: Item): void {
    const { problem } = item;
    this.set(item, problem ? this.page.say(keyAt(item, problem.code), problem) : '');
  }
}
