import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { siteWith } from '../../support/compile.ts';

const PROVIDER = {
  'conf/settings.local.yaml': 'settings: {oidc: {issuer: "https://login.example.org", clientId: a, clientSecret: b}}',
};
const FIELDS = 'form:\n  name: {type: textinput}\n';

function entryOf(top, { files = PROVIDER, fields = FIELDS } = {}) {
  const site = siteWith({ 'data/f/config.yaml': `${top}\n${fields}`, ...files }, { CLUB_PASSWORD: ' from afar ' });
  const entry = site.catalogue.get('f');
  return {
    ...entry,
    site,
    told: entry.diagnostics.map(({ severity, message, hint }) => `${severity}: ${message} ${hint}`).join('\n'),
  };
}

describe('access', () => {
  test.each([
    ['{password: open sesame}', { kind: 'password', password: 'open sesame' }, 'shared'],
    ['{password: 007}', { kind: 'password', password: '007' }, 'shared'],
    ['{password: $CLUB_PASSWORD}', { kind: 'password', password: 'from afar' }, 'shared'],
    ['{Password: CLUB_PASSWORD}', { kind: 'password', password: 'from afar' }, 'shared'],
    ['invitation', { kind: 'invitation' }, 'individual'],
    ['{invitation: true}', { kind: 'invitation' }, 'individual'],
    ['Sign-in', { kind: 'sign_in' }, 'individual'],
    ['{sign_in: yes, once: true}', { kind: 'sign_in', isOnce: true }, 'individual'],
    [
      "{sign_in: true, domains: ['@Example.org', münchen.de]}",
      { kind: 'sign_in', domains: ['example.org', 'xn--mnchen-3ya.de'] },
      'individual',
    ],
    ["{sign_in: true, domains: 'a.org, b.org'}", { kind: 'sign_in', domains: ['a.org', 'b.org'] }, 'individual'],
  ])('%s is understood', (written, access, storage) => {
    const { form, told } = entryOf(`meta:\n  access: ${written}`);
    expect([told, form.access, form.storage]).toEqual(['', access, storage]);
  });

  test.each([
    ['meta:\n  acess: invitation', '`acess` would not protect'],
    ['meta:\n  Accesss: {password: hunter22}', '`Accesss` would not protect'],
    ['meta:\n  password: hunter22', '`password` would not protect'],
    ['meta:\n  sign_in: true', '`sign_in` would not protect'],
    ['meta:\n  who: invitation', '`who` would not protect'],
    ['access: invitation', '`access` would not protect'],
    ['access: &anchor {password: hunter22}', '`access` would not protect'],
    ['mata:\n  access: invitation', '`access` would not protect'],
    ['meta:\n  email:\n    recipients: a@example.org\n    access: invitation', '`access` would not protect'],
    ['meta:\n  email:\n    smtp:\n      host: a\n      access: invitation', '`access` would not protect'],
    ['meta:\n  success: |\n    Thanks\n    access: invitation', 'part of the text of `success`'],
    ['meta:\n  success: >\n    Thanks\n    access: {sign_in: true}', 'part of the text of `success`'],
    [
      'meta:\n  confirmation:\n    text: |\n      Hello\n      access:\n        password: hunter22',
      'text of `confirmation`',
    ],
    ['meta:\n  access: {password: HUNTER_22}', 'names an environment variable'],
    ['meta:\n  access:', 'does not say who'],
    ['meta:\n  access: {}', 'does not say who'],
    ['meta:\n  access: invitaton', 'does not say who'],
    ['meta:\n  access: hunter22', 'does not say who'],
    ['meta:\n  access: password', 'does not say who'],
    ['meta:\n  access: [invitation]', 'does not say who'],
    ['meta:\n  access: false', 'does not say who'],
    ['meta:\n  access: {sign_in: false}', 'does not say who'],
    ['meta:\n  access: {domains: [example.org]}', 'does not say who'],
    ['meta:\n  access: {pasword: hunter22}', 'Did you mean `password`?'],
    ['meta:\n  access: {password: hunter22,more}', 'not an option of `access`'],
    ['meta:\n  access:\n    password: #hunter22', '`password` is empty'],
    ["meta:\n  access: {password: ''}", '`password` is empty'],
    ['meta:\n  access:\n    password: *hunter22', 'error'],
    ['meta:\n  access:\n    password: !hunter22', 'error'],
    ['meta:\n  access:\n    password: [hunter22', 'error'],
    ['meta:\n  access:\n    password: &hunter22', 'error'],
    ['meta:\n  access: {password: $MISSING}', 'variable MISSING'],
    ['meta:\n  access: {password: hunter22, sign_in: true}', 'and not both'],
    ['meta:\n  access: {password: hunter22, once: true}', 'only with `sign_in: true`'],
    ['meta:\n  access: {sign_in: true, domain: example.org}', 'Did you mean `domains`?'],
    ['meta:\n  access: {sign_in: true, domains: []}', '`domains` must list'],
    ['meta:\n  access: {sign_in: true, domains: [ada@example.org]}', '`domains` must list'],
    ["meta:\n  access: {sign_in: true, domains: ['*.example.org']}", '`domains` must list'],
    ['meta:\n  access: {sign_in: true, once: ture}', '`once` must be'],
    ['meta:\n  access: {sign_in: true}\n  domains: [example.org]', '`domains` would not protect'],
    ['meta:\n  access: {sign_in: true}\n  once: true', '`once` would not protect'],
  ])('%j is an error, and its message has no password', (top, cause) => {
    const { form, told } = entryOf(top);
    expect(form).toBeUndefined();
    expect(told).toContain(cause);
    expect(told).not.toMatch(/hunter/i);
  });

  test.each([
    ['access: invitation'],
    ['name:\n    type: textinput\n    access: invitation'],
    ['name:\n    type: textinput\n    acces:\n      password: hunter22', '`acces` would not protect'],
    ['name: {type: textinput, validation: {required: false, access: sign_in}}'],
    ['name: {type: textinput, meta: {access: {invitation: true}}}'],
    ['set: {type: fieldset, children: {a: {type: email}}, access: {sign_in: true}}'],
    ['set: {type: fieldset, children: {a: {type: email, access: invitation}}}'],
    ['set: {type: fieldset, children: {a: {type: email}, access: {password: hunter22}}}'],
    ['set: {type: pages, children: {a: {children: {b: {type: email}}}, access: {sign_in: true}}}'],
    ['note:\n    type: markdown\n    markdown: |\n      Hello\n      access: invitation', 'text of `markdown`'],
  ])('inside the form, %j is an error, and the open version is not served', (element, cause = 'would not protect') => {
    const { site } = entryOf('');
    writeFileSync(join(site.settings.dataDir, 'f/config.yaml'), `form:\n  ${element}\n`);
    const { form, diagnostics } = site.catalogue.get('f');
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    expect([form, errors[0]?.message]).toEqual([undefined, expect.stringContaining(cause)]);
    expect(JSON.stringify(diagnostics)).not.toContain('hunter');
  });

  test.each([
    'access: {type: textinput, label: Invitation}',
    'access: {type: fieldset, children: {password: {type: textinput}}}',
    'topic: {type: radioset, choices: {access: Sign-in, other: Other}}',
    'note: {type: markdown, markdown: "Guest access:\\npassword: welcome"}',
    'name: {type: textinput, access: public}',
  ])('inside the form, %s is no slip', (element) => {
    expect(entryOf('', { fields: `form:\n  ${element}\n` }).form).toMatchObject({ access: undefined });
  });

  test('a slip is not also said to be ignored', () => {
    expect(entryOf('meta:\n  languages: [en, de]\n  acess: invitation').told).toMatch(/^error: [^\n]*$/);
  });

  test.each(['invitation', 'sign_in'])('with %s, a shared record gets a warning', (access) => {
    const { form, told } = entryOf(`meta: {access: ${access}, storage: shared}`);
    expect([form.storage, told]).toEqual(['shared', expect.stringContaining('warning: With `storage: shared`')]);
  });

  test('a sign-in needs a provider', () => {
    const { form, told } = entryOf('meta: {access: {sign_in: true}}', { files: {} });
    expect([form, told]).toEqual([undefined, expect.stringContaining('the site has no provider')]);
  });

  test.each([
    'meta: {sucess: Thanks}',
    'meta: {taxonomy: {access: public}}',
    'meta: {address: here}',
    'meta: {title: Invitation}',
    'meta: {success: "Wheelchair access: side door. Garden access: invitation only."}',
  ])('%s is no slip for it', (top) => expect(entryOf(top).form).toMatchObject({ access: undefined }));

  test('a protected form is not listed', () => {
    const { form, told } = entryOf('meta: {access: invitation, listed: true}');
    expect([form.listed, told]).toEqual([false, expect.stringContaining('warning: `listed` is ignored')]);
  });

  test.each([
    ['meta: {access: sign_in}', '{{_user.mail}}', 'error: Only `{{_user.name}}`'],
    ['meta: {access: {password: hunter22}}', '{{_user.email}}', 'warning: This form does not know who'],
  ])('with %s, the default %s is reported', (top, written, cause) => {
    expect(entryOf(top, { fields: `form: {a: {type: email, default: "${written}"}}` }).told).toContain(cause);
  });
});

