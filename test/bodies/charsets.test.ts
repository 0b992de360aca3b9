import { expect, test } from 'vitest';
import { serveForm } from '../support/server.ts';
import { bytesOf, HOSTS, JSON_TYPE, MULTIPART, part, postBytes, saving, URLENCODED } from './support.ts';

const FORM = `
  form:
    name: {type: textinput, validation: {required: false}}
    größe: {type: textinput, validation: {required: false}}
    papers: {type: upload, validation: {required: false}}
`;

const declaring = (type, charset) => (charset ? `${type}; charset=${charset}` : type);
const escaped = (bytes) => Buffer.from(bytes, 'latin1').toString('hex').replace(/../g, '%$&');

/** Each way of saying that the bytes of a text are in a charset, as the request's type and its body. */
const PLACES = {
  'a part': (charset, bytes) => [MULTIPART, saving(part('name="name"', bytes, declaring('text/plain', charset)))],
  'a multipart request': (charset, bytes) => [declaring(MULTIPART, charset), saving(part('name="name"', bytes))],
  'a multipart _charset_': (charset, bytes) => [
    MULTIPART,
    saving(part('name="_charset_"', charset), part('name="name"', bytes)),
  ],
  'an urlencoded request': (charset, bytes) => [declaring(URLENCODED, charset), `_action=save&name=${escaped(bytes)}`],
  'an urlencoded request with bare bytes': (charset, bytes) => [
    declaring(URLENCODED, charset),
    `_action=save&name=${bytes}`,
  ],
  'an urlencoded _charset_': (charset, bytes) => [
    URLENCODED,
    `_action=save&name=${escaped(bytes)}&_charset_=${charset}`,
  ],
  'a JSON request': (charset, bytes) => [declaring(JSON_TYPE, charset), `{"mode":"save","data":{"name":"${bytes}"}}`],
  'filename*': (charset, bytes) => [
    MULTIPART,
    saving(part(`name="papers"; filename="plain"; filename*=${charset}''${escaped(bytes)}`, 'x')),
  ],
  'a multipart request with a file': (charset, bytes) => [
    declaring(MULTIPART, charset),
    saving(part(`name="papers"; filename="${bytes}"`, 'x')),
  ],
};

const READ = [
  ['utf-8', bytesOf('Müller €'), 'Müller €'],
  ['UTF8', bytesOf('as sent: \ufffd'), 'as sent: \ufffd'],
  ['ISO-8859-1', 'M\xfcller', 'Müller'],
  // Browsers and Windows programs that say ISO-8859-1 send these signs too.
  ['latin1', '\x80 \x84a\x93', '€ „a“'],
  ['windows-1252', '5 \x80', '5 €'],
  ['iso-8859-15', 'Anna', 'Anna'],
  ['iso-8859-15', '5 \xa4', '5 €'],
  ['windows-1251', '\xc0\xed\xed\xe0', 'Анна'],
  // The second byte of this character is that of a backslash.
  ['Shift_JIS', '\x95\x5c', '表'],
  ['us-ascii', bytesOf('Müller'), 'Müller'],
  ['', bytesOf('Müller €'), 'Müller €'],
  ['', 'M\xfcller \x80', 'Müller €'],
];

const REFUSED = [
  ['klingon', 'Anna', 415],
  ['base64', 'Anna', 415],
  ['constructor', 'Anna', 415],
  ['utf-8', 'M\xfcller', 400],
  ['windows-1252', 'a\x81', 400],
  ['shift_jis', 'a\x95\xff', 400],
];

test.each(['under serve', 'mounted in an app'])('%s, a charset is decoded, or refused by its name', async (host) => {
  const server = await HOSTS[host](FORM);
  for (const [place, declare] of Object.entries(PLACES)) {
    for (const [charset, bytes, status] of REFUSED) {
      const reply = await postBytes(server, ...declare(charset, bytes));
      expect([reply.status, reply.text.includes(`“${charset}”`)], `${charset} in ${place}`).toEqual([status, true]);
    }
  }
  expect([server.site.has('data/f/values.yaml'), server.site.list('var/uploads')]).toEqual([false, []]);
  for (const [place, declare] of Object.entries(PLACES)) {
    for (const [charset, bytes, text] of READ) {
      const reply = await postBytes(server, ...declare(charset, bytes));
      const { name, papers } = server.site.values('f');
      expect([reply.status < 400, name ?? papers?.[0].file], `${charset} in ${place}`).toEqual([true, text]);
    }
  }
});

