import type { Request, Response } from 'express';
import { encodePath, type Form } from '../definition/form.ts';
import type { Staff } from '../http/access/sessions.ts';
import { HttpError } from '../http/reply/http-error.ts';
import { redirect, sendPage } from '../http/reply/send.ts';
import { mountPathOf, queryOf } from '../http/request/address.ts';
import { withQuery } from '../render/served.ts';
import { asLeadIn } from '../render/summary.ts';
import { commonVariables, type Variables } from '../render/templates.ts';
import { ADMIN } from '../site/admin-path.ts';
import type { Services } from '../submission/services.ts';
import { noteActivity } from './activity.ts';
import type { Trouble } from './outbox.ts';
import { Scope } from './scope.ts';

/** One request to the admin pages. */
export class Screen {
  readonly mountPath: string;
  readonly query: URLSearchParams;
  /** Set for someone who is signed in. */
  staff?: Staff;
  /** The file that came with a post, on a page that takes one. */
  upload?: { name: string; bytes: Buffer };
  /** Shown on every page, to someone who is signed in. */
  trouble?: Trouble;
  /** Why the form that the address names is shown by a stand-in. */
  private definitionState?: string;

  constructor(
    readonly request: Request,
    readonly response: Response,
    readonly services: Services,
  ) {
    this.mountPath = mountPathOf({ baseUrl: request.baseUrl.slice(0, -ADMIN.length) }, services.settings);
    this.query = queryOf(request);
  }

  get scope(): Scope {
    return new Scope(this.staff?.accounts ?? [], this.services);
  }

  /** What the address has after the page's name. */
  get formName(): string {
    return [this.request.params.name].flat().join('/');
  }

  /** The address of an admin page, such as `url('summary', 'hr/leave')`. */
  url(page = '', name?: string): string {
    return `${this.mountPath}${ADMIN}${page && `/${page}`}${name ? `/${encodePath(name)}` : ''}`;
  }

  /** The form that the address names, or what stands in for its definition. */
  async form(): Promise<Form> {
    const { entry, form } = (await this.scope.find(this.formName)) ?? {};
    if (!form && entry)
      throw new HttpError(409, 'This form has no answers, and errors in its definition. The list of forms shows them.');
    if (!form) throw new HttpError(404);
    if (!entry?.form) this.definitionState = entry ? 'has an error' : 'is missing';
    return form;
  }

  /** For the activity log. */
  noteActivity(did: string, form?: string): Promise<void> {
    return noteActivity({ by: `${this.staff?.name}`, did, form }, this.services);
  }

  /** The part of a list that the address asks for, with the variables of `admin/paging.njk`. */
  onePageOf<Entry>(all: Entry[], size: number, url: string): Variables & { shown: Entry[] } {
    const pages = Math.max(1, Math.ceil(all.length / size));
    const page = Math.min(pages, Math.max(1, Number.parseInt(this.query.get('page') ?? '', 10) || 1));
    const linkTo = (other: number): string | false => other >= 1 && other <= pages && withQuery(url, `page=${other}`);
    return {
      shown: all.slice((page - 1) * size, page * size),
      page,
      pages,
      previous: linkTo(page - 1),
      next: linkTo(page + 1),
    };
  }

  time(moment: number | undefined): string | undefined {
    return moment ? this.services.clock(new Date(moment)).replace('T', ' ') : undefined;
  }

  get variables(): Variables {
    const common = commonVariables(this.services.languages.standard, this.mountPath);
    const { isAdmin, readsAny, writesAny } = this.scope;
    return {
      ...common,
      // A session's id is random, and is of no use without the sealed cookie.
      csrf: this.staff?.id,
      staff: this.staff && { name: this.staff.name, isAdmin, readsAny, writesAny },
      trouble: this.trouble,
      definitionState: this.definitionState,
      url: this.url.bind(this),
      time: this.time.bind(this),
      number: (count: number): string => `${count}`.replace(/\B(?=(\d{3})+$)/g, ','),
      leadIn: asLeadIn,
      writes: (formName: string): boolean => this.scope.writes(formName),
      done: this.query.get('done'),
    };
  }

  show(template: string, variables: Variables, status = 200): void {
    sendPage(
      this.response,
      status,
      this.services.plugins.templatesFor().page(`admin/${template}.njk`, { ...this.variables, ...variables }),
    );
  }

  goTo(url: string): void {
    redirect(this.response, 303, url);
  }
}
