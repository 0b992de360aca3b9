import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';
import { afterAll, beforeAll } from 'vitest';

/** A real OpenID provider on loopback. Its login page takes one of these names, and no password. */

export const PEOPLE = {
  ada: { name: 'Ada Lovelace', email: 'ada@example.org', email_verified: true, groups: ['staff'] },
  bo: { name: 'Bo <b>Berg</b>', email: 'Bo@Example.org', email_verified: true, groups: ['staff', 'hr'] },
  cy: { name: 'Cy Outside', email: 'cy@example.org.example.com', email_verified: true },
  // Anyone can type a colleague's address into their own profile.
  di: { name: 'Di Unverified', email: 'ada@example.org', email_verified: false },
};

export const CLIENT_SECRET = 'the-client-secret-of-the-tests';

const signingKey = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });

const LOGIN_PAGE =
  '<!doctype html><title>Provider</title><form method="post"><input id="login" name="login"><button id="enter">Enter</button></form>';

function providerAt(issuer) {
  const hour = 3600;
  const provider = new Provider(issuer, {
    clients: [{ client_id: 'forms', client_secret: CLIENT_SECRET, redirect_uris: ['http://127.0.0.1/'] }],
    claims: { email: ['email', 'email_verified'], profile: ['name', 'groups'] },
    findAccount: (_context, accountId) => ({ accountId, claims: () => ({ sub: accountId, ...PEOPLE[accountId] }) }),
    async loadExistingGrant({ oidc }) {
      const grant = new provider.Grant({ clientId: 'forms', accountId: oidc.session.accountId });
      grant.addOIDCScope('openid email profile');
      await grant.save();
      return grant;
    },
    pkce: { required: () => true },
    features: { devInteractions: { enabled: false } },
    // A browser sends its cookies to every port, and so would still be signed in at the next test's provider.
    cookies: { keys: [randomUUID()], long: { sameSite: 'lax' } },
    jwks: { keys: [signingKey] },
    ttl: { AccessToken: hour, Grant: hour, IdToken: hour, Interaction: hour, Session: hour },
  });
  // The site's port is known only once it has read its settings, which name this provider.
  provider.Client.prototype.redirectUriAllowed = (uri) =>
    /^http:\/\/127\.0\.0\.1:\d+(\/\w+)?\/_sign-in\/callback$/.test(uri);
  return provider;
}

export async function startProvider() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const provider = providerAt(issuer);
  const answer = provider.callback();
  server.on('request', async (request, response) => {
    if (!request.url.startsWith('/interaction/')) return answer(request, response);
    if (request.method === 'GET') return response.setHeader('Content-Type', 'text/html').end(LOGIN_PAGE);
    const accountId = new URLSearchParams(await text(request)).get('login');
    await provider.interactionFinished(
      request,
      response,
      accountId ? { login: { accountId } } : { error: 'access_denied' },
    );
  });
  return {
    issuer,
    /** The site's settings file, with `more` below `oidc`. */
    settings: (more = '') =>
      `settings:\n  oidc: {issuer: '${issuer}', clientId: forms, clientSecret: ${CLIENT_SECRET}, ${more}}\n`,
    close: () => server.close().closeAllConnections(),
  };
}

/** One provider for the tests of a file or a group. It is there once the first of them begins. */
export function useProvider() {
  const provider = {};
  beforeAll(async () => void Object.assign(provider, await startProvider()));
  afterAll(() => provider.close());
  return provider;
}
