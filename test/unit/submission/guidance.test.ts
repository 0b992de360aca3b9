import { solveChallenge } from 'altcha-lib';
import { deriveKey } from 'altcha-lib/algorithms/pbkdf2';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { presentRecipientsOf } from '../../../src/delivery/mail/corrected-recipients.ts';
import { Elements } from '../../../src/elements/registry.ts';
import { onwardUrlOf } from '../../../src/http/form/onward.ts';
import { flaggedIn, noticeOfSave } from '../../../src/http/form/saved-notice.ts';
import { addressForMail } from '../../../src/http/form/visit.ts';
import { textOfNotice } from '../../../src/render/notice.ts';
import { problemsOfStep, stepsOf, stepToResume } from '../../../src/render/wizard.ts';
import { formatEdits, parseEdits } from '../../../src/storage/edits.ts';
import { newChallenge, passFor, readProof } from '../../../src/submission/challenge.ts';
import { mailboxOf } from '../../../src/submission/deliveries/confirmation.ts';
import { prefillIn, withPrefill } from '../../../src/submission/entries/prefill.ts';
import { changesBetween } from '../../../src/submission/records/changes.ts';
import { openRecord } from '../../../src/submission/records/open.ts';
import { at, filled, formOf, siteWith, storedOf } from '../../support/compile.ts';

describe('answers from the address', () => {
  const form = formOf(`
meta: {language: de}
form:
  name: {type: textinput, prefill: true, default: Someone}
  secret: {type: textinput}
  course: {type: dropdown, prefill: true, choices: {p: Pottery, s: Spanish}}
  level: {type: dropdown, conditional_choices: [{visible: course == 'p', choices: [Clay]}, {visible: course == 's', choices: [A1]}]}
  days: {type: checklist, prefill: true, choices: [Mo, Fr], other: true}
  day: {type: date, prefill: true}
  agreed: {type: checkbox, prefill: true}
  age: {type: numberinput, prefill: true, validation: {min: 18}}
  source: {type: hidden, prefill: true, value: direct, validation: {maxlength: 6}}
  guests: {type: clone, min: 2, children: {guest: {type: textinput, prefill: true}}}`);
  const open = async (query, data?) => {
    const opened = await openRecord(form, data && { data, foreign: false }, siteWith({}));
    return withPrefill(opened, prefillIn(new URLSearchParams(query), form));
  };

  test.each([
    ['name=Ada&secret=x&utm=1', { name: 'Ada', secret: undefined, source: 'direct' }],
    ['name=', { name: 'Someone' }],
    ['name=Ada&name=Bo', { name: 'Bo' }],
    ['course=Spanish', { course: 's', level: 'A1' }],
    ['course=s', { course: 's' }],
    ['days=Fr&days=Mo', { days: ['Mo', 'Fr'] }],
    ['days=Mo,Fr', { days: ['Mo', 'Fr'] }],
    ['days=Fr,other:+Any,+really', { days: ['Fr', { other: 'Any, really' }] }],
    ['day=2030-05-01&agreed=true', { day: '2030-05-01', agreed: true }],
    ['source=poster', { source: 'poster' }],
    ['source=far+too+long', { source: 'direct' }],
    ['guest=Ada', { guests: [{ guest: 'Ada' }, {}] }],
    ['guests[1].guest=Bo', { guests: [{}, { guest: 'Bo' }] }],
  ])('?%s gives %j', async (query, answers) => {
    const root = await open(query);
    const stored = storedOf(form, root);
    expect(Object.fromEntries(Object.keys(answers).map((name) => [name, stored[name]]))).toEqual(answers);
    expect(flaggedIn(root)).toEqual([]);
  });

  test.each([
    ['age=12', 'age', ['12'], 'error_min'],
    ['day=soon', 'day', ['soon'], 'error_date'],
    ['course=Call+0900', 'course', [], 'error_choice'],
    ['days=Mo&days=Never', 'days', ['Mo'], 'error_choice'],
  ])('?%s is marked as wrong', async (query, path, values, code) => {
    const { raw, problem } = at(await open(query), path);
    expect([raw.values, problem?.code]).toEqual([values, code]);
  });

  test('never replace saved ones', async () => {
    const root = await open('name=Ada&source=poster&agreed=true&age=30', {
      name: 'Bo',
      source: 'radio',
      agreed: false,
    });
    expect(storedOf(form, root)).toMatchObject({ name: 'Bo', source: 'radio', agreed: false, age: 30 });
  });
});

