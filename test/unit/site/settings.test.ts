import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { type Environment, readSettings } from '../../../src/site/settings.ts';
import { openSite } from '../../../src/site/site.ts';
import { folderWith, SILENT } from '../../support/compile.ts';

const FILE = 'conf/settings.local.yaml';
const MB = 1024 ** 2;
const read = (written: string, env: Environment = {}) =>
  readSettings(folderWith({ [FILE]: `settings: {${written}}` }), env);

test.each([{}, { [FILE]: '' }, { [FILE]: '# nothing\n' }, { [FILE]: 'settings:\n' }])(
  'a site with %j has the defaults',
  (files) => {
    const root = folderWith(files as Record<string, string>);
    expect(readSettings(root, {})).toMatchObject({
      diagnostics: [],
      settings: {
        host: '127.0.0.1',
        port: 8181,
        dataDir: join(root, 'data'),
        exportDir: join(root, 'export'),
        email: { sender: 'formfolder@localhost' },
        smtp: undefined,
        displayErrorDetails: false,
        limits: {
          textLength: 100_000,
          fields: 20_000,
          bodySize: 16 * MB,
          uploadSize: 25 * MB,
          uploadCount: 50,
          cloneRows: 500,
          definitionSize: 4 * MB,
          definitionDepth: 30,
          postsPerMinute: 300,
        },
      },
    });
  },
);

describe('the settings file', () => {
  test.each<[string, object]>([
    ['host: 0.0.0.0, port: 80', { host: '0.0.0.0', port: 80 }],
    ['dataDir: /srv/forms, fileExporter: {dir: /srv/out}', { dataDir: '/srv/forms', exportDir: '/srv/out' }],
    ['limits: {uploadSize: 1MB, postsPerMinute: 0}', { limits: { uploadSize: MB, postsPerMinute: 0, fields: 20_000 } }],
    ['baseUrl: https://example.org/forms/', { baseUrl: 'https://example.org/forms' }],
    ['timeZone: Europe/Berlin, displayErrorDetails: on', { timeZone: 'Europe/Berlin', displayErrorDetails: true }],
    ['trustProxy: true', { trustProxy: 1 }],
    ['trustProxy: [loopback]', { trustProxy: ['loopback'] }],
    ['email: {sender: a@example.org}', { smtp: undefined }],
    ['email: {port: 2525}', { smtp: { host: '127.0.0.1', port: 2525, encryption: '' } }],
    ['email: {host: mail.test, encryption: TLS}', { smtp: { host: 'mail.test', port: 25, encryption: 'tls' } }],
    ['email: {username: ada, password: 007}', { smtp: { username: 'ada', password: '007' } }],
    ['email: {username: ada}', { smtp: { port: 25, encryption: 'offered' } }],
    ["email: {username: ada, encryption: ''}", { smtp: { encryption: 'offered' } }],
    ['email: {username: ada, encryption: none}', { smtp: { encryption: '' } }],
    ['email: {encryption: ssl}', { smtp: { port: 465, encryption: 'ssl' } }],
    ['email: {port: 465}', { smtp: { encryption: 'ssl' } }],
    ['email: {maxSize: 10MB}', { email: { maxSize: 10 * MB, connections: 3 } }],
    ['email: {port: 25, greetAs: forms.example.org}', { smtp: { greetAs: 'forms.example.org' } }],
  ])('takes {%s}', (written, settings) => {
    expect(read(written)).toMatchObject({ diagnostics: [], settings });
  });

  test.each([
    ['port: 70000', 'error'],
    ['timeZone: Mars', 'error'],
    ['baseUrl: example.org', 'error'],
    ['email: {encryption: maybe}', 'error'],
    ['email: {sender: nobody}', 'error'],
    ['email: {maxSize: large}', 'error'],
    ['email: {maxSize: 10}', 'error'],
    ['limits: {pendingUploads: 500}', 'error'],
    ['email: {password: secret}', 'warning'],
    ['email: {greetAs: two words}', 'error'],
    ['email: {connections: 0}', 'error'],
    ["email: {username: a, oauth2: {tokenUrl: 'http://login.test/', clientId: c, clientSecret: s}}", 'error'],
    ["email: {username: a, oauth2: {tokenUrl: 'https://login.test/', clientId: c}}", 'error'],
    ["email: {oauth2: {tokenUrl: 'https://login.test/', clientId: c, clientSecret: s}}", 'error'],
    ["email: {username: a, oauth2: {tokenUrl: 'https://login.test/', clientId: c, clientSecret: $UNSET}}", 'warning'],
    ['limits: {fields: 0}', 'error'],
    ['prot: 80', 'warning'],
  ])('answers {%s} with one %s', (written, severity) => {
    expect(read(written).diagnostics).toMatchObject([{ severity, file: FILE, line: 1 }]);
  });

  test.each(['username: u, password: hunter2, port: x', 'pasword: hunter2', 'Password: [hunter2]'])(
    'never has its password quoted: {%s}',
    (written) => {
      const { diagnostics } = read(`email: {${written}}`);
      expect(diagnostics).toHaveLength(1);
      expect(JSON.stringify(diagnostics)).not.toContain('hunter2');
    },
  );

  test('stops the site from opening when it has an error', () => {
    const root = folderWith({ [FILE]: 'settings:\n  port: x', 'data/.keep': '' });
    expect(() => openSite({ root, env: {}, log: SILENT })).toThrow(`${FILE}:2`);
  });
});

describe('the environment', () => {
  test.each<[Environment, object]>([
    [
      { HOST: '::1', PORT: '0' },
      { host: '::1', port: 0 },
    ],
    [
      { HOST: '', PORT: '' },
      { host: 'localhost', port: 80 },
    ],
    [{ DATA_DIR: '/srv/other' }, { dataDir: '/srv/other' }],
    [{ FORMFOLDER_SECRET: 'abc' }, { secret: 'abc' }],
    [{ SMTP_URL: 'smtp://env.test:2525' }, { smtp: { host: 'env.test', port: 2525, encryption: '' } }],
    [
      { SMTP_URL: 'smtps://a:p%40ss@env.test' },
      { smtp: { port: 465, encryption: 'ssl', username: 'a', password: 'p@ss' } },
    ],
  ])('wins with %j', (env, settings) => {
    expect(read('host: localhost, port: 80, dataDir: forms, email: {host: file.test}', env).settings).toMatchObject(
      settings,
    );
  });

  test.each(['PORT', 'SMTP_URL'])('is refused by name when %s cannot be read', (name) => {
    expect(() => read('', { [name]: 'nonsense' })).toThrow(name);
  });
});

test('a site needs its data folder', () => {
  expect(() => openSite({ root: folderWith({}), env: {}, log: SILENT })).toThrow('There is no folder');
});
