import { describe, expect, test } from 'vitest';
import { versionOf } from '../../../src/definition/version.ts';
import { at, compile, filled, folderWith, formOf, siteWith } from '../../support/compile.ts';

const bilingual = (elements: string, meta = '') => `meta: {languages: [en, de], ${meta}}\nform: {${elements}}`;
const both = (elements: string, meta = '', folder?: string) => formOf(bilingual(elements, meta), folder).translations;
const complaints = (definition: string, folder?: string) =>
  compile(definition, {}, folder).diagnostics.map(({ severity, message }) => `${severity}: ${message}`);
const TEXT = '{en: Apple, de: Birne}';

describe('a text in each language', () => {
  test.each([
    ...'label hint tooltip modal placeholder prefix suffix'
      .split(' ')
      .map((name) => `type: textinput, ${name}: ${TEXT}`),
    `type: textinput, validation: {messages: {required: ${TEXT}}}`,
    `type: textinput, validation: {rule: "f != 'x'", message: ${TEXT}}`,
    `type: textinput, validate: {messages: {required: ${TEXT}}}`,
    `type: markdown, markdown: ${TEXT}`,
    `type: image, src: "https://example.org/a.png", alt: ${TEXT}`,
    'type: download, href: {en: "https://example.org/Apple", de: "https://example.org/Birne"}',
    `type: rating, low: ${TEXT}`,
    `type: dropdown, choices: [a], empty_label: ${TEXT}`,
    `type: radioset, choices: [a], other: ${TEXT}`,
    `type: radioset, choices: {a: {label: A, hint: ${TEXT}}}`,
    `type: matrix, rows: {r: ${TEXT}}, choices: [a]`,
    `type: clone, item_label: ${TEXT}, add_label: ${TEXT}, children: {g: {type: textinput}}`,
    `type: table, headers: [${TEXT}, B], children: {g: {type: textinput}}`,
    'type: pages, headers: {en: [Apple], de: [Birne]}, children: {g: {children: {}}}',
  ])('{%s}', (options) => {
    expect(complaints(bilingual(`f: {${options}}`))).toEqual([]);
    const words = both(`f: {${options}}`).map(({ nodes }) =>
      JSON.stringify(nodes, (name, value) => (name === 'rows' ? undefined : value instanceof Map ? [...value] : value)),
    );
    expect(words.map((text) => [...new Set(text.match(/Apple|Birne/g))])).toEqual([['Apple'], ['Birne']]);
  });

  test.each([
    [`title: ${TEXT}`, 'title'],
    [`success: ${TEXT}`, 'success'],
    [`buttons: {send: ${TEXT}}`, 'buttons'],
    [`confirmation: {to: f, subject: ${TEXT}, text: ${TEXT}}`, 'confirmation'],
    [`email: [{recipients: a@example.org, subject: ${TEXT}}]`, 'mails'],
  ])('meta: {%s}', (meta, property) => {
    const words = both('f: {type: email}', meta).map((form) => JSON.stringify(form[property]));
    expect(words.map((text) => [...new Set(text.match(/Apple|Birne/g))])).toEqual([['Apple'], ['Birne']]);
  });

  test.each([
    ['[en, de, fr]', '{en: A, de: B}', 'A B A'],
    ['[en, de]', '{en: A, de: }', 'A A'],
    ['[en, de]', '{de: B}', 'B B'],
    ['[en-GB, en-US, de-CH]', '{en: A, en-US: B, DE: C}', 'A B C'],
    ['[en, no]', '{en: Yes, no: Ja}', 'Yes Ja'],
    ['"de, en"', '{en: A, de: B}', 'B A'],
  ])('with the languages %s, %s gives %s', (languages, label, expected) => {
    const { translations } = formOf(`meta: {languages: ${languages}}\nform: {f: {type: textinput, label: ${label}}}`);
    expect(translations.map(({ nodes }) => nodes[1].display.label).join(' ')).toBe(expected);
  });

  test('reaches the preview, and a type that a template makes', () => {
    const { catalogue, problems } = siteWith({
      'data/f/config.yaml': bilingual(`f: {type: fruit, unit: ${TEXT}}`),
      'data/f/live.yaml': `live_form_defaults: {en: <p id="f">Apple, de: <p id="f">Birne}\nlive_form_snippets: {f: ${TEXT}}`,
      'views/elements/fruit.njk': '{{ field.options.unit }}',
    });
    const [, german] = catalogue.get('f').form.translations;
    expect([german.nodes[1].display.options.unit, german.live.script.match(/Apple|Birne/g)]).toEqual([
      'Birne',
      ['Birne', 'Birne'],
    ]);
    expect(problems).toEqual([]);
  });
});

