import type { Offered } from './chooser.ts';

/** More would only slow the page down. Typing on narrows them. */
export const MOST_SHOWN = 300;

/** The list below a searchable dropdown. The focus stays in the box, which names the entry that is marked. */
export class SuggestionList {
  private shown: Offered[] = [];
  private position = -1;

  constructor(
    private readonly input: HTMLInputElement,
    private readonly popup: HTMLElement,
    private readonly list: HTMLElement,
  ) {}

  get isOpen(): boolean {
    return !this.popup.hidden;
  }

  get marked(): Offered | undefined {
    return this.shown[this.position];
  }

  entryAt(target: Element): Offered | undefined {
    return this.shown[[...this.list.children].findIndex((line) => line.contains(target))];
  }

  open(entries: Offered[], remark: string): void {
    this.shown = entries;
    const lines = entries.map(({ option }, index) => {
      const line = Object.assign(document.createElement('li'), {
        id: `${index}-${this.list.id}`,
        textContent: option.text,
      });
      line.setAttribute('role', 'option');
      return line;
    });
    this.list.replaceChildren(...lines);
    this.list.hidden = !lines.length;
    this.list.scrollTop = 0;
    Object.assign(this.popup.lastElementChild ?? {}, { textContent: remark, hidden: !remark });
    this.popup.hidden = false;
    this.input.setAttribute('aria-expanded', `${lines.length > 0}`);
    this.mark(-1);
  }

  close(): void {
    this.shown = [];
    this.mark(-1);
    this.list.replaceChildren();
    this.popup.hidden = true;
    this.input.setAttribute('aria-expanded', 'false');
  }

  move(by: number): void {
    const { length } = this.shown;
    if (length) this.mark((Math.max(this.position, by < 0 ? 0 : -1) + by + length) % length);
  }

  mark(position: number): void {
    this.list.children[this.position]?.removeAttribute('aria-selected');
    this.position = position;
    const line = this.list.children[position];
    line?.setAttribute('aria-selected', 'true');
    line?.scrollIntoView({ block: 'nearest' });
    if (line) this.input.setAttribute('aria-activedescendant', line.id);
    else this.input.removeAttribute('aria-activedescendant');
  }
}
