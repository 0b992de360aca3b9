import { randomBytes } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { sql, usePostgres } from '../support/postgres.ts';
import { makeSite, run, startServer } from '../support/server.ts';

const postgres = usePostgres();
const FILES = { 'data/f/config.yaml': 'meta: {storage: individual}\nform: {file: {type: upload}}' };
const uniqueName = () => `test_${randomBytes(6).toString('hex')}`;
const refusalOf = async (env) => {
  const { status, stderr } = await run(makeSite(FILES), ['serve', '--port', '0'], { env });
  expect(status).toBe(1);
  return stderr;
};

/** A schema with its owner's environment, and that of a user who has no rights yet. */
async function withGuest() {
  const [owner, role] = [await postgres.environment(), uniqueName()];
  const asOwner = (text) => sql(owner.DATABASE_URL, text);
  const [{ schema }] = await asOwner('select current_schema() as schema');
  await asOwner(`create role ${role} login password 'guest'`);
  onTestFinished(() => asOwner(`drop owned by ${role}; drop role ${role}`));
  const DATABASE_URL = Object.assign(new URL(owner.DATABASE_URL), { username: role, password: 'guest' }).href;
  return { owner, guest: { ...owner, DATABASE_URL }, asOwner, schema, role };
}

test('once the owner has made the tables, a user who may not create any can serve forms', async () => {
  const { owner, guest, asOwner, schema, role } = await withGuest();
  expect((await run(makeSite(FILES), ['outbox'], { env: owner })).status).toBe(0);
  await asOwner(`
    grant usage on schema ${schema} to ${role};
    grant select, insert, update, delete on all tables in schema ${schema} to ${role};
    grant select, usage on all sequences in schema ${schema} to ${role}`);
  const server = await startServer(makeSite(FILES), { env: guest });
  const sent = await server.post('/f', { file: new File(['x'], 'a.txt'), _token: 'page', _action: 'send' });
  expect([sent.status, (await server.get('/f')).status, server.log()]).toEqual([
    303,
    200,
    expect.not.stringContaining('denied'),
  ]);
});

test.each([
  ['may use the schema', true],
  ['may not even use the schema', false],
])('where the tables are missing, a user who %s is told what to do', async (_title, mayUse) => {
  const { guest, asOwner, schema, role } = await withGuest();
  if (mayUse) await asOwner(`grant usage on schema ${schema} to ${role}`);
  expect(await refusalOf(guest)).toMatch(new RegExp(`must create its tables.*${role} may not.*Grant that user CREATE`));
});

test.each(['LATIN1', 'SQL_ASCII'])('a database in %s is refused by name, and left empty', async (encoding) => {
  const [env, name] = [await postgres.environment(), uniqueName()];
  await sql(env.DATABASE_URL, `create database ${name} encoding '${encoding}' locale 'C' template template0`);
  onTestFinished(() => sql(env.DATABASE_URL, `drop database ${name} with (force)`));
  const DATABASE_URL = Object.assign(new URL(env.DATABASE_URL), { pathname: name, search: '' }).href;
  expect(await refusalOf({ ...env, DATABASE_URL })).toContain(`${name} has the encoding ${encoding}`);
  expect(await sql(DATABASE_URL, "select from pg_tables where tablename like 'formfolder%'")).toEqual([]);
});
