import { parse } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';
import type { Services } from '../../submission/services.ts';
import { sealValue, unsealValue } from '../sealing.ts';

/** A request and its reply, at a site. */
export interface Exchange {
  request: Request;
  response: Response;
  mountPath: string;
}

export interface CookieKind {
  name: string;
  /** Below the mount path. */
  path?: string;
  /** Without it, the browser forgets the cookie when it is closed. */
  maxAge?: number;
  /** A change of this makes every earlier cookie worthless. */
  boundTo?: string;
}

/**
 * A proxy need not say that it ends TLS, so an https `baseUrl` counts too. Only a browser that names an http origin, as
 * through a tunnel, is known not to use it, and would drop a secure cookie.
 */
function isOverHttps({ secure, headers }: Request, baseUrl = ''): boolean {
  return secure || (baseUrl.startsWith('https:') && !headers.origin?.startsWith('http:'));
}

/** A cookie whose value only the server can read or make. */
export class SealedCookie<Value> {
  constructor(
    private readonly kind: CookieKind,
    private readonly exchange: Exchange,
    private readonly services: Services,
  ) {}

  read(): Value | undefined {
    const sealed = parse(this.exchange.request.headers.cookie ?? '')[this.kind.name];
    return sealed ? unsealValue(sealed, this.purpose, this.services.store.secret) : undefined;
  }

  write(value: Value): void {
    const { name, maxAge } = this.kind;
    const sealed = sealValue(value, this.purpose, this.services.store.secret);
    this.exchange.response.cookie(name, sealed, { ...this.options, ...(maxAge && { maxAge }) });
  }

  clear(): void {
    this.exchange.response.clearCookie(this.kind.name, this.options);
  }

  private get purpose(): string {
    return JSON.stringify(['cookie', this.kind.name, this.kind.boundTo]);
  }

  private get options(): CookieOptions {
    const { request, mountPath } = this.exchange;
    const secure = isOverHttps(request, this.services.settings.baseUrl);
    return { path: mountPath + (this.kind.path ?? '') || '/', secure, httpOnly: true, sameSite: 'lax' };
  }
}
