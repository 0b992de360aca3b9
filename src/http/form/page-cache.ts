import { createHash } from 'node:crypto';
import type { Form } from '../../definition/form.ts';
import { type Encoding, OpenEnded } from '../reply/compression.ts';
import { newPageId } from './visit.ts';

/** A rendered page, into which each visitor's token is put. */
export class CachedPage {
  readonly hash: string;
  private readonly start: OpenEnded;
  private readonly ending: string;
  private readonly hasToken: boolean;

  constructor(
    readonly key: string,
    html: string,
    token: string,
  ) {
    const at = html.lastIndexOf(token);
    // A site's own template may have left the token out.
    this.hasToken = at >= 0;
    const start = this.hasToken ? html.slice(0, at) : html;
    this.start = new OpenEnded(Buffer.from(start));
    this.ending = this.hasToken ? html.slice(at + token.length) : '\n';
    this.hash = createHash('sha256').update(start).update(this.ending).digest('base64url').slice(0, 16);
  }

  /** Says which encoding it could use. */
  body(wanted: Encoding): [Buffer, Encoding] {
    const ending = Buffer.from((this.hasToken ? newPageId() : '') + this.ending);
    const encoding = ending.length > OpenEnded.LONGEST_ENDING ? 'identity' : wanted;
    return [this.start.end(ending, encoding), encoding];
  }
}

/** A form may be served at several addresses, and a pattern in `routes` gives it any number. */
const PAGES_A_FORM = 4;

const pages: WeakMap<Form, Map<string, CachedPage>> = new WeakMap();

export function cachedPage(form: Form, url: string, key: string): CachedPage | undefined {
  const page = pages.get(form)?.get(url);
  return page?.key === key ? page : undefined;
}

export function keepPage(form: Form, url: string, page: CachedPage): CachedPage {
  const known = pages.get(form) ?? new Map<string, CachedPage>();
  pages.set(form, known.set(url, page));
  if (known.size > PAGES_A_FORM) known.delete(known.keys().next().value as string);
  return page;
}