describe('a choice is the same answer in every language', () => {
  const choicesOf = (form) =>
    Array.from(form.nodes[1].flags.choices.values(), ({ value, text }) => `${value}=${text}`).join();

  test.each([
    [`choices: {a: ${TEXT}}`, 'a=Apple', 'a=Birne'],
    [`choices: [${TEXT}]`, 'Apple=Apple', 'Apple=Birne'],
    [`choices: [{label: ${TEXT}}]`, 'Apple=Apple', 'Apple=Birne'],
    [`choices: [{value: a, label: ${TEXT}}]`, 'a=Apple', 'a=Birne'],
    ['choices: {a: {en: Apple, de: Birne, exclusive: true}}', 'a=Apple', 'a=Birne'],
    ['choices: {en: English, de: Deutsch}', 'en=English,de=Deutsch', 'en=English,de=Deutsch'],
    ['choices: {en: {en: English, de: Englisch}}', 'en=English', 'en=Englisch'],
    ['conditional_choices: [{choices: {1: {en: A, de: X}}}, {choices: {1: {en: B, de: X}}}]', '1=A,B=B', '1=X,B=X'],
  ])('%s', (options, ...expected) => expect(both(`f: {type: checklist, ${options}}`).map(choicesOf)).toEqual(expected));

  test.each([
    [
      'value;label;label_de\na;Apple;Birne\nb;Plum;',
      'a=Apple,b=Plum',
      'a=Birne,b=Plum',
      ['line 3: Its `label_de` is empty'],
    ],
    ['Value,Label_EN,Label_DE\na,Apple,Birne', 'a=Apple', 'a=Birne', []],
    ['Value,Label,Label (DE)\na,Apple,Birne', 'a=Apple', 'a=Birne', []],
    ['value,en,de\na,Apple,Birne', 'a=Apple', 'a=Birne', []],
    ['value,label_de\na,Birne', 'a=a', 'a=Birne', ['line 1: It has no column `label`']],
    ['label,label_de\nApple,Birne', 'Apple=Apple', 'Apple=Birne', ['line 1: It has no column `value`']],
    ['label,label_fr\nBonn,Bonne', 'Bonn=Bonn', 'Bonn=Bonn', []],
  ])('the file %j', (table, english, german, warnings) => {
    const [folder, elements] = [folderWith({ 'c.csv': table }), 'f: {type: dropdown, choices_from: c.csv}'];
    expect(both(elements, '', folder).map(choicesOf)).toEqual([english, german]);
    expect(complaints(bilingual(elements), folder)).toEqual(warnings.map((words) => expect.stringContaining(words)));
  });

  test.each(['countries', 'languages', 'currencies'])(
    'the list of %s has the same values, in its own order',
    (list) => {
      const [english, german] = both(`f: {type: dropdown, choices_from: ${list}}`).map(
        ({ nodes }) => nodes[1].offers[0].values,
      );
      expect(german).not.toEqual(english);
      expect(german.toSorted()).toEqual(english.toSorted());
    },
  );

  test('a condition, a default and a date mean what they mean in the main language', () => {
    const { translations } = formOf(`
      meta: {languages: [en-GB, en-US, de]}
      form:
        f: {type: radioset, default: Gift, choices: {a: {en: Gift, de: Geschenk}, b: {en: Poison, de: Gift}}}
        day: {type: date, default: 04/03/2026, validation: {start: 02/03/2026}}
        end: {type: computed, expression: "addDays(day, 1)", visible: "f == 'Gift' and day == '04/03/2026'"}
        never: {type: textinput, visible: "f == 'Geschenk'"}
    `);
    const states = translations
      .map((form) => filled(form))
      .map((root) => ({
        answers: [at(root, 'f').operand, at(root, 'day').operand, at(root, 'day').node.rules.start],
        shown: [at(root, 'end').visible, at(root, 'never').visible],
        end: at(root, 'end').text,
      }));
    const same = { answers: ['a', '2026-03-04', '2026-03-02'], shown: [true, false] };
    expect(states).toEqual(['05/03/2026', '03/05/2026', '05.03.2026'].map((end) => ({ ...same, end })));
  });
});

