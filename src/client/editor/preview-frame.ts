import { all } from '../dom.ts';
import { addressOfPage } from './addresses.ts';
import { newElement } from './new-element.ts';
import type { TestAnswer } from './tab-memory.ts';

/**
 * The frame with the form. Each new page loads in a new frame, which leaves no step in the browser's history and shows
 * no empty page in between.
 */

export interface PreviewWish {
  view?: 'form' | 'sent';
  language?: string;
  /** In place of those that the page has. */
  answers?: TestAnswer[];
}

export interface PreviewListener {
  /** Someone has clicked or tabbed to the element with these ids. */
  onPick(ids: string[]): void;
  /** A page has come, also by one of the form's own buttons. */
  onPage(view: 'form' | 'sent', language: string | null): void;
  /** The earlier page stays. `cause` is what the server has said, if anything. */
  onFailure(cause: string): void;
}

const ITEM = '[id^=item-]';
/** Bulma has its columns side by side from 769 px on. */
const WIDTHS: Record<string, number> = { phone: 360, desktop: 800 };
const MARK_STYLE = '.ff-present-element{outline:2px dashed #2750b4;outline-offset:-3px;border-radius:8px}';

const pathOfItem = ({ id }: Element): string => id.slice('item-'.length).replace(/\[\d+\]|\.COL\d+(?=\.|$)/g, '');

/** A field's name may hide any property of its form. */
const formIn = (page: Document | null): HTMLFormElement | undefined =>
  page?.querySelector<HTMLInputElement>('[name=_token]')?.form ?? undefined;

export class PreviewFrame {
  private frame: HTMLIFrameElement;
  private isLoading = false;
  /** What is to be loaded once the present load has ended. */
  private next?: PreviewWish;
  /** The path of the element that the cursor is in. */
  private present = '';
  private width = 'desktop';
  private count = 0;
  /** The test answers whose field is gone, perhaps only while its id is being retyped. */
  private homeless: TestAnswer[] = [];
  /** Someone has typed into the page since its answers were sent. */
  private isAhead = false;

  constructor(
    private readonly stage: HTMLElement,
    private readonly listener: PreviewListener,
  ) {
    this.frame = stage.firstElementChild as HTMLIFrameElement;
    this.frame.onload = () => this.adopt();
    if (this.page?.readyState === 'complete') this.adopt();
    new ResizeObserver(() => this.fit()).observe(stage);
  }

  private get page(): Document | null {
    return this.frame.contentDocument;
  }

  private get view(): 'form' | 'sent' {
    return this.page?.querySelector('#ff-after-send') ? 'sent' : 'form';
  }

  private get language(): string | null {
    const form = formIn(this.page);
    const action = form ? Element.prototype.getAttribute.call(form, 'action') : '';
    return new URLSearchParams(action?.split('?')[1]).get('_lang');
  }

  get answers(): TestAnswer[] {
    const form = formIn(this.page);
    const shown = [...(form ? new FormData(form) : [])].filter(
      (entry): entry is TestAnswer => typeof entry[1] === 'string' && !/^_(enter|reviewed|homepage)$/.test(entry[0]),
    );
    return [...shown, ...this.homeless];
  }

  setWidth(width: string): void {
    this.width = width;
    this.fit();
  }

  /** Marks an element and brings it into view. One on a page that is not open needs the server to open that. */
  point(path: string, mayReload: boolean): void {
    if (path === this.present) return;
    this.present = path;
    const item = this.mark();
    // What a condition hides has the attribute, and a closed page has not.
    if (mayReload && item && !item.offsetParent && !item.closest('[hidden]')) this.reload();
  }

  reload(wish: PreviewWish = {}): void {
    if (this.isLoading) {
      this.next = { ...this.next, ...wish };
      return;
    }
    [this.isLoading, this.isAhead] = [true, false];
    const answers = wish.answers ?? this.answers;
    const frame = newElement('iframe', { name: `preview-${++this.count}`, title: this.frame.title });
    this.stage.append(frame);
    const request = this.requestFor({ ...wish, answers }, frame.name);
    document.body.append(request);
    HTMLFormElement.prototype.submit.call(request);
    frame.onload = () => {
      // Firefox reports the empty page that a frame begins with.
      if (frame.contentDocument?.URL === 'about:blank') return;
      Element.prototype.remove.call(request);
      if (this.isAhead && !wish.answers) {
        frame.remove();
        this.next = { ...wish, ...this.next };
      } else this.swap(frame, answers, wish.view === undefined || wish.view === this.view);
      const { next } = this;
      [this.isLoading, this.next] = [false, undefined];
      if (next) this.reload(next);
    };
  }

