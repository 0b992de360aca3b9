import { join } from 'node:path';
import type { Request, Response } from 'express';
import { encodePath, type Form } from '../definition/form.ts';
import { Refusal } from '../http/reply/http-error.ts';
import { baseOfRequest, queryOf, redirect, sendPage } from '../http/reply/send.ts';
import { commonVariables, type Variables } from '../render/templates.ts';
import type { FormPlace } from '../storage/store.ts';
import type { Services } from '../submission/services.ts';
import type { Trouble } from './outbox.ts';

export const ADMIN = '/_admin';

/** One request to the admin pages. */
export class Screen {
  readonly base: string;
  readonly query: URLSearchParams;
  /** Set for someone who is signed in. */
  token?: string;
  /** Shown on every page, to someone who is signed in. */
  trouble?: Trouble;

  constructor(
    readonly request: Request,
    readonly response: Response,
    readonly services: Services,
  ) {
    this.base = baseOfRequest({ baseUrl: request.baseUrl.slice(0, -ADMIN.length) }, services.settings);
    this.query = queryOf(request);
  }

  /** The address of an admin page, such as `url('summary', 'hr/leave')`. */
  url(page = '', name?: string): string {
    return `${this.base}${ADMIN}${page && `/${page}`}${name ? `/${encodePath(name)}` : ''}`;
  }

  /** The form that the address names. */
  get form(): Form {
    const name = [this.request.params.name].flat().join('/');
    const entry = this.services.catalogue.get(name);
    if (entry && !entry.form)
      throw new Refusal(409, 'This form has errors in its definition. The list of forms shows them.');
    if (!entry?.form) throw new Refusal(404);
    return entry.form;
  }

  placeOf(name: string): FormPlace {
    return { name, folder: join(this.services.settings.dataDir, name) };
  }

  time(moment: number | undefined): string | undefined {
    return moment ? this.services.clock(new Date(moment)).replace('T', ' ') : undefined;
  }

  get variables(): Variables {
    const common = commonVariables(this.services.languages.standard, this.base);
    return {
      ...common,
      csrf: this.token,
      trouble: this.trouble,
      url: this.url.bind(this),
      time: this.time.bind(this),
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