describe('check', () => {
  test('names the line of each gap, once', () => {
    const { diagnostics } = compile(
      [
        'meta:',
        '  languages: [en, de, pl]',
        '  title: {en: Party, pl: Impreza}',
        'form:',
        '  f:',
        '    type: dropdown',
        '    label: Plain',
        '    choices:',
        '      a: {en: A, de: B, pl: C}',
        '      b: {en: D}',
      ].join('\n'),
    );
    expect(diagnostics.map(({ line, message }) => `${line}: ${message}`)).toEqual([
      '3: `title` is missing in German, so the English text fills the gap.',
      '5: This dropdown starts on its first choice, so “A” is sent even if nobody has chosen it.',
      '10: The choice “D” is missing in German and Polish, so the English text fills the gap.',
    ]);
  });

  test.each([
    [`type: radioset, choices: [${TEXT}]`, 'warning: The choice “Apple” has no value of its own'],
    ['type: radioset, choices: {en: [A], de: [B]}', 'error: `choices` has a list for each language'],
    [
      'type: textinput, label: {en: Hello, world, de: Hallo}',
      'error: Between { and }, a comma ends a text, so “world” is cut off.',
    ],
    [
      'type: textinput, label: {en: Yes, no, de: Ja}',
      'error: Between { and }, a comma ends a text, so “no” is cut off.',
    ],
    ['type: textinput, label: {en: A, de: B, fr: C}', 'warning: `fr` is not a language of this form'],
    ['type: textinput, label: {de: B}', 'warning: `label` is missing in English, so another language fills the gap.'],
    ['type: textinput, label: {en: A, de: [B]}', 'error: `label` must be text.'],
    ['type: textinput, label: {en:Name}', 'error: “en:Name” needs a space after its colon.'],
    ['type: textinput, label: {colour: red}', 'error: `label` must be text.'],
    [`type: textinput, default: ${TEXT}`, 'warning: `default` must be the same in every language'],
    ['type: textinput, label: {en: A, de: "{{nome}}"}', 'warning: `nome` names no field.'],
  ])('{%s} gives: %s', (options, complaint) =>
    expect(complaints(bilingual(`f: {${options}}`))).toEqual([expect.stringContaining(complaint)]),
  );

  test.each([
    ['label: {en: Hi {{f}}, de: Hallo {{f}}}', 'Put that text in quotes'],
    ['label_de: Name', 'For a text in each language'],
    ['label: {en: A, de: B, ge: C}', 'Write `en` or `de`.'],
  ])('advises on %s', (line, hint) => {
    const { diagnostics } = compile(`meta: {languages: [en, de]}\nform:\n  f:\n    type: textinput\n    ${line}`);
    expect(diagnostics).toMatchObject([{ line: 5, hint: expect.stringContaining(hint) }]);
  });

  test.each([
    [`title: ${TEXT}`, '`de` is not a language of this form', 'en'],
    ['languages: [en, German]', 'There is no language “German”, so it is left out.', 'en'],
    ['languages: [en, de, DE]', 'The language “DE” is there twice.', 'en de'],
    ['language: de, languages: [en, de]', '`language` is ignored beside `languages`.', 'en de'],
    ['language: qq', 'There is no language “qq”, so English is used.', 'en'],
    ['language: he', 'There are no built-in messages in Hebrew', 'he'],
  ])('meta: {%s} gives: %s', (meta, complaint, codes) => {
    const definition = `meta: {${meta}}\nform: {}`;
    const form = formOf(definition);
    expect(complaints(definition)).toEqual([expect.stringContaining(complaint)]);
    expect((form.translations ?? [form]).map(({ language }) => language.code).join(' ')).toBe(codes);
  });
});

test('a new language leaves the version of the main one as it is', () => {
  const before = formOf('form: {f: {type: radioset, label: Apple, choices: {a: Apple}}}');
  const [english, german] = both(`f: {type: radioset, label: ${TEXT}, choices: {a: ${TEXT}}}`);
  expect(versionOf(english).id).toBe(versionOf(before).id);
  expect(versionOf(german).id).not.toBe(versionOf(before).id);
});
