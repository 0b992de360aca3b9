import { type Environment, secretMeantBy, variableNamedBy } from '../files/environment.ts';

/** The key that signs a webhook. Throws an error, in words for the author, where there is none. */
export function webhookKey(written: string, env: Environment): Buffer {
  const [variable, secret] = [variableNamedBy(written), secretMeantBy(written, env)];
  if (!secret) throw new Error(`The environment variable ${variable}, which holds the webhook's secret, is not set.`);
  if (!secret.startsWith('whsec_')) return Buffer.from(secret);
  if (!/^whsec_[\w+/-]{4,}=*$/.test(secret)) throw new Error("After whsec_, the webhook's secret must be base64.");
  return Buffer.from(secret.slice('whsec_'.length), 'base64');
}
