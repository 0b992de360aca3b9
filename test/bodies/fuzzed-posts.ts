import fc from 'fast-check';
import { dataUrl, PNG } from '../support/server.ts';
import { bytesOf, JSON_TYPE, URLENCODED } from './support.ts';

/** Posts that are nearly right, since random bytes would be refused at the first step. */

export const FORM = `
  form:
    text: {type: textinput}
    note: {type: textarea, validation: {required: false}}
    count: {type: numberinput, validation: {required: false}}
    day: {type: date, validation: {required: false}}
    days: {type: checklist, choices: [A, B], validation: {required: false}}
    order: {type: sorter, checkboxes: true, items: [A, B], validation: {required: false}}
    papers: {type: upload, validation: {required: false, filesize: 30KB}}
    sign: {type: signature, validation: {required: false}}
    rows: {type: clone, min: 0, children: {a: {type: textinput}, papers: {type: upload, validation: {required: false}}}}
`;

const oneOf = fc.constantFrom;
const mostly = (usual, rare, weight = 6) => fc.oneof({ arbitrary: usual, weight }, rare);
const sometimes = (text, weight = 3) => mostly(fc.constant(''), text, weight);
const joined = (...pieces) => fc.tuple(...pieces).map((all) => all.join(''));
const noise = fc.uint8Array({ maxLength: 12 }).map((bytes) => Buffer.from(bytes).toString('latin1'));

const IDS = ['text', 'note', 'count', 'day', 'days', 'order', 'papers', 'sign', 'rows', 'a'];
const name = mostly(
  oneOf(...IDS, 'rows[0].a', 'rows[1].papers', '_file.papers', '_file.sign', '_order.order', '_row.rows[0]'),
  fc.oneof(
    oneOf('_action', '_charset_', '_base', '_token', '_theirs.text', '_folded', '_enter', 'password', 'next', ''),
    oneOf('__proto__', '__proto__[a]', 'constructor.prototype', 'rows[99999999].a', 'a[]', 'a[b]', 'a%22', 'a"\\'),
    noise,
  ),
  2,
);
const charset = mostly(
  oneOf('utf-8', 'ISO-8859-1', 'iso-8859-15', 'shift_jis', 'gb18030', 'utf-16', 'utf-32', 'ascii'),
  oneOf('utf-7', 'base64', '__proto__', 'x', '', '"', '"utf-8"', '\xff', 'x'.repeat(300)),
);
const content = fc.oneof(
  oneOf('', 'A', '12', '2026-03-04', 'M\xfcller', bytesOf('€😀'), '\0', '\r\n', '--', '\r\n--b', '%', '%ED%A0%80'),
  oneOf('{"key":"../x","file":"a"}', '{"content":"data:,a","file":"\\ud800"}', 'null', PNG.toString('latin1')),
  oneOf(100, 17_000, 70_000).map((length) => 'x'.repeat(length)),
  charset,
  noise,
);
const action = mostly(oneOf('save', 'send'), oneOf('upload', 'refresh', 'restore', 'add:rows', 'drop:papers:0', ''), 2);
const charsetParameter = sometimes(charset.map((label) => `; charset=${label}`));

const fileName = mostly(oneOf('a.txt', 'a.png'), fc.oneof(oneOf('', '..', 'C:\\a\\', '%22%0A', '\xfc'), noise), 2);
const part = joined(
  mostly(fc.constant('--b\r\nContent-Disposition: form-data'), oneOf('--b\r\n', '--b--\r\n--b\r\nA: b', '--b'), 30),
  mostly(
    name.map((text) => `; name="${text}"`),
    oneOf('', '; name', '; name=a;', "; name*=x''a"),
    20,
  ),
  sometimes(
    mostly(
      fileName.map((text) => `; filename="${text}"`),
      joined(fc.constant('; filename*='), charset, oneOf("''a", "'de'%FC%", "''", "'")),
    ),
    1,
  ),
  sometimes(
    joined(oneOf('\r\nContent-Type: text/plain', '\r\nContent-Type: application/octet-stream'), charsetParameter),
  ),
  mostly(joined(fc.constant('\r\n\r\n'), content, fc.constant('\r\n')), oneOf('\r\n', '\r\n\r\n', '\r\n \r\n'), 10),
);
const multipart = fc.record({
  type: joined(
    fc.constant('multipart/form-data'),
    mostly(
      fc.constant('; boundary=b'),
      oneOf('', '; boundary=', ';\tboundary="b"', '; boundary="\\', '; boundary=\xfc'),
      20,
    ),
    charsetParameter,
  ),
  body: joined(
    action.map((text) => `--b\r\nContent-Disposition: form-data; name="_action"\r\n\r\n${text}\r\n`),
    fc.array(part, { maxLength: 8 }).map((parts) => parts.join('')),
    mostly(fc.constant('--b--\r\n'), oneOf('', '--b', '--b\r\n'), 20),
    sometimes(part, 10),
  ),
});

const escaped = (bytes) => bytes.replace(/\W/g, (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);
const pair = joined(
  mostly(name.map(escaped), name),
  oneOf('=', '=', '=', '', '=='),
  mostly(content.map(escaped), content),
);
const urlencoded = fc.record({
  type: joined(fc.constant(URLENCODED), charsetParameter),
  body: fc
    .tuple(action, fc.array(pair, { maxLength: 10 }))
    .map(([verb, pairs]) => [`_action=${verb}`, ...pairs].join('&')),
});

const key = oneOf(
  ...IDS,
  'file',
  'content',
  'key',
  'path',
  'points',
  'typed',
  'value',
  '__proto__',
  'toString',
  'length',
);
const { answer } = fc.letrec((tie) => ({
  answer: fc.oneof(
    { maxDepth: 4 },
    oneOf('A', '', '\ud800', '\0', 'é', dataUrl(PNG, 'image/png'), 'data:,%', 1e308, -1, true, null, 'DEEP', 'HUGE'),
    fc.array(tie('answer'), { maxLength: 3 }),
    fc.dictionary(key, tie('answer'), { maxKeys: 4 }),
  ),
}));
const json = fc.record({
  type: joined(fc.constant(JSON_TYPE), charsetParameter),
  body: fc
    .record({ mode: mostly(oneOf('save', 'send'), answer, 20), data: mostly(fc.dictionary(key, answer), answer, 20) })
    .map((post) =>
      bytesOf(JSON.stringify(post))
        .replace('"DEEP"', '['.repeat(20_000) + ']'.repeat(20_000))
        .replace('"HUGE"', '1e999'),
    ),
});

const damage = fc.record({ at: fc.nat(), removed: oneOf(0, 1, 2, 30, 1e6), added: fc.oneof(noise, content) });
const damaged = (body, { at, removed, added }) => {
  const start = at % (body.length + 1);
  return body.slice(0, start) + added + body.slice(start + removed);
};

const sent = (posts) =>
  fc
    .record({
      post: posts,
      damages: mostly(fc.constant([]), fc.array(damage, { maxLength: 3 }), 3),
      path: mostly(fc.constant('/f'), fc.constant('/_admin/sign-in'), 15),
      /** Where the body is split on its way. */
      cuts: fc.array(fc.nat(), { maxLength: 4 }),
      isAbandoned: mostly(fc.constant(false), fc.constant(true), 20),
    })
    .map(({ post, damages, ...rest }) => ({ ...rest, type: post.type, body: damages.reduce(damaged, post.body) }));

export const POSTS = { multipart: sent(multipart), urlencoded: sent(urlencoded), JSON: sent(json) };
