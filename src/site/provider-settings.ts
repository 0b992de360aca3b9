import { z } from 'zod';
import { flag, listOf, oneOf, readWebAddress, scalar, text } from '../elements/options.ts';
import { type Environment, secretMeantBy, variableNamedBy } from '../files/environment.ts';

/** `settings.oidc`: the organisation's provider, through which people sign in. */

function readIssuer(written: string): string | undefined {
  const address = readWebAddress(written.replace(/\/\.well-known\/openid-configuration$/, ''));
  // Over plain HTTP, anyone on the way could sign in as anyone.
  const isSafe = address?.protocol === 'https:' || /^(localhost|127(\.\d+){3}|\[::1\])$/.test(address?.hostname ?? '');
  return isSafe ? address?.href : undefined;
}

export const OIDC = z.object({
  issuer: scalar('an address that begins with https://', readIssuer).describe("It is the provider's address."),
  clientId: text.describe('The provider gives it when you register this site there.'),
  clientSecret: text.describe('The provider gives it with the `clientId`. $NAME takes it from the environment.'),
  scopes: listOf(text).default([]),
  groupsClaim: text.default('groups'),
  clientAuth: oneOf('basic', 'post').optional(),
  trustEmail: flag.default(false),
});

export type ProviderSettings = z.output<typeof OIDC>;

export function providerOf(
  written: ProviderSettings | undefined,
  env: Environment,
  complain: (message: string) => void,
): ProviderSettings | undefined {
  // What is missing has been reported with the other options.
  if (!written?.issuer || !written.clientId || !written.clientSecret) return undefined;
  const clientSecret = secretMeantBy(written.clientSecret, env);
  if (!clientSecret)
    complain(
      `The environment variable ${variableNamedBy(written.clientSecret)}, which holds \`clientSecret\`, is not set.`,
    );
  return clientSecret ? { ...written, clientSecret } : undefined;
}
