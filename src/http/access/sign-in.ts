import { hash } from 'node:crypto';
import { type Request, type RequestHandler, type Response, Router } from 'express';
import { type Gate, renderGatePage } from '../../render/gate.ts';
import { LANGUAGE_PARAMETER, SIGN_IN_PATH, SIGN_OUT_PATH } from '../../render/served.ts';
import { ADMIN } from '../../site/admin-path.ts';
import type { ProviderSettings } from '../../site/provider-settings.ts';
import { senderIdOf } from '../../submission/guests/guest.ts';
import type { Services } from '../../submission/services.ts';
import { HttpError } from '../reply/http-error.ts';
import { redirect, sendPage } from '../reply/send.ts';
import { mountPathOf, originOf, queryOf } from '../request/address.ts';
import { isCrossSite } from '../request/cross-site.ts';
import { type Exchange, SealedCookie } from './cookies.ts';
import type { FlowChecks, Person } from './provider.ts';
import { Sessions } from './sessions.ts';

/** The way to the provider and back, for the office and for those who fill forms in. */

const CALLBACK_PATH: string = `${SIGN_IN_PATH}/callback`;
const FLOW_LIFETIME_MS: number = 60 * 60 * 1000;
/** It must fit into a cookie. */
const LONGEST_NEXT = 2000;

/** What a sign-in is for. `tab` is one in a new tab, beside a page that holds someone's entries. */
export interface Errand {
  for: 'admin' | 'form' | 'tab';
  next: string;
  language?: string;
}

export const signInUrlOf = (mountPath: string, { language, ...errand }: Errand, asksAgain = false): string =>
  `${mountPath}${SIGN_IN_PATH}?${new URLSearchParams({ ...errand, ...(language && { [LANGUAGE_PARAMETER]: language }), ...(asksAgain && { again: '1' }) })}`;

/** Only an address of this site, so that nobody can use us to lead people elsewhere. */
export function localAddressIn(written: string | null, mountPath: string): string {
  const isLocal = written?.startsWith(`${mountPath}/`) && /^\/(?!\/)[^\\\s\p{Cc}]*$/u.test(written);
  return written && isLocal && written.length <= LONGEST_NEXT ? written : `${mountPath}/`;
}

class SignIn {
  private readonly exchange: Exchange;
  private readonly query: URLSearchParams;
  private readonly sessions: Sessions;

  constructor(
    request: Request,
    response: Response,
    private readonly provider: ProviderSettings,
    private readonly services: Services,
  ) {
    this.exchange = { request, response, mountPath: mountPathOf(request, services.settings) };
    this.query = queryOf(request);
    this.sessions = new Sessions(this.exchange, services);
    response.set({ 'Cache-Control': 'no-store', 'X-Robots-Tag': 'noindex' });
  }

  async begin(): Promise<void> {
    const { query, exchange } = this;
    const errand: Errand = {
      for: (['admin', 'tab'] as const).find((each) => each === query.get('for')) ?? 'form',
      next: localAddressIn(query.get('next'), exchange.mountPath),
      language: /^[\w-]{2,20}$/.exec(query.get(LANGUAGE_PARAMETER) ?? '')?.[0],
    };
    const asksAgain = query.has('again') || this.sessions.signedOut.read() === true;
    const { beginFlow, causeOfFailure } = await import('./provider.ts');
    try {
      const { url, checks } = await beginFlow(this.provider, this.callbackUrl, asksAgain);
      this.flowCookie(checks.state).write({ errand, checks });
      redirect(exchange.response, 303, url);
    } catch (error) {
      this.services.log.error(
        {},
        `The provider at ${this.provider.issuer} cannot be used: ${causeOfFailure(error)}. Check \`oidc.issuer\`.`,
      );
      this.fail(502, 'sign_in_unreachable', errand);
    }
  }

