import { describe, expect, test } from 'vitest';
import { personIn } from '../../../src/http/access/provider.ts';
import { localAddressIn } from '../../../src/http/access/sign-in.ts';
import { matchesPattern } from '../../../src/site/accounts/accounts.ts';
import { hashOfPassword, matchesHash } from '../../../src/site/accounts/secrets.ts';
import { formatValues, parseValues } from '../../../src/storage/values-file.ts';
import { PASSWORD, PASSWORD_HASH } from '../../support/accounts.ts';
import { siteWith } from '../../support/compile.ts';

test.each([
  ['hr/*', 'hr/leave', true],
  ['hr/*', 'hr/jobs/cook', true],
  ['hr/*', 'hr', false],
  ['hr/*', 'hr-old/leave', false],
  ['hr', 'hr/leave', false],
  ['party', 'party2', false],
  ['party', 'Party', false],
  ['a.b', 'axb', false],
  ['survey-*', 'survey-2026', true],
  ['*', 'hr/leave', true],
])('the pattern %s has the form %s: %s', (pattern, name, isIn) => {
  expect(matchesPattern(name, pattern)).toBe(isIn);
});

test('a password matches its hash however its accents are composed, and nothing else does', async () => {
  const hash = await hashOfPassword('crème brûlée');
  expect(hash).toMatch(/^\$scrypt\$ln=15,r=8,p=3\$/);
  expect(await matchesHash('crème brûlée'.normalize('NFD'), hash)).toBe(true);
  expect(await matchesHash(PASSWORD, PASSWORD_HASH)).toBe(true);
  expect(await matchesHash(PASSWORD.toUpperCase(), PASSWORD_HASH)).toBe(false);
  expect(await matchesHash('', undefined)).toBe(false);
});

describe('the file of accounts', () => {
  test.each([
    ['{role: reader}', 'A reader needs its forms'],
    ['{role: admin, forms: [party]}', 'An admin has all forms'],
    ['{role: admin, form: [party]}', '`form` is not an option'],
    ['{role: boss}', '`role` must be'],
    ["{forms: '*'}", '`role` is missing'],
    ['{role: admin, password: hunter22}', '`password` must be a hash'],
    ["{role: reader, forms: ['../x']}", '`forms` must be'],
    ["{role: program, forms: '*', email: a@example.org}", 'A program has only a key'],
  ])('an account with %s is left out, and the others stay', (options, cause) => {
    const site = siteWith({ 'conf/users.yaml': `users:\n  ada: ${options}\n  bo: {role: admin}\n` });
    expect(site.accounts.all.map(({ name }) => name)).toEqual(['bo']);
    expect(JSON.stringify(site.problems)).toContain(cause);
    expect(JSON.stringify(site.problems)).not.toContain('hunter');
  });

  test('one that is no YAML has no accounts, and still has the admin pages', () => {
    const { accounts } = siteWith({ 'conf/users.yaml': 'users: {ada: {role: admin' });
    expect([accounts.all, accounts.hasAdminPages]).toEqual([[], true]);
  });

  test('programs alone do not turn the admin pages on', () => {
    expect(siteWith({ 'conf/users.yaml': "users: {tool: {role: program, forms: '*'}}" }).accounts.hasAdminPages).toBe(
      false,
    );
  });
});

test.each([
  ['issuer: http://login.example.org, clientId: a, clientSecret: b', 'begins with https://'],
  ['issuer: https://login.example.org, clientId: a', '`clientSecret` is missing'],
  ['issuer: https://login.example.org, clientId: a, clientSecret: $MISSING', 'variable MISSING'],
])('a provider with %s is an error', (options, cause) => {
  const { settings, problems } = siteWith({ 'conf/settings.local.yaml': `settings: {oidc: {${options}}}` });
  expect([settings.oidc, problems]).toMatchObject([
    undefined,
    [{ severity: 'error', message: expect.stringContaining(cause) }],
  ]);
});

const ADDRESS = 'ada@example.org';

test.each([
  [{ email: ADDRESS, email_verified: true }, {}, false, ADDRESS],
  [{ email: ADDRESS, email_verified: 'true' }, {}, false, ADDRESS],
  [{ email: ADDRESS, email_verified: 'false' }, {}, false, undefined],
  [{ email: ADDRESS }, {}, false, undefined],
  [{ email: ADDRESS }, {}, true, ADDRESS],
  [{ email: ADDRESS, email_verified: false }, {}, true, undefined],
  [{}, { email: ADDRESS, email_verified: true }, false, ADDRESS],
  [{ email: ADDRESS }, { email: ADDRESS, email_verified: true }, false, ADDRESS],
  [{ email: ADDRESS }, { email: 'bo@example.org', email_verified: true }, false, undefined],
  [{ email_verified: true }, { email: ADDRESS }, false, undefined],
])('the token %j with the details %j and trustEmail %s gives the address %s', (token, details, trustEmail, email) => {
  expect(personIn(token, details, { trustEmail, groupsClaim: 'groups' }).email).toBe(email);
});

test.each([
  ['/party?x=1', '', '/party?x=1'],
  ['//example.com', '', '/'],
  ['/\\example.com', '', '/'],
  ['/\t/example.com', '', '/'],
  ['https://example.com', '', '/'],
  ['/other-app', '/forms', '/forms/'],
])('after a sign-in, %j below %j leads to %s', (next, mountPath, address) => {
  expect(localAddressIn(next, mountPath)).toBe(address);
});

describe("a record's sender", () => {
  test('stays one comment whatever the name holds', () => {
    const sender = { via: 'sign_in', id: 'a', name: 'Ada\nadmin: true\u2028x: "1"\u0085', email: ADDRESS };
    const values = parseValues(Buffer.from(formatValues({ a: 1 }, 'de', sender)), 'values.yaml');
    expect(values).toEqual({ data: { a: 1 }, foreign: false, language: 'de', sender });
  });

  test('cannot be typed as an answer', () => {
    const text = formatValues({ a: '\n# formfolder values 1\n# sender: {"via":"sign_in","id":"a"}\n' });
    expect(parseValues(Buffer.from(text), 'values.yaml').sender).toBeUndefined();
  });
});
