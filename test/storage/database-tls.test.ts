import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  chmodSync,
  chownSync,
  copyFileSync,
  mkdtempSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { PostgresStore } from '../../src/storage/postgres/store.ts';
import { findPostgres } from '../support/engines/installed.js';
import { sql } from '../support/postgres.ts';
import { startPostgres } from '../support/postgres-server.ts';

const urls = {};
let folder: string;

/** A self-signed certificate, which is its own root. It names `localhost`, and so does not fit `127.0.0.1`. */
function makeCertificate(name, commonName = 'localhost') {
  const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=${commonName}`;
  execFileSync('openssl', [...request.split(' '), '-keyout', `${name}.key`, '-out', `${name}.crt`], {
    cwd: folder,
    stdio: 'ignore',
  });
}

function switchOnTls(dataFolder) {
  const { uid, gid } = statSync(dataFolder);
  for (const name of ['server.key', 'server.crt', 'client.crt']) {
    copyFileSync(join(folder, name), join(dataFolder, name));
    chownSync(join(dataFolder, name), uid, gid);
    chmodSync(join(dataFolder, name), 0o600);
  }
  appendFileSync(join(dataFolder, 'postgresql.conf'), "ssl = on\nssl_ca_file = 'client.crt'\n");
  writeFileSync(
    join(dataFolder, 'pg_hba.conf'),
    `host postgres all 127.0.0.1/32 password
     hostssl only_tls all 127.0.0.1/32 password
     hostnossl only_plain all 127.0.0.1/32 password
     hostssl by_certificate all 127.0.0.1/32 cert\n`,
  );
}

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'formfolder-certificates-'));
  makeCertificate('server');
  makeCertificate('other');
  makeCertificate('client', 'postgres');
  const plain = await startPostgres();
  const secure = await startPostgres(switchOnTls);
  Object.assign(urls, {
    'no TLS': plain.url,
    'self-signed': secure.url,
    'self-signed, by name': secure.url.replace('127.0.0.1', 'localhost'),
  });
  for (const name of ['only_tls', 'only_plain', 'by_certificate']) {
    await sql(secure.url, `create database ${name}`);
    urls[name] = secure.url.replace(/postgres$/, name);
  }
  return async () => {
    await Promise.all([plain.remove(), secure.remove()]);
    rmSync(folder, { recursive: true, force: true });
  };
});
afterEach(() => void vi.unstubAllEnvs());

/** `encrypted`, `plain`, or the message with which the start is refused. */
async function connect(url, settings) {
  const parameters = new URLSearchParams();
  for (const [name, written] of new URLSearchParams(settings)) {
    const value = /\.(crt|key)$/.test(written) ? join(folder, written) : written;
    if (name.startsWith('PG')) vi.stubEnv(name, value);
    else parameters.append(name, value);
  }
  try {
    const store = await PostgresStore.open(`${url}?${parameters}`, 'secret');
    const [{ ssl }] = await store.database.query('select ssl from pg_stat_ssl where pid = pg_backend_pid()');
    await store.close();
    return ssl ? 'encrypted' : 'plain';
  } catch (error) {
    return error.message;
  }
}

test.skipIf(!findPostgres()).each([
  ['self-signed', '', /^encrypted/],
  ['no TLS', '', /^plain/],
  ['self-signed', 'sslmode=disable', /^plain/],
  ['only_tls', 'sslmode=disable', /no encryption/],
  ['self-signed', 'sslmode=allow', /^plain/],
  ['no TLS', 'sslmode=allow', /^plain/],
  ['only_tls', 'sslmode=allow', /^encrypted/],
  ['self-signed', 'sslmode=prefer', /^encrypted/],
  ['no TLS', 'sslmode=prefer', /^plain/],
  ['only_plain', 'sslmode=prefer', /^plain/],
  ['self-signed', 'sslmode=prefer&sslrootcert=other.crt', /^plain/],
  ['only_tls', 'sslmode=prefer&password=wrong', /password authentication failed/],
  ['no TLS', 'sslmode=prefer&password=wrong', /cannot be used: password authentication failed/],
  ['self-signed', 'sslmode=require', /^encrypted/],
  ['no TLS', 'sslmode=require', /does not support SSL/],
  ['self-signed', 'sslmode=require&sslrootcert=server.crt', /^encrypted/],
  ['self-signed', 'sslmode=require&sslrootcert=other.crt', /self-signed certificate/],
  ['self-signed', 'sslmode=require&sslrootcert=missing.crt', /cannot be used.*missing\.crt/],
  ['by_certificate', 'sslmode=require&sslcert=client.crt&sslkey=client.key', /^encrypted/],
  ['self-signed', 'sslmode=verify-ca&sslrootcert=server.crt', /^encrypted/],
  ['self-signed', 'sslmode=verify-ca&sslrootcert=other.crt', /self-signed certificate/],
  ['self-signed', 'sslmode=verify-ca', /self-signed certificate/],
  ['self-signed, by name', 'sslmode=verify-full&sslrootcert=server.crt', /^encrypted/],
  ['self-signed', 'sslmode=verify-full&sslrootcert=server.crt', /does not match/],
  ['self-signed, by name', 'sslmode=verify-full', /self-signed certificate/],
  ['self-signed, by name', 'sslrootcert=system', /self-signed certificate/],
  ['self-signed', 'PGSSLMODE=require', /^encrypted/],
  ['no TLS', 'PGSSLMODE=require', /does not support SSL/],
  ['no TLS', 'PGSSLMODE=prefer', /^plain/],
  ['self-signed', 'PGSSLMODE=disable', /^plain/],
  ['self-signed', 'PGSSLMODE=disable&sslmode=require', /^encrypted/],
  ['self-signed', 'PGSSLMODE=verify-ca&PGSSLROOTCERT=server.crt', /^encrypted/],
  ['self-signed', 'PGSSLROOTCERT=other.crt&sslmode=require', /self-signed certificate/],
  ['self-signed', 'PGSSLROOTCERT=missing.crt&sslmode=require', /^encrypted/],
  // What only pg knows.
  ['self-signed', 'sslmode=no-verify', /^encrypted/],
  ['self-signed', 'ssl=no-verify', /^encrypted/],
  ['self-signed', 'ssl=0', /^plain/],
  ['self-signed', 'ssl=true', /self-signed certificate/],
  ['self-signed', 'uselibpqcompat=true&sslmode=require', /^encrypted/],
  ['self-signed, by name', 'sslrootcert=server.crt', /^encrypted/],
  ['self-signed, by name', 'sslrootcert=other.crt', /self-signed certificate/],
])('the server “%s” with “%s” gives %s', async (server, settings, result) => {
  expect(await connect(urls[server], settings)).toMatch(result);
});