const STORED = [
  [
    "a part's charset wins over the request's",
    `${MULTIPART}; charset=utf-8`,
    saving(part('name="name"', '\xa4', 'text/plain; CHARSET="ISO-8859-15"')),
    { name: '€' },
  ],
  [
    "the request's charset wins over _charset_",
    `${URLENCODED}; charset=iso-8859-15`,
    '_charset_=koi8-r&_action=save&name=%A4',
    { name: '€' },
  ],
  ['an urlencoded name is decoded too', `${URLENCODED};charset=cp850`, '_action=save&gr%94%E1e=1', { größe: '1' }],
  [
    "a part's name is decoded too",
    `${MULTIPART}; charset=cp850`,
    saving(part('name="gr\x94\xe1e"', '1')),
    { größe: '1' },
  ],
  [
    'a part may be UTF-16',
    MULTIPART,
    saving(part('name="name"', '\xfe\xff\0A\x20\xac', 'text/plain; charset=utf-16')),
    { name: 'A€' },
  ],
  [
    'JSON may be UTF-16',
    `${JSON_TYPE}; charset=utf-16le`,
    bytesOf('{"mode":"save","data":{"name":"€"}}', 'utf16le'),
    { name: '€' },
  ],
  [
    'a late _charset_ that changes nothing is fine',
    MULTIPART,
    saving(part('name="name"', bytesOf('€')), part('name="_charset_"', 'UTF-8')),
    { name: '€' },
  ],
  [
    'a charset inside another parameter is none',
    `${URLENCODED}; note="; charset=klingon"`,
    '_action=save&name=a+b%2B%zz%',
    { name: 'a b+%zz%' },
  ],
];

test('the nearest declaration counts, for names as well as values', async () => {
  const server = await serveForm(FORM);
  for (const [rule, type, body, values] of STORED) {
    // Several rows store the same answer, which must not be left from the row before.
    await server.json('/f', 'save', { name: 'not yet replaced' });
    await postBytes(server, type, body);
    expect(server.site.values('f'), rule).toEqual(values);
  }
});

const UNREADABLE = [
  ['urlencoded UTF-16', `${URLENCODED}; charset=utf-16`, '_action=save', 415, '“utf-16”'],
  ['half a UTF-16 character', MULTIPART, saving(part('name=name', 'a\0b', 'a/b; charset=utf-16le')), 400, '“utf-16le”'],
  ['markup for a charset', `${URLENCODED}; charset="<b>"`, '_action=save', 415, '“&lt;b&gt;”'],
  ['no charset, and bytes that fit no usual one', URLENCODED, '_action=save&name=%81', 400, 'names no charset'],
  [
    'a _charset_ after the text that needs it',
    MULTIPART,
    saving(part('name="name"', '\xc0\xed'), part('name="_charset_"', 'windows-1251')),
    400,
    '“windows-1251”',
  ],
  [
    'a _charset_ that changes only the second text before it',
    MULTIPART,
    saving(part('name="z"', '\xfc'), part('name="name"', '\xa4'), part('name="_charset_"', 'iso-8859-15')),
    400,
    '“iso-8859-15”',
  ],
  [
    'an unknown charset after a file',
    MULTIPART,
    saving(part('name=papers; filename=a', 'x'), part('name=name', 'x', 'a/b; charset=klingon')),
    415,
    '“klingon”',
  ],
];

test('a post whose text cannot be read is told why, and leaves no file behind', async () => {
  const server = await serveForm(FORM);
  for (const [fault, type, body, status, reason] of UNREADABLE) {
    const reply = await postBytes(server, type, body);
    expect([reply.status, reply.text], fault).toEqual([status, expect.stringContaining(reason)]);
    expect(server.site.list('var/uploads'), fault).toEqual([]);
  }
});

test('a file is stored byte for byte, whatever charset it declares', async () => {
  const server = await serveForm(FORM);
  await postBytes(server, MULTIPART, saving(part('name=papers; filename=a', bytesOf('ü'), 'a/b; charset=klingon')));
  expect(server.site.read(`data/f/${server.site.values('f').papers[0].path}`)).toBe('ü');
});

test("a _charset_ that the app's own parser has ignored is refused by its name", async () => {
  const server = await HOSTS['mounted behind body parsers'](FORM);
  const post = (charset) => postBytes(server, URLENCODED, `_action=save&name=%C3%BC&_charset_=${charset}`);
  const refused = await post('koi8-r');
  expect([refused.status, refused.text.includes('“koi8-r”'), (await post('UTF-8')).status]).toEqual([415, true, 303]);
});

test('the admin pages read a declared charset too', async () => {
  const server = await HOSTS['mounted in an app'](FORM, { env: { FORMFOLDER_ADMIN_PASSWORD: 'five plain €' } });
  const signIn = async (charset) => {
    const body = saving(part('name=password', 'five plain \xa4', `text/plain; charset=${charset}`));
    return (await postBytes(server, MULTIPART, body, '/_admin/sign-in')).status;
  };
  expect([await signIn('klingon'), await signIn('latin1'), await signIn('iso-8859-15')]).toEqual([415, 401, 303]);
});

test("what a plugin's own body parser refuses is the sender's fault, and not the plugin's", async () => {
  const plugin = `
    import express from '${import.meta.resolve('express')}';
    export default (plugin) => plugin.route('POST', '/hook', express.json());
  `;
  const server = await serveForm(FORM, { files: { 'plugins/hook/index.js': plugin } });
  const unknown = await postBytes(server, `${JSON_TYPE}; charset=klingon`, '{}', '/hook');
  const broken = await postBytes(server, JSON_TYPE, '{', '/hook');
  expect([unknown.status, unknown.json.error, broken.status]).toEqual([415, expect.stringMatching(/klingon/i), 400]);
  expect(server.log()).not.toContain('its route');
});
