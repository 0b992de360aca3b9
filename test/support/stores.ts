import { ADMIN } from './admin.ts';
import { usePostgres } from './postgres.ts';

/** For `describe.each`: the name of each store, and what gives a server's environment for it. */
export function bothStores() {
  const postgres = usePostgres();
  return [
    ['files', async () => ({ ...ADMIN })],
    ['PostgreSQL', async () => ({ ...ADMIN, ...(await postgres.environment()) })],
  ];
}
