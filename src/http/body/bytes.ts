import type { Request } from 'express';
import { formatSize } from '../../elements/upload/value.ts';
import type { Locale, Problem } from '../../engine/model.ts';
import type { Limits } from '../../site/settings.ts';
import { HttpError } from '../reply/http-error.ts';
import { parameterOf } from './header-parameters.ts';

/** A browser shows our answer only if it may finish sending, so what is past a limit is read and dropped, up to this. */
const MOST_DROPPED: number = 1024 ** 3;

export const tooLarge = (limits: Limits, locale: Locale): Problem => ({
  code: 'limit_body',
  limit: formatSize(limits.bodySize, locale),
});

export const tooMany = (limits: Limits): Problem => ({ code: 'limit_fields', limit: limits.fields });

export const cutOff = (): HttpError => new HttpError(400, 'The request was cut off.');

export const charsetLabelOf = (request: Request): string | undefined =>
  parameterOf(request.headers['content-type'], 'charset');

export function dropRest(request: Request): void {
  let dropped = 0;
  request.on('data', (chunk: Buffer) => {
    dropped += chunk.length;
    if (dropped > MOST_DROPPED) request.destroy();
  });
  request.resume();
}

/** Reads up to `limit` bytes. `isWhole` says that there were no more. */
export function readBytes(request: Request, limit: number): Promise<{ bytes: Buffer; isWhole: boolean }> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const finish = (): void =>
      resolve({ bytes: Buffer.concat(chunks.splice(0), Math.min(size, limit)), isWhole: size <= limit });
    const collect = (chunk: Buffer): void => {
      chunks.push(chunk);
      size += chunk.length;
      if (size <= limit) return;
      request.off('data', collect).off('end', finish);
      dropRest(request);
      finish();
    };
    request.on('data', collect).on('end', finish);
    request.on('error', () => reject(cutOff()));
    if (request.destroyed) reject(cutOff());
  });
}
