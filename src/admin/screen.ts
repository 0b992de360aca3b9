import type { Request, Response } from 'express';
import { encodePath, type Form } from '../definition/form.ts';
import { HttpError } from '../http/reply/http-error.ts';
import { redirect, sendPage } from '../http/reply/send.ts';
import { mountPathOf, queryOf } from '../http/request/address.ts';
import { asLeadIn } from '../render/summary.ts';
import { commonVariables, type Variables } from '../render/templates.ts';
import { ADMIN } from '../site/admin-path.ts';
import { standInFor } from '../submission/records/as-sent.ts';
import type { Services } from '../submission/services.ts';
import type { Trouble } from './outbox.ts';

/** One request to the admin pages. */
export class Screen {
  readonly mountPath: string;
  readonly query: URLSearchParams;
  /** Set for someone who is signed in. */
  csrfValue?: string;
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

  /** The address of an admin page, such as `url('summary', 'hr/leave')`. */
  url(page = '', name?: string): string {
    return `${this.mountPath}${ADMIN}${page && `/${page}`}${name ? `/${encodePath(name)}` : ''}`;
  }

  /** The form that the address names, or what stands in for its definition. */
  async form(): Promise<Form> {
    const { services } = this;
    const name = [this.request.params.name].flat().join('/');
    const entry = services.catalogue.get(name);
    const form = entry?.form ?? (await standInFor(name, services, services.store));
    if (!form && entry)
      throw new HttpError(409, 'This form has no answers, and errors in its definition. The list of forms shows them.');
    if (!form) throw new HttpError(404);
    if (!entry?.form) this.definitionState = entry ? 'has an error' : 'is missing';
    return form;
  }

  time(moment: number | undefined): string | undefined {
    return moment ? this.services.clock(new Date(moment)).replace('T', ' ') : undefined;
  }

  get variables(): Variables {
    const common = commonVariables(this.services.languages.standard, this.mountPath);
    return {
      ...common,
      csrf: this.csrfValue,
      trouble: this.trouble,
      definitionState: this.definitionState,
      url: this.url.bind(this),
      time: this.time.bind(this),
      number: (count: number): string => `${count}`.replace(/\B(?=(\d{3})+$)/g, ','),
      leadIn: asLeadIn,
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
