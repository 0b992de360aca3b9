import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { say } from '../../../src/engine/messages.ts';
import { packagePath } from '../../../src/files/package.ts';
import { siteWith } from '../../support/compile.ts';

const LOCAL = 'conf/language.local.yaml';

function placeholdersOf(code: string): Record<string, string[]> {
  const texts: Record<string, string> = parse(readFileSync(packagePath(`languages/${code}.yaml`), 'utf8'));
  return Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, (text.match(/\{\w+\}/g) ?? []).sort()]));
}

describe('the built-in languages', () => {
  test.each(['de', 'fr', 'it'])('%s has the keys and placeholders of English', (code) => {
    expect(placeholdersOf(code)).toEqual(placeholdersOf('en'));
  });

  test.each(['en', 'de', 'fr', 'it'])('%s loads as it is written', (code) => {
    const { languages, problems } = siteWith({});
    const written = parse(readFileSync(packagePath(`languages/${code}.yaml`), 'utf8'));
    expect({ ...languages.get(code)?.messages }).toEqual(written);
    expect(problems).toEqual([]);
  });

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

  test("apply to every language, and a language's own file wins", () => {
    const { languages } = siteWith({
      [LOCAL]: 'button_save: Keep\nbutton_send: Go',
      'conf/language.de.yaml': 'button_send: Los',
    });
    expect(languages.get('de')?.messages).toMatchObject({ button_save: 'Keep', button_send: 'Los' });
    expect(languages.get('fr')?.messages).toMatchObject({ button_save: 'Keep', button_send: 'Go' });
  });

  test('can add a language, which falls back on English', () => {
    const { languages } = siteWith({ 'conf/language.nl.yaml': 'button_send: Verstuur\ndate_format: DD-MM-YYYY' });
    expect(languages.get('nl')).toMatchObject({
      code: 'nl',
      locale: { dateFormat: 'DD-MM-YYYY', months: expect.arrayContaining(['maart']) },
      messages: { button_send: 'Verstuur', button_save: 'Save' },
    });
    expect(languages.get('sv')).toBeUndefined();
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
