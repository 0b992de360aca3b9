import { hash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { writeDurably } from '../../files/durable.ts';
import { PlainError } from '../../files/report.ts';
import type { OAuth2 } from './settings.ts';

const ANSWER_MS = 15_000;
/** A token is not used in its last minute, since a slow greeting could outlast it. */
const MARGIN_SECONDS = 60;
/** Microsoft 365 is the provider that sends mail by client credentials, and it refuses a request without this. */
const MICROSOFT_SCOPE = 'https://outlook.office365.com/.default';

interface TokenReply {
  access_token?: string;
  refresh_token?: string;
  expires_in?: number | string;
  error?: string;
  error_description?: string;
}

/** Gets the tokens with which we log in to the mail server, by a refresh token or else by client credentials. */
export class AccessTokens {
  private present?: { token: string; usableUntil: number };
  private fetching?: Promise<string>;
  /** Providers replace a refresh token as it is used. The newest is kept under a name that the one in the settings gives. */
  private readonly renewedFile: string;

  constructor(
    private readonly settings: OAuth2,
    varDir: string,
  ) {
    this.renewedFile = join(varDir, `refresh-token-${hash('sha256', settings.refreshToken ?? '').slice(0, 12)}`);
  }

  async get(): Promise<string> {
    if (this.settings.fault) throw new PlainError(this.settings.fault);
    if (this.present && Date.now() < this.present.usableUntil) return this.present.token;
    this.fetching ??= this.fetchToken().finally(() => {
      this.fetching = undefined;
    });
    return this.fetching;
  }

  /** For a token that the mail server has refused. */
  forget(): void {
    this.present = undefined;
  }

  private async fetchToken(): Promise<string> {
    const renewed = this.settings.refreshToken && (await readFile(this.renewedFile, 'utf8').catch(() => undefined));
    const refreshToken = renewed || this.settings.refreshToken;
    const { access_token: token, refresh_token: next, expires_in: seconds = 300 } = await this.ask(refreshToken);
    // Without a disk to write to, the token in the settings serves for as long as the provider lets it.
    if (refreshToken && next && next !== refreshToken)
      await writeDurably(this.renewedFile, next, 0o600).catch(() => undefined);
    this.present = { token, usableUntil: Date.now() + (Number(seconds) - MARGIN_SECONDS) * 1000 };
    return token;
  }

  private async ask(refreshToken: string | undefined): Promise<TokenReply & { access_token: string }> {
    const { tokenUrl, clientId, clientSecret, scope = refreshToken ? undefined : MICROSOFT_SCOPE } = this.settings;
    const { host } = new URL(tokenUrl);
    const body = new URLSearchParams({
      grant_type: refreshToken ? 'refresh_token' : 'client_credentials',
      client_id: clientId,
      ...(clientSecret && { client_secret: clientSecret }),
      ...(refreshToken && { refresh_token: refreshToken }),
      ...(scope && { scope }),
    });
    const request: RequestInit = { method: 'POST', body, redirect: 'manual', signal: AbortSignal.timeout(ANSWER_MS) };
    const response = await fetch(tokenUrl, request).catch((error: Error) => {
      const cause = error.cause instanceof Error ? error.cause : error;
      throw new PlainError(`${host} could not be asked for a token: ${cause.message}. Check email.oauth2.tokenUrl.`);
    });
    const reply: TokenReply = Object(await response.json().catch(() => undefined));
    if (response.ok && typeof reply.access_token === 'string') return { ...reply, access_token: reply.access_token };
    // Microsoft's description goes on with lines of trace ids.
    const reason = [response.status, reply.error, `${reply.error_description ?? ''}`.split(/[\r\n]/)[0]];
    throw new PlainError(`${host} gave no token (${reason.filter(Boolean).join(', ')}). Check email.oauth2.`);
  }
}