  private requestFor(
    { view = this.view, language = this.language ?? undefined, answers = [] }: PreviewWish,
    target: string,
  ): HTMLFormElement {
    const entries = [
      ...answers,
      ['_action', 'restore'],
      ['_show', this.present],
      ...(view === 'sent' ? [['_view', view]] : []),
      ...(answers.length && this.page?.querySelector('#ff-notice.is-danger') ? [['_problems', '']] : []),
    ];
    const inputs = entries.map(([name, value]) => newElement('input', { type: 'hidden', name, value }));
    // The fragment names the open pages, and would win over the page of the present element.
    const fragment = this.present || !this.page ? '' : this.page.location.hash;
    const action = `${addressOfPage('preview')}${language ? `?_lang=${encodeURIComponent(language)}` : ''}${fragment}`;
    return newElement(
      'form',
      { method: 'post', enctype: 'multipart/form-data', hidden: true, action, target },
      ...inputs,
    );
  }

  private swap(frame: HTMLIFrameElement, sent: TestAnswer[], keepsPlace: boolean): void {
    // An error page has no form, and the test answers would be lost with the old one.
    const isUsable = formIn(frame.contentDocument) !== undefined || !formIn(this.page);
    if (isUsable) {
      const top = keepsPlace && this.page ? this.page.documentElement.scrollTop : 0;
      const earlier = this.frame;
      this.frame = frame;
      frame.onload = () => this.adopt();
      this.homeless = sent.filter(
        ([name, value]) => value && /^(?!_)|^_file\./.test(name) && !this.page?.getElementsByName(name).length,
      );
      this.adopt(top);
      earlier.remove();
    } else {
      this.listener.onFailure(frame.contentDocument?.querySelector('main p')?.textContent ?? '');
      this.listener.onPage(this.view, this.language);
      frame.remove();
    }
  }

  private adopt(top?: number): void {
    const { page } = this;
    if (!page?.querySelector('main')) return;
    page.head.append(newElement('style', {}, MARK_STYLE));
    for (const type of ['click', 'focusin'])
      page.addEventListener(type, (event) => this.onReach(event.target as Element), true);
    page.addEventListener('input', () => {
      this.isAhead = true;
    });
    for (const letter of all<HTMLIFrameElement>(page, '.ff-letter iframe'))
      letter.style.height = `${Math.ceil(letter.contentDocument?.documentElement.offsetHeight ?? 400)}px`;
    if (top !== undefined) {
      page.documentElement.scrollTop = top;
      this.mark();
    }
    this.listener.onPage(this.view, this.language);
  }

  private onReach(target: Element): void {
    // A link must not lead the frame away from the test answers.
    target.closest('a[href]:not([href^="#"])')?.setAttribute('target', '_blank');
    // These lead to other pages, and the cursor must not lead back to this one.
    const turns = target.closest('[role=tab],[data-step],.ff-turns,a[href^="#"]');
    const item = turns ? null : target.closest(ITEM);
    this.present = item ? pathOfItem(item) : '';
    this.mark(false);
    if (item) this.listener.onPick(this.present.split('.'));
  }

  private mark(scrolls = true): HTMLElement | undefined {
    const { page, present } = this;
    for (const marked of all(page, '.ff-present-element')) marked.classList.remove('ff-present-element');
    const item = present ? all(page, ITEM).find((each) => pathOfItem(each) === present) : undefined;
    item?.classList.add('ff-present-element');
    if (!scrolls || !page || !item?.offsetParent) return item;
    // `scrollIntoView` would scroll the editor's page too.
    const [{ top, bottom }, { clientHeight }] = [item.getBoundingClientRect(), page.documentElement];
    if (top < 0 || Math.min(bottom, top + clientHeight / 2) > clientHeight)
      page.documentElement.scrollTop += top - clientHeight / 4;
    return item;
  }

  /** A pane that is narrower than the chosen width shows the page smaller. */
  private fit(): void {
    const { clientWidth, style } = this.stage;
    const width = this.width === 'phone' ? (WIDTHS.phone as number) : Math.max(WIDTHS.desktop as number, clientWidth);
    style.setProperty('--ff-frame-width', `${width}px`);
    style.setProperty('--ff-frame-scale', `${Math.min(1, clientWidth / width) || 1}`);
  }
}
