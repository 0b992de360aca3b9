import type { Item } from '../engine/item.ts';
import type { Messages } from '../engine/messages.ts';
import type { Field } from '../engine/model.ts';

/** What the page offers to a field's browser code. */
export interface WidgetHost<Rules = unknown> {
  item: Item<Field<Rules>>;
  /** Call after changing the field's controls from script. */
  changed(): void;
  /** Shows a message beside the field until it next changes. */
  complain(text: string): void;
  /** Those that the page carries. */
  messages: Messages;
  say(key: string, values?: Record<string, string | number>): string;
  /** Tells a screen reader. */
  announce(text: string): void;
  /** Holds back Save and Send until `work` ends, and cancels them if it gives `false`. */
  wait(work: Promise<boolean>): void;
  /** Where the page posts to. */
  url: string;
}

export type Widget<Rules = unknown> = (element: HTMLElement, host: WidgetHost<Rules>) => void;

export const part = <Part extends Element = HTMLElement>(element: ParentNode, selector: string): Part =>
  element.querySelector(selector) as Part;

/** Takes over the buttons that would otherwise ask the server for a changed page. */
export function onAction(element: HTMLElement, act: (button: HTMLButtonElement, event: MouseEvent) => void): void {
  element.addEventListener('click', (event) => {
    const button = (event.target as Element).closest<HTMLButtonElement>('[name=_action]');
    if (!button) return;
    event.preventDefault();
    act(button, event);
  });
}