describe('while a definition has an error', () => {
  const [OPEN, LOCKED] = ['meta: {title: A}', 'meta: {access: {password: first}}'];
  const WRONG_TYPE = 'form:\n  name: {type: texinput}\n';
  const NO_YAML = 'form:\n  name: {type: textinput\n';

  test.each([
    [OPEN, `meta: {access: invitaton}\n${FIELDS}`, false],
    [OPEN, `meta: {acces: invitation}\n${FIELDS}`, false],
    [OPEN, `meta: {access: {password: $MISSING}}\n${FIELDS}`, false],
    [OPEN, `meta: {access: invitation}\n${WRONG_TYPE}`, false],
    [OPEN, `meta:\n  access: invitation\n${NO_YAML}`, false],
    [OPEN, `meta:\n  title: A\n   access: invitation\n${FIELDS}`, false],
    [OPEN, `meta:\n  access invitation\n${FIELDS}`, false],
    [OPEN, `meta: access: invitation\n${FIELDS}`, false],
    [OPEN, `${FIELDS}  access: invitation\n`, false],
    [OPEN, `${FIELDS}  meta:\n    access: invitation\n`, false],
    [OPEN, `meta: {title: A}\n${FIELDS}meta: {access: invitation}\n`, false],
    [LOCKED, `meta: {access: {password: second}}\n${WRONG_TYPE}`, false],
    [LOCKED, `${LOCKED}\n${WRONG_TYPE}`, true],
    [LOCKED, `${LOCKED}\n${NO_YAML}`, true],
    [LOCKED, WRONG_TYPE, true],
    [OPEN, `${OPEN}\n${WRONG_TYPE}`, true],
    [OPEN, `${OPEN}\n${WRONG_TYPE}  access: {type: textarea}\n`, true],
    [OPEN, `${OPEN}\nform:\n  access:\n    type: textarea\n  name: {type: textinput\n`, true],
  ])('after %j, the file %j keeps the earlier version: %s', (before, after, isKept) => {
    const { site, form } = entryOf(before);
    writeFileSync(join(site.settings.dataDir, 'f/config.yaml'), after);
    const entry = site.catalogue.get('f');
    expect([entry.isStale, entry.form?.title, entry.form?.access]).toEqual(
      isKept ? [true, form.title, form.access] : [true, undefined, undefined],
    );
  });
});
