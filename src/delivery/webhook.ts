import { createHmac, randomUUID } from 'node:crypto';
import { type IncomingMessage, request as requestOverHttp } from 'node:http';
import { Readable } from 'node:stream';
import { lookup } from 'mime-types';
import type { Webhook } from '../definition/form.ts';
import { webhookKey } from '../definition/webhook-secret.ts';
import type { Claim } from '../storage/outbox.ts';
import { type Channel, DeliveryFailure } from './channel.ts';

/** Posts a submission, signed as the Standard Webhooks specification says. */

const SILENCE_MS = 15_000;
const LONGEST_MS: number = 5 * 60 * 1000;

export interface WebhookPayload {
  target: Webhook;
  /** JSON text, with the key of a file in every second place, where its base64 is to go. */
  body: string[];
}

/** Gives each of `files` a `content`, as a data URL, without holding any in memory. */
export function webhookBody(message: object, files: ReadonlyMap<string, unknown>): string[] {
  const mark = randomUUID();
  const withContent = (_name: string, value: unknown): unknown => {
    const key = `${Object(value).path}`.replace('uploads/', '');
    if (!files.has(key)) return value;
    return {
      ...(value as object),
      content: `data:${lookup(key) || 'application/octet-stream'};base64,${mark}${key}${mark}`,
    };
  };
  return JSON.stringify(message, withContent).split(mark);
}

async function* bodyOf({ payload, file }: Claim): AsyncGenerator<Buffer> {
  for (const [index, part] of (payload as WebhookPayload).body.entries()) {
    if (index % 2 === 0) yield Buffer.from(part);
    else for await (const text of (await file(part)).open().setEncoding('base64')) yield Buffer.from(text);
  }
}

async function post(url: URL, headers: Record<string, string>, claim: Claim, signal: AbortSignal): Promise<number> {
  const request = url.protocol === 'https:' ? (await import('node:https')).request : requestOverHttp;
  const outgoing = request(url, { method: 'POST', headers, signal, timeout: SILENCE_MS, agent: false });
  const giveUp = (): void => void outgoing.destroy(new Error('it did not answer in time'));
  const deadline = setTimeout(giveUp, LONGEST_MS);
  const body = Readable.from(bodyOf(claim), { objectMode: false });
  try {
    return await new Promise((resolve, reject) => {
      outgoing.on('timeout', giveUp).on('error', reject);
      outgoing.on('response', (response: IncomingMessage) => resolve(response.statusCode ?? 0));
      body.on('error', reject).pipe(outgoing);
    });
  } finally {
    clearTimeout(deadline);
    body.destroy();
    outgoing.destroy();
  }
}

/** `presentTarget` lets a mended address or secret apply to what is waiting, too. */
export function webhookChannel(
  presentTarget: (form: string) => Webhook | undefined,
  env: Parameters<typeof webhookKey>[1],
): Channel {
  return async (claim, signal) => {
    const { id, form } = claim.entry;
    const target = presentTarget(form) ?? (claim.payload as WebhookPayload).target;
    const url = new URL(target.url);
    const timestamp = `${Math.floor(Date.now() / 1000)}`;
    const signature = createHmac('sha256', webhookKey(target.secret, env)).update(`${id}.${timestamp}.`);
    let length = 0;
    for await (const chunk of bodyOf(claim)) {
      signature.update(chunk);
      length += chunk.length;
    }
    const headers = {
      'content-type': 'application/json',
      'content-length': `${length}`,
      'user-agent': 'formfolder',
      'webhook-id': id,
      'webhook-timestamp': timestamp,
      'webhook-signature': `v1,${signature.digest('base64')}`,
    };
    // Only the host is named, since the rest of the address may be a secret.
    const status = await post(url, headers, claim, signal).catch((error: NodeJS.ErrnoException) => {
      throw new DeliveryFailure(`${url.host} could not be reached: ${error.message || error.code}`);
    });
    if (status >= 200 && status < 300) return;
    const advice = status < 400 ? ', and redirects are not followed' : '';
    throw new DeliveryFailure(`${url.host} answered ${status}${advice}`, { permanent: status === 410 });
  };
}
