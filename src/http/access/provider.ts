import * as client from 'openid-client';
import { isEmailAddress } from '../../elements/text/value.ts';
import { cleanText } from '../../engine/text.ts';
import type { ProviderSettings } from '../../site/provider-settings.ts';

/** OpenID Connect's code flow with PKCE, state and nonce. No token is kept once we know who has signed in. */

const TIMEOUT_SECONDS = 10;
const LONGEST_NAME = 200;

/** What must be remembered between leaving for the provider and coming back. */
export interface FlowChecks {
  state: string;
  nonce: string;
  verifier: string;
}

/** Whom the provider has vouched for. */
export interface Person {
  issuer: string;
  subject: string;
  name?: string;
  /** Only a verified one. */
  email?: string;
  groups: string[];
}

type Claims = Record<string, unknown>;

function authenticationFor({ clientSecret, clientAuth }: ProviderSettings): client.ClientAuth {
  return (server, ...request) => {
    const way =
      clientAuth ?? (server.token_endpoint_auth_methods_supported?.includes('client_secret_post') ? 'post' : 'basic');
    return (way === 'post' ? client.ClientSecretPost : client.ClientSecretBasic)(clientSecret)(server, ...request);
  };
}

const configurations: WeakMap<ProviderSettings, client.Configuration> = new WeakMap();

/** The provider is asked at the first sign-in, so that the server starts and serves other forms while it is down. */
async function configurationOf(settings: ProviderSettings): Promise<client.Configuration> {
  const { issuer, clientId } = settings;
  // The settings allow plain HTTP only on this machine.
  const execute = issuer.startsWith('http:') ? [client.allowInsecureRequests] : [];
  const options = { execute, timeout: TIMEOUT_SECONDS };
  const configuration =
    configurations.get(settings) ??
    (await client.discovery(new URL(issuer), clientId, undefined, authenticationFor(settings), options));
  configurations.set(settings, configuration);
  return configuration;
}

/** With `asksAgain`, the provider is told not to rely on a sign-in of its own that it remembers. */
export async function beginFlow(
  settings: ProviderSettings,
  callbackUrl: string,
  asksAgain: boolean,
): Promise<{ url: string; checks: FlowChecks }> {
  const checks = {
    state: client.randomState(),
    nonce: client.randomNonce(),
    verifier: client.randomPKCECodeVerifier(),
  };
  const url = client.buildAuthorizationUrl(await configurationOf(settings), {
    redirect_uri: callbackUrl,
    scope: [...new Set(['openid', 'email', 'profile', ...settings.scopes])].join(' '),
    state: checks.state,
    nonce: checks.nonce,
    code_challenge: await client.calculatePKCECodeChallenge(checks.verifier),
    code_challenge_method: 'S256',
    ...(asksAgain && { prompt: 'login' }),
  });
  return { url: url.href, checks };
}

const textIn = (claim: unknown): string | undefined =>
  (typeof claim === 'string' && cleanText(claim).replace(/\s+/g, ' ').slice(0, LONGEST_NAME)) || undefined;

function verifiedEmailIn(
  { email, email_verified: mark }: Claims,
  { trustEmail }: ProviderSettings,
): string | undefined {
  // Amazon Cognito gives the mark as text. `trustEmail` is for providers that give none, and never overrules one.
  const isVerified = mark === undefined ? trustEmail : `${mark}` === 'true';
  return isVerified && typeof email === 'string' && isEmailAddress(email) ? email : undefined;
}

export function personIn(idToken: Claims, userInfo: Claims, settings: ProviderSettings): Person {
  const claims = { ...userInfo, ...idToken };
  // A mark counts only for the address that it came with.
  const ofAddress = idToken.email === userInfo.email ? claims : idToken.email ? idToken : userInfo;
  return {
    issuer: `${idToken.iss}`,
    subject: `${idToken.sub}`,
    name: textIn(claims.name) ?? textIn([claims.given_name, claims.family_name].map(textIn).join(' ')),
    email: verifiedEmailIn(ofAddress, settings),
    groups: [claims[settings.groupsClaim]].flat().filter((group) => typeof group === 'string'),
  };
}

/** `url` is the callback's address with all that the provider has added. Throws if any check fails. */
export async function finishFlow(settings: ProviderSettings, url: URL, checks: FlowChecks): Promise<Person> {
  const configuration = await configurationOf(settings);
  const tokens = await client.authorizationCodeGrant(configuration, url, {
    expectedState: checks.state,
    expectedNonce: checks.nonce,
    pkceCodeVerifier: checks.verifier,
    idTokenExpected: true,
  });
  const idToken = tokens.claims() as client.IDToken;
  const hasAll = ['email', 'email_verified', 'name', settings.groupsClaim].every((claim) => claim in idToken);
  if (hasAll || !configuration.serverMetadata().userinfo_endpoint) return personIn(idToken, {}, settings);
  const userInfo = await client
    .fetchUserInfo(configuration, tokens.access_token, idToken.sub)
    .catch((error: unknown) => {
      // Some providers refuse this request, and put all that they know into the token.
      if (idToken.email) return {};
      throw error;
    });
  return personIn(idToken, userInfo, settings);
}

/** For the log. An error's other properties may hold tokens. */
export function causeOfFailure(error: unknown): string {
  const { message, error: code, error_description: description, cause } = Object(error);
  const parts = [message, code, description, cause instanceof Error && cause.message, cause?.[0]?.parameters?.error];
  return parts
    .filter((part) => typeof part === 'string')
    .join(': ')
    .replace(/\p{Cc}+/gu, ' ')
    .slice(0, 400);
}