test.each([
  ['https://example.org/t?a={{text}}&b=1', 'x&y=z#ü', 'https://example.org/t?a=x%26y%3Dz%23%C3%BC&b=1'],
  ['https://example.org/{{text}}', '/evil.test/@\\', 'https://example.org/%2Fevil.test%2F%40%5C'],
  ['https://example.org/a/{{text}}/b', '..', 'https://example.org/a//b'],
  ['https://example.org/?a={{text}}', '..', 'https://example.org/?a=..'],
  ['/{{text}}/evil.test', '', '/forms/evil.test'],
  ['/a?b={{text}}', 'one\r\nSet-Cookie: x', '/forms/a?b=one%0ASet-Cookie%3A%20x'],
  ['/grüß dich?c={{course}}&d={{day}}&r={{_reference}}', '', '/forms/gr%C3%BC%C3%9F%20dich?c=p&d=2030-05-01&r=R-1'],
  ['/?a={{text}}', 'ü'.repeat(5000), `/forms/?a=${'%C3%BC'.repeat(250)}`],
])('success_url %s is filled in safely (case %#)', (written, text, url) => {
  const form = formOf(`
meta: {language: de, success_url: "${written}"}
form: {text: {type: textarea}, day: {type: date}, course: {type: radioset, choices: {p: Pottery}}}`);
  const root = filled(form, { text, day: '2030-05-01', course: 'p' });
  expect(onwardUrlOf(form, { root, reference: 'R-1', mountPath: '/forms' }, new Elements())).toBe(url);
});

test.each([
  [{}, 'success', 'Your answers are saved. 3 questions are left to answer.'],
  [
    { mail: 'a@example.org', grid: { x: 'u', y: 'u' } },
    'success',
    'Your answers are saved. 1 question is left to answer.',
  ],
  [{ name: 'Ada', mail: 'a@example.org', grid: { x: 'u', y: 'v' } }, 'success', 'Your answers are saved.'],
  [
    { mail: 'ada' },
    'warning',
    'Your answers are saved, but some need attention before you send. 2 questions are left to answer.',
  ],
])('a Save of %j is a %s: %s', (data, tone, text) => {
  const form = formOf(`form:
  name: {type: textinput}
  mail: {type: email}
  wish: {type: textinput, validation: {required: false}}
  grid: {type: matrix, rows: [x, y], choices: [u, v]}`);
  const notice = noticeOfSave(filled(form, data), form.language);
  expect([notice.tone, textOfNotice(notice, form.language)]).toEqual([tone, text]);
});

test.each([
  [{}, 'a d', 'a'],
  [{ a: { x: 'b' } }, 'a b d', 'b'],
  [{ a: { x: 'c' }, c: { z: 'done' } }, 'a c d', 'd'],
])('with %j, a wizard has the steps %s and resumes at %s', (data, steps, resumed) => {
  const form = formOf(`form:
  w:
    type: pages
    wizard: true
    children:
      a: {children: {x: {type: textinput}}}
      b: {visible: "x == 'b'", children: {y: {type: textinput}}}
      c: {children: {z: {type: textinput, visible: "x == 'c'"}, h: {type: hidden, value: 1}}}
      d: {type: markdown, markdown: Done}`);
  const root = filled(form, { w: data });
  expect([
    stepsOf(at(root, 'w'))
      .map(({ node }) => node.id)
      .join(' '),
    stepToResume(root).node.id,
  ]).toEqual([steps, resumed]);
});

test.each([
  ['start <= end', []],
  ['start <= twice', []],
  ['start <= sum(rows.n)', []],
  ['start <= 3', ['w.a.start']],
])('with the rule `%s`, Next is held up by %j', (rule, paths) => {
  const form = formOf(`form:
  w:
    type: pages
    wizard: true
    children:
      a:
        children:
          start: {type: numberinput, validation: {rule: "${rule}"}}
          twice: {type: computed, expression: end * 2}
      b: {children: {end: {type: numberinput}}}
      rows: {type: clone, children: {n: {type: numberinput}}}`);
  const root = filled(form, { w: { a: { start: 5 } } });
  expect([at(root, 'w.a.start').problem?.code, problemsOfStep(at(root, 'w.a')).map(({ path }) => path)]).toEqual([
    '{text}',
    paths,
  ]);
});

test.each([
  ['Ada+1@Example.org', 'ada@example.org', true],
  ['a.da@googlemail.com', 'ada@gmail.com', true],
  ['ada@münchen.example', 'ada@xn--mnchen-3ya.example', true],
  ['ada@example.org', 'adam@example.org', false],
  ['ada@example.org', 'ada@example.com', false],
])('%s and %s count as one mailbox: %s', (one, other, isSame) => {
  expect(mailboxOf(one) === mailboxOf(other)).toBe(isSame);
});

test.each([
  ['evil.test', undefined, undefined],
  ['localhost:80@evil.test', undefined, undefined],
  ['evil.test', 'https://forms.example.org', 'https://forms.example.org/f'],
  ['localhost:8181', undefined, 'http://localhost:8181/f'],
  ['192.0.2.7:8181', undefined, 'http://192.0.2.7:8181/f'],
])('with the host %s and the baseUrl %s, a mail links to %s', (host, baseUrl, link) => {
  const request = { host, protocol: 'http', socket: { localAddress: '::ffff:192.0.2.7' } };
  expect(addressForMail({ request, mountPath: '', plainUrl: '/f' }, { baseUrl })?.form).toBe(link);
});

