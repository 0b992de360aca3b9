import { clockIn } from '../engine/clock.ts';
import { Item } from '../engine/item.ts';
import { say } from '../engine/messages.ts';
import type { Clone, Raw } from '../engine/model.ts';
import { gatherRaw } from '../engine/names.ts';
import type { PageModel } from '../engine/page-model.ts';
import { buildTree, type Filler, fill, itemAtPath } from '../engine/tree.ts';
import { byId, controlsOf, partOf, quietly, valuesOf } from './dom.ts';
import { usePlainForm } from './fallback.ts';
import { functions, valueTypes } from './families.ts';
import { type View, view } from './view.ts';

/** Finds the rows that the page has. Answers are fetched from their controls when they are first needed. */
const FROM_PAGE: Filler<null> = {
  child: () => null,
  rows: (clone) => Array.from(partOf(clone, 'rows')?.children ?? [], () => null),
  spare: null,
};

function rawOf(item: Item): Raw {
  const raw = gatherRaw(item.path, (name) => controlsOf(item, name).flatMap(valuesOf));
  // Without its widget, an upload keeps the chosen files in its control.
  const chosen = Array.from(controlsOf(item)[0]?.files ?? [], ({ name, size }) => ({ file: name, size }));
  return chosen.length ? { ...raw, files: [...(raw.files ?? []), ...chosen] } : raw;
}

export const readModel = (): PageModel => JSON.parse(byId('ff-model')?.textContent ?? '');

type PageListener<Type extends keyof HTMLElementEventMap> = (event: HTMLElementEventMap[Type]) => void;

/** Joins the engine's items to the page, and tells the rest of the script what a change has touched. */
export class Page {
  readonly form: HTMLFormElement = byId('ff-model')?.parentElement as HTMLFormElement;
  readonly url: string = Element.prototype.getAttribute.call(this.form, 'action') as string;
  readonly root: Item;
  /** Called for each item whose state may have changed. */
  readonly watchers: ((item: Item) => void)[] = [];
  /** Called once after each change that the person made. */
  readonly onEdit: (() => void)[] = [];
  /** Called for each item of a row that was added. */
  readonly onAdd: ((item: Item) => void)[] = [];
  /** Work that Save and Send wait for. */
  readonly pending: Set<Promise<boolean>> = new Set();
  /** The items of removed rows, whose paths now belong to others. */
  readonly gone: WeakSet<Item> = new WeakSet();
  readonly view: View = view;
  /** Opens the pages that lie between the form and an item, once a form's pages are tabs. */
  reveal?: (item: Item | undefined) => void;
  /** Goes on to the page after an item's, and says whether there was one. */
  turnFrom?: (item: Item) => boolean;
  private hasFailed = false;

  constructor(
    readonly main: HTMLElement,
    readonly model: PageModel,
  ) {
    const { root, locale, timeZone } = model;
    this.root = buildTree(
      root,
      {
        locale,
        now: clockIn(timeZone),
        valueTypes,
        functions,
        // Safari before 16.4 cannot read a pattern that looks behind. The server then checks it alone.
        matches: (pattern, text) => quietly(() => new RegExp(...pattern).test(text)) ?? true,
        fetchRaw: rawOf,
      },
      FROM_PAGE,
      null,
    );
  }

  /** After one fault, what the page shows can no longer be trusted: it becomes the plain form, and no such work runs. */
  guard<Result>(work: () => Result): Result | undefined {
    try {
      if (!this.hasFailed) return work();
    } catch (error) {
      this.hasFailed = true;
      usePlainForm(error);
    }
    return undefined;
  }

  on<Type extends keyof HTMLElementEventMap>(type: Type, listener: PageListener<Type>): void {
    this.always(type, (event) => this.guard(() => listener(event)));
  }

  /** For what keeps answers safe, and so goes on after a fault. */
  always<Type extends keyof HTMLElementEventMap>(type: Type, listener: PageListener<Type>): void {
    this.main.addEventListener(type, listener);
  }

  /** While the page is on its way, whatever was typed would be lost with it. */
  lock(isLocked: boolean): void {
    this.main.toggleAttribute('inert', isLocked);
    // Safari 15.4 has no `inert`. The style sheet stops its clicks, and this its keys.
    this.main.onkeydown = isLocked ? () => false : null;
  }

  at(path: string | undefined): Item | undefined {
    return itemAtPath(this.root, path);
  }

  /** The innermost item around an element. */
  around(target: EventTarget | null): Item | undefined {
    return this.at((target as Element | null)?.closest('[id^=item-]')?.id.slice('item-'.length));
  }

  /** Makes the items of a row that has been added to the page. */
  adoptRow(clone: Item<Clone>): Item {
    const row = fill(new Item(clone.node.row, clone.context, clone, clone.children.length), FROM_PAGE, null);
    clone.children.push(row);
    return row;
  }

  /** Reads an item's answer again, and updates what depends on it. */
  refresh(item: Item): void {
    this.update(item.change());
  }

  update(items: Iterable<Item>): void {
    this.guard(() => {
      for (const affected of items) {
        if (!this.gone.has(affected)) for (const watch of this.watchers) watch(affected);
      }
    });
  }

  changed(item: Item): void {
    this.main.toggleAttribute('data-edited', true);
    this.refresh(item);
    for (const listener of this.onEdit) listener();
  }

  say(key: string, values?: Record<string, string | number>): string {
    return say(this.model.messages, key, values);
  }

  announce(text: string): void {
    // Added and not replaced, so that one message does not cut off another.
    const line = new Text(`${text} `);
    byId('ff-status')?.append(line);
    setTimeout(() => line.remove(), 10_000);
  }
}
