import { createHmac, randomUUID } from 'node:crypto';
import { lookup } from 'mime-types';
import type { Webhook } from '../definition/form.ts';
import { webhookKey } from '../definition/webhook-secret.ts';
import type { Claim } from '../storage/outbox.ts';
import { DAY } from '../storage/store.ts';
import { type Deliver, DeliveryFailure } from './channel.ts';
import { post } from './post.ts';

/** Posts a submission, signed as the Standard Webhooks specification says. */

/** A receiver sends a browser on with these after it has stored the post. Other redirects mean that it has not. */
const SEE_OTHER: number[] = [302, 303];

export interface WebhookPayload {
  target: Webhook;
  /** Pieces of JSON text. Between two of them stands the key of a file, whose base64 is to go there. */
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

/** The message as it was given to `webhookBody`, without the files' `content`. */
export function messageIn({ body }: WebhookPayload): unknown {
  const mark = randomUUID();
  const json = body.map((part, index) => (index % 2 ? mark : part)).join('');
  return JSON.parse(json, (_name, value: unknown) =>
    typeof value === 'string' && value.endsWith(mark) ? undefined : value,
  );
}

async function* bodyOf({ payload, file }: Claim): AsyncGenerator<Buffer> {
  for (const [index, part] of (payload as WebhookPayload).body.entries()) {
    if (index % 2 === 0) yield Buffer.from(part);
    else for await (const text of (await file(part)).open().setEncoding('base64')) yield Buffer.from(text);
  }
}

/** The moment that a Retry-After header names, as seconds or as a date. No receiver gets more than a day. */
export function readRetryAfter(header: string | undefined, now: number): number | undefined {
  const written = header?.trim() ?? '';
  // `Date.parse` makes a date of nearly anything with a digit.
  const moment = /^\d+$/.test(written) ? now + Number(written) * 1000 : written.endsWith('GMT') && Date.parse(written);
  return moment && moment > now ? Math.min(moment, now + DAY) : undefined;
}

async function signedHeaders(claim: Claim, key: Buffer): Promise<Record<string, string>> {
  const { id } = claim.entry;
  const timestamp = `${Math.floor(Date.now() / 1000)}`;
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.`);
  let length = 0;
  for await (const chunk of bodyOf(claim)) {
    signature.update(chunk);
    length += chunk.length;
  }
  return {
    'content-type': 'application/json',
    'content-length': `${length}`,
    'user-agent': 'formfolder',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${signature.digest('base64')}`,
  };
}

function failureFor(host: string, status: number, notBefore: number | undefined): DeliveryFailure {
  if (SEE_OTHER.includes(status)) {
    return new DeliveryFailure(
      `${host} answered ${status}, and may have stored the post. If it did, add “accept_redirect: true” to the form's webhook, and discard this entry.`,
      { permanent: true },
    );
  }
  const advice = status < 400 ? ', and redirects are not followed' : '';
  return new DeliveryFailure(`${host} answered ${status}${advice}`, { permanent: status === 410, notBefore });
}

/** `presentTarget` lets a mended address or secret apply to what is waiting, too. */
export function webhookDelivery(
  presentTarget: (form: string) => Webhook | undefined,
  env: Parameters<typeof webhookKey>[1],
): Deliver {
  /** Retry-After speaks for the receiver, so its other posts wait too. By address. */
  const pauses = new Map<string, number>();

  return async (claim, signal) => {
    const { form, attempts, nextAttemptAt } = claim.entry;
    const target = presentTarget(form) ?? (claim.payload as WebhookPayload).target;
    // Only the host is ever named, since the rest of the address may be a secret.
    const url = new URL(target.url);
    const pausedUntil = pauses.get(target.url) ?? 0;
    const isRetriedByHand = attempts > 0 && nextAttemptAt === 0;
    if (pausedUntil > Date.now() && !isRetriedByHand)
      throw new DeliveryFailure(`${url.host} has asked for a pause`, { notBefore: pausedUntil });

    const isSuccess = (status: number): boolean =>
      (status >= 200 && status < 300) || (target.acceptsRedirect === true && SEE_OTHER.includes(status));
    const headers = await signedHeaders(claim, webhookKey(target.secret, env));
    const response = await post({ url, headers, body: bodyOf(claim), signal, isSuccess }).catch(
      (error: NodeJS.ErrnoException) => {
        throw new DeliveryFailure(`The post to ${url.host} failed: ${error.message || error.code}`);
      },
    );
    const status = response.statusCode ?? 0;
    if (isSuccess(status)) {
      if (isRetriedByHand) pauses.delete(target.url);
      return;
    }
    const notBefore = readRetryAfter(response.headers['retry-after'], Date.now());
    if (notBefore) pauses.set(target.url, notBefore);
    throw failureFor(url.host, status, notBefore);
  };
}
