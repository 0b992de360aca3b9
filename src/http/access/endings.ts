import { hash } from 'node:crypto';
import { DAY, type Store } from '../../storage/store.ts';

/**
 * A session is a sealed cookie, and the store notes only those that have been ended. So signing in writes nothing, and
 * works when the disk is full and an admin has to make room.
 */

export const SESSION_LIFETIME_MS: number = DAY / 2;

/** For so long, a session that has run out still shows that its page was once open. */
export const LAPSED_MS: number = 7 * DAY;

const SHELF = 'ended-sessions';

export interface SessionMark {
  id: string;
  since: number;
}

const keyOfAccount = (name: string): string => `account-${hash('sha256', name.normalize().toLowerCase()).slice(0, 32)}`;

export const endSession = ({ id }: SessionMark, { shelves }: Store): Promise<void> =>
  shelves.put([{ shelf: SHELF, key: id, value: Date.now() }]);

export const endSessionsOf = (accountName: string, { shelves }: Store): Promise<void> =>
  shelves.put([{ shelf: SHELF, key: keyOfAccount(accountName), value: Date.now() }]);

export async function hasEnded(
  { id, since }: SessionMark,
  accountNames: string[],
  { shelves }: Store,
): Promise<boolean> {
  const endings = await shelves.read<number>(SHELF, [id, ...accountNames.map(keyOfAccount)]);
  return endings.has(id) || [...endings.values()].some((at) => at >= since);
}

export async function sweepEndings({ shelves }: Store): Promise<void> {
  const endings = [...(await shelves.read<number>(SHELF))];
  const old = endings.filter(([, at]) => at < Date.now() - SESSION_LIFETIME_MS - LAPSED_MS).map(([key]) => key);
  if (old.length) await shelves.remove(SHELF, old);
}