  async finish(): Promise<void> {
    const cookie = this.flowCookie(this.query.get('state') ?? '');
    const flow = cookie.read();
    if (!flow) return this.fail(400, 'sign_in_failed');
    cookie.clear();
    const { finishFlow, causeOfFailure } = await import('./provider.ts');
    const url = new URL(`${this.callbackUrl}?${this.query}`);
    const person = await finishFlow(this.provider, url, flow.checks).catch((error: unknown) =>
      this.services.log.warn({}, `A sign-in through the provider failed: ${causeOfFailure(error)}`),
    );
    if (!person) return this.fail(400, 'sign_in_failed', flow.errand);
    if (!person.email)
      this.services.log.warn(
        {},
        'The provider gave no verified address for someone who signed in. If it marks none as verified, see `oidc.trustEmail`.',
      );
    this.sessions.signedOut.clear();
    return flow.errand.for === 'admin'
      ? this.enterAsStaff(person, flow.errand)
      : this.enterAsGuest(person, flow.errand);
  }

  async signOut(): Promise<void> {
    const { request, response, mountPath } = this.exchange;
    if (isCrossSite(request, this.services.settings.baseUrl)) throw new HttpError(403, 'This came from another site.');
    await this.sessions.end('guest');
    redirect(response, 303, localAddressIn(this.query.get('next'), mountPath));
  }

  private enterAsStaff(person: Person, { next }: Errand): void {
    const { accounts, log } = this.services;
    const [{ response, mountPath }, matching] = [this.exchange, accounts.matching(person)];
    const own = accounts.matching({ email: person.email, groups: [] })[0];
    // People may choose their own name at a provider, and so could pass for a colleague by it.
    const name = own?.name ?? person.email ?? `${person.name ?? 'Someone'} [${person.subject}]`;
    if (!matching.length) {
      log.warn(
        {},
        `${name} signed in at the provider, but matches no account. Their groups: ${person.groups.join(', ') || 'none'}.`,
      );
      redirect(response, 303, `${mountPath}${ADMIN}?done=no-account`);
      return;
    }
    this.sessions.beginAsStaff(name, matching);
    log.info({}, `${name} signed in to the admin pages.`);
    redirect(response, 303, next);
  }

  private enterAsGuest({ issuer, subject, name, email }: Person, errand: Errand): void {
    this.sessions.beginAsGuest({ via: 'sign_in', id: senderIdOf(issuer, subject), name, email });
    if (errand.for === 'tab')
      this.show(200, { title: 'signed_in_title', reason: { code: 'signed_in_return' } }, errand);
    else redirect(this.exchange.response, 303, errand.next);
  }

  private fail(status: number, code: string, errand?: Errand): void {
    const signInUrl = errand && signInUrlOf(this.exchange.mountPath, errand);
    this.show(status, { title: 'sign_in_failed_title', reason: { code }, signInUrl }, errand);
  }

  private show(status: number, gate: Gate, errand: Errand | undefined): void {
    const { languages, plugins } = this.services;
    const language = (errand?.language && languages.get(errand.language)) || languages.standard;
    sendPage(
      this.exchange.response,
      status,
      renderGatePage(gate, language, this.exchange.mountPath, plugins.templatesFor()),
    );
  }

  private get callbackUrl(): string {
    return originOf(this.exchange.request, this.services.settings) + this.exchange.mountPath + CALLBACK_PATH;
  }

  /** Each flow has its own, so that two tabs can sign in at once. */
  private flowCookie(state: string): SealedCookie<{ errand: Errand; checks: FlowChecks }> {
    const name = `formfolder_flow_${hash('sha256', state).slice(0, 8)}`;
    return new SealedCookie(
      { name, path: CALLBACK_PATH, maxAge: FLOW_LIFETIME_MS, boundTo: state },
      this.exchange,
      this.services,
    );
  }
}

export function signInRoutes(provider: ProviderSettings, services: Services): Router {
  const step =
    (name: 'begin' | 'finish' | 'signOut'): RequestHandler =>
    (request, response) =>
      new SignIn(request, response, provider, services)[name]();
  return Router()
    .get(SIGN_IN_PATH, step('begin'))
    .get(CALLBACK_PATH, step('finish'))
    .post(SIGN_OUT_PATH, step('signOut'));
}
