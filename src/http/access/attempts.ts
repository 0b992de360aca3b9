import type { Request, Response } from 'express';
import type { Store } from '../../storage/store.ts';
import { clientOf } from '../request/client-address.ts';

const WRONG_ATTEMPTS_A_MINUTE = 10;

/**
 * Tries a password, unless its address has had too many wrong ones for `target`. Right ones do not count, since a whole
 * office or classroom may share an address.
 */
export async function attempt(
  target: string,
  { request, response }: { request: Request; response: Response },
  store: Store,
  isRight: () => boolean | Promise<boolean>,
): Promise<'right' | 'wrong' | 'too many'> {
  const client = `${target} ${clientOf(request)}`;
  // It is counted first, so that attempts which come together cannot all slip through.
  if ((await store.hit(client)) > WRONG_ATTEMPTS_A_MINUTE) {
    response.set('Retry-After', '60');
    return 'too many';
  }
  if (!(await isRight())) return 'wrong';
  await store.takeBackHit(client);
  return 'right';
}
