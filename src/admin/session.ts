import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { parse } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';

const COOKIE = 'formfolder_admin';
const LIFETIME_MS: number = 12 * 60 * 60 * 1000;

/** A sign-in is a signed cookie. The password is part of what signs it, so a new password ends every old one. */
export class Sessions {
  constructor(
    private readonly store: { secret: string },
    private readonly password: string,
  ) {}

  isPassword(given: string): boolean {
    return this.matches(given, this.password);
  }

  begin(response: Response, options: CookieOptions): void {
    const body = `${Date.now() + LIFETIME_MS}.${randomBytes(12).toString('base64url')}`;
    response.cookie(COOKIE, `${body}.${this.sign('session', body)}`, {
      ...options,
      httpOnly: true,
      sameSite: 'lax',
      maxAge: LIFETIME_MS,
    });
  }

  end(response: Response, options: CookieOptions): void {
    response.clearCookie(COOKIE, options);
  }

  /** For someone who is signed in, the value that their changes must carry. */
  csrfValueOf(request: Request): string | undefined {
    const [expires, nonce, signature = ''] = parse(request.headers.cookie ?? '')[COOKIE]?.split('.') ?? [];
    const body = `${expires}.${nonce}`;
    return Number(expires) > Date.now() && this.matches(signature, this.sign('session', body))
      ? this.sign('change', body)
      : undefined;
  }

  /** Takes the same time however much of `given` is right. */
  matches(given: string, expected: string): boolean {
    return timingSafeEqual(Buffer.from(this.sign('compare', given)), Buffer.from(this.sign('compare', expected)));
  }

  private sign(purpose: string, text: string): string {
    return createHmac('sha256', this.store.secret)
      .update(JSON.stringify([purpose, this.password, text]))
      .digest('base64url');
  }
}