test.each([
  [{ whenAsWritten: 'a == 1' }, ['one@example.org']],
  [{ whenAsWritten: 'a == 3' }, []],
  [{}, ['all@example.org']],
  [{ whenAsWritten: 'a == 2' }, []],
  [{ isConfirmation: true }, []],
])('a waiting mail %j may be corrected to %j', (payload, recipients) => {
  const form = formOf(`
meta:
  email:
    - {recipients: one@example.org, when: a == 1}
    - {recipients: two@example.org, when: a == 2}
    - {recipients: too@example.org, when: a == 2}
    - {recipients: all@example.org}
form: {a: {type: numberinput}}`);
  expect(presentRecipientsOf(payload, form)).toEqual(recipients);
});

describe('edits', () => {
  test.each([
    [{ old: 'Ada' }, { name: 'Ada' }, []],
    [{ name: 'Ada' }, { name: 'ada' }, [['Name', 'Ada', 'ada']]],
    [
      { course: 'p' },
      { name: 'Bo' },
      [
        ['Name', '', 'Bo'],
        ['Course', 'Pottery', ''],
      ],
    ],
    [{ course: 'p' }, { course: 'q' }, [['Course', 'Pottery', 'Pottery']]],
    [{ kids: [{ age: 4 }] }, { kids: [{ age: 4 }, { age: 6 }] }, [['Age (Kids 2)', '', '6']]],
    [{ kids: [{ age: 4 }, { age: 6 }] }, { kids: [{ age: 6 }] }, [['Age (Kids 1)', '4', '']]],
    [
      { kids: [{ age: 4 }, { age: 6 }] },
      { kids: [{ age: 6 }, { age: 4 }] },
      [
        ['Age (Kids 1)', '4', '6'],
        ['Age (Kids 2)', '6', '4'],
      ],
    ],
    [{ name: 'Ada' }, { name: 'Ada', price: 'full' }, []],
  ])('from %j to %j are the changes %j', (before, after, changes) => {
    const form = formOf(`form:
  name: {type: textinput, was: old}
  course: {type: radioset, choices: {p: Pottery, q: Pottery}}
  price: {type: hidden, value: full}
  kids: {type: clone, children: {age: {type: numberinput}}}`);
    const found = changesBetween({ data: before, foreign: false }, { data: after, foreign: false }, form, siteWith({}));
    expect(found.map(Object.values)).toEqual(changes);
  });

  test.each(['a: 1\n', 'a: |+\n  text\n\n\n', "a: ' \u00a0\u2028x'\r\n", ''])(
    'keep the earlier file %j exactly',
    (before) => {
      const edits = [{ at: 5000, kind: 'changed', before, version: '0123456789012345', versionText: '{"a":1}' }];
      expect(parseEdits(formatEdits([...edits, ...edits]))).toEqual([...edits, ...edits]);
    },
  );

  test.each([
    ['# formfolder edits 2\n[]', 'a newer formfolder'],
    ['- at: [', 'edits.yaml cannot be read'],
    ['a: 1', 'a list is expected'],
    ["- {at: '2026-01-01', kind: lost, before: ''}", 'entry 1 must have'],
  ])('%j cannot be read: %s', (text, words) => {
    expect(() => parseEdits(Buffer.from(text))).toThrow(words);
  });
});

describe('a proof', () => {
  const [form, store] = [{ name: 'f' }, { secret: 'ours' }];
  const DAY = 24 * 3_600_000;
  afterEach(() => void vi.useRealTimers());

  test('is a solution for this form and this site, within a day', async () => {
    const challenge = await newChallenge(form, store);
    const solution = await solveChallenge({ challenge, deriveKey });
    const written = JSON.stringify({ challenge, solution });
    const proof = await readProof(written, form, store);
    // However it is spelt, and whatever pass is made of it, it has one receipt.
    expect((await readProof(` ${written}`, form, store)).key).toBe(proof.key);
    expect(await readProof(passFor(form, store, proof), form, store)).toEqual(proof);

    const easier = { ...challenge, parameters: { ...challenge.parameters, cost: 1 } };
    const guessed = { ...solution, derivedKey: challenge.parameters.keyPrefix.padEnd(64, '0') };
    const wrong = [
      readProof(written, { name: 'g' }, store),
      readProof(written, form, { secret: 'theirs' }),
      readProof(JSON.stringify({ challenge: easier, solution }), form, store),
      readProof(JSON.stringify({ challenge, solution: guessed }), form, store),
      ...['', 'null', '{}', '{"challenge":{"parameters":7}}'].map((text) => readProof(text, form, store)),
    ];
    expect(await Promise.all(wrong)).toEqual(wrong.map(() => undefined));
    vi.useFakeTimers({ now: Date.now() + DAY + 5000, toFake: ['Date'] });
    expect(await readProof(written, form, store)).toBeUndefined();
  });

  test('is a pass, whose wait cannot be shortened', async () => {
    vi.useFakeTimers({ now: 1_000_000, toFake: ['Date'] });
    const pass = passFor(form, store);
    expect((await readProof(pass, form, store)).validFrom).toBe(1_003_000);
    expect(await readProof(pass.replace('.1003000.', '.1000000.'), form, store)).toBeUndefined();
    expect(await readProof(pass, { name: 'g' }, store)).toBeUndefined();
    vi.setSystemTime(1_003_000 + DAY);
    expect(await readProof(pass, form, store)).toBeUndefined();
  });
});
