import type { CheckReply } from '../../engine/editor-model.ts';
import { addressOfPage } from './addresses.ts';
import { forget, remember } from './tab-memory.ts';

/** Sends the text to the server, which checks it and keeps it. Until it has, this tab keeps it, so that a reload loses nothing. */

/** Long enough to spare the server the single keys of a quick typist, and too short to be noticed. */
const PAUSE_MS = 50;
const RETRY_MS = 3000;

const SIGNED_OUT =
  'Your sign-in has ended, so your latest changes are only in this tab. Reload the page and sign in to go on with them.';
const OUT_OF_REACH =
  'The server does not answer, so your latest changes are only in this tab. Leave it open until this message goes.';

export interface CheckListener {
  /** `isCurrent` says that nothing has been typed since. */
  onReply(reply: CheckReply, isCurrent: boolean): void;
  onTrouble(message: string): void;
}

export class Checker {
  private timer?: number;
  private isAsking = false;
  /** Set while the server does not have the present text. */
  private waiting?: string;

  /** `form` has the fields that a check needs beside the text. */
  constructor(
    private readonly form: HTMLFormElement,
    private readonly listener: CheckListener,
  ) {}

  get isBehind(): boolean {
    return this.waiting !== undefined;
  }

  changed(text: string): void {
    this.waiting = text;
    remember('unkept', { text, base: `${new FormData(this.form).get('base')}` });
    this.askAfter(PAUSE_MS);
  }

  /** The page itself is being posted, with the text. */
  stop(): void {
    clearTimeout(this.timer);
    this.waiting = undefined;
  }

  private askAfter(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.ask(), delay);
  }

  /** One at a time, so that an earlier text cannot overtake a later one. */
  private async ask(): Promise<void> {
    const text = this.waiting;
    if (this.isAsking || text === undefined) return;
    this.isAsking = true;
    const body = new FormData(this.form);
    body.set('definition', text);
    const response = await fetch(addressOfPage('check'), { method: 'POST', body }).catch(() => undefined);
    const reply: CheckReply | undefined = response?.ok ? await response.json().catch(() => undefined) : undefined;
    this.isAsking = false;
    const isCurrent = this.waiting === text;
    if (reply) this.listener.onReply(reply, isCurrent);
    else this.listener.onTrouble(troubleOf(response));
    if (!isCurrent) return this.askAfter(0);
    if (reply?.hasRival) return;
    if (!reply || reply.unkept) return this.askAfter(RETRY_MS);
    this.waiting = undefined;
    forget('unkept');
  }
}

function troubleOf(response: Response | undefined): string {
  if (response?.status === 401 || response?.status === 403) return SIGNED_OUT;
  if (response?.status === 404)
    return 'You may no longer edit this form. Copy your text from here, so that it is not lost.';
  return response?.status === 413 ? 'This text is too large for the server. Undo your last change.' : OUT_OF_REACH;
}
