import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { say } from '../../../src/engine/messages.ts';
import { COUNTED_MESSAGES, pluralKey } from '../../../src/engine/plurals.ts';
import { packagePath } from '../../../src/files/package.ts';
import { siteWith } from '../../support/compile.ts';

const LOCAL = 'conf/language.local.yaml';

function placeholdersOf(code: string): Record<string, string[]> {
  const texts: Record<string, string> = parse(readFileSync(packagePath(`languages/${code}.yaml`), 'utf8'));
  return Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, (text.match(/\{\w+\}/g) ?? []).sort()]));
}

const BUILT_IN = readdirSync(packagePath('languages')).flatMap((file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? []);

/** The plural forms that whole numbers take in a language. A million has one of its own in some, which no form counts to. */
const formsIn = (code: string): Set<string> =>
  new Set(Array.from({ length: 200 }, (_number, count) => new Intl.PluralRules(code).select(count)));

describe('the built-in languages', () => {
  test('are eleven', () => expect(BUILT_IN.join(' ')).toBe('ar de en es fr it nl pl pt tr uk'));

  test.each(BUILT_IN)('%s has the keys and placeholders of English, and its own plural forms', (code) => {
    const english = placeholdersOf('en');
    const forms = [...formsIn(code)].filter((form) => form !== 'other');
    const plurals = COUNTED_MESSAGES.flatMap((key) => forms.map((form) => [`${key}_${form}`, english[key]]));
    expect(placeholdersOf(code)).toEqual({ ...english, ...Object.fromEntries(plurals) });
  });

  test.each(BUILT_IN)('%s loads as it is written', (code) => {
    const { languages, problems } = siteWith({});
    const written = parse(readFileSync(packagePath(`languages/${code}.yaml`), 'utf8'));
    expect({ ...languages.get(code)?.messages }).toEqual(written);
    expect(problems).toEqual([]);
  });

  test.each([
    ['en', [0, 1, 2], 'words words_one words'],
    ['fr', [0, 1, 2], 'words_one words_one words'],
    ['pl', [1, 2, 5, 12, 22], 'words_one words_few words_many words_many words_few'],
    ['uk', [1, 11, 21], 'words_one words_many words_one'],
    ['ar', [0, 1, 2, 3, 11, 100], 'words_zero words_one words_two words_few words_many words'],
    ['he', [1, 2], 'words_one words'],
  ])('%s counts %j with %s', (code, counts, keys) => {
    const language = siteWith({}).languages.get(code);
    expect(counts.map((count) => pluralKey('words', count, language)).join(' ')).toBe(keys);
  });

  test.each([
    ['ar', 'rtl'],
    ['ar-EG', 'rtl'],
    ['he', 'rtl'],
    ['fa', 'rtl'],
    ['ur', 'rtl'],
    ['az', 'ltr'],
    ['az-Arab', 'rtl'],
    ['de', 'ltr'],
  ])('%s runs %s', (code, direction) => expect(siteWith({}).languages.get(code)?.direction).toBe(direction));

  test('have every key that existing language files override', () => {
    const keys = `error_notfound error_required error_min error_max error_maxlength error_match error_fileext
      error_filesize error_start error_end error_pages form_valid form_invalid send_success send_prevented send_failed
      offline label_signature_delete label_signature_replace email_text_attachments button_save button_send
      button_clone button_upload button_upload_replace uploaded_file uploaded_original upload_info upload_error`;
    expect(Object.keys(placeholdersOf('en'))).toEqual(expect.arrayContaining(keys.split(/\s+/)));
  });
});

describe("a site's own messages", () => {
  test.each([
    ['error_min', 'At least', 'At least 5'],
    ['error_max', 'At most: ', 'At most: 5'],
    ['error_maxlength', 'Too long. Allowed:', 'Too long. Allowed: 5'],
    ['error_start', 'Not before', 'Not before 5'],
    ['error_end', 'Not after', 'Not after 5'],
    ['error_filesize', 'Too big:', 'Too big: 5'],
    ['error_fileext', 'Only', 'Only 5'],
    ['error_min', '{limit} is the least', '5 is the least'],
    ['error_min', 'From %s up', 'From 5 up'],
    ['error_required', 'Needed', 'Needed'],
  ])('get the limit appended where they have no place for it: %s: %j', (key, override, message) => {
    const { languages } = siteWith({ [LOCAL]: `${key}: ${JSON.stringify(override)}` });
    expect(say(languages.standard.messages, key, { limit: 5 })).toBe(message);
  });

  test.each([
    ['error_date: Like {example}', 'Like {example}'],
    ['error_two_days: Which day, {one}?\nerror_date: Like {example}', 'Which day, {one}?'],
  ])('for a date stand in for the one about two days, unless that is worded too: %j', (written, message) =>
    expect(siteWith({ [LOCAL]: written }).languages.get('de')?.messages.error_two_days).toBe(message),
  );

  test("apply to every language, and a language's own file wins", () => {
    const { languages } = siteWith({
      [LOCAL]: 'button_save: Keep\nbutton_send: Go',
      'conf/language.de.yaml': 'button_send: Los',
    });
    expect(languages.get('de')?.messages).toMatchObject({ button_save: 'Keep', button_send: 'Los' });
    expect(languages.get('fr')?.messages).toMatchObject({ button_save: 'Keep', button_send: 'Go' });
  });

  test('can add a language, which falls back on English', () => {
    const { languages } = siteWith({ 'conf/language.sv.yaml': 'button_send: Skicka\ndate_format: DD-MM-YYYY' });
    expect(languages.get('sv')).toMatchObject({
      code: 'sv',
      lacksMessages: undefined,
      locale: { dateFormat: 'DD-MM-YYYY', months: expect.arrayContaining(['maj']) },
      messages: { button_send: 'Skicka', button_save: 'Save' },
    });
    expect(languages.get('fi')).toMatchObject({ code: 'fi', lacksMessages: true, messages: { button_send: 'Send' } });
    expect(languages.get('qq')).toBeUndefined();
  });

  test('take the place of our plural forms, and may have their own', () => {
    const { languages, problems } = siteWith({
      'conf/language.pl.yaml': 'places_left: "Wolne: {count}"\nlanguage_name: Po polsku',
      'conf/language.cs.yaml': 'words_few: "{count} slova"',
    });
    expect(pluralKey('places_left', 3, languages.get('pl'))).toBe('places_left');
    expect(pluralKey('words', 3, languages.get('cs'))).toBe('words_few');
    expect(problems).toEqual([]);
  });

  test('can add a regional variant, which builds on its language', () => {
    const { languages } = siteWith({ 'conf/language.de-CH.yaml': 'decimal_separator: "."' });
    expect(languages.get('de-CH')?.locale).toMatchObject({ dateFormat: 'DD.MM.YYYY', decimalSeparator: '.' });
  });

  test.each([
    ['buton_send: Go', 'warning'],
    ['date_format: soon', 'error'],
    ['button_send: [a]', 'error'],
  ])('are reported and left out when wrong: %s', (written, severity) => {
    const { languages, problems } = siteWith({ [LOCAL]: written });
    expect(languages.standard.messages).toMatchObject({ button_send: 'Send', date_format: 'YYYY-MM-DD' });
    expect(problems).toMatchObject([{ file: LOCAL, line: 1, severity }]);
  });
});
