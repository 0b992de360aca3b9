import { expect, test } from 'vitest';
import { siteWith } from '../../support/compile.ts';

const SITE = {
  'data/party/config.yaml': 'meta: {languages: [en, de-CH], routes: {aliases: [/fest]}}\nform: {}',
  'data/hr/config.yaml': 'meta: {languages: [en, de]}\nform: {}',
  'data/de/hr/config.yaml': 'form: {}',
  'data/contact/config.yaml': 'form: {}',
  'conf/settings.local.yaml': `settings:
    routes: {/summer: /party, /de/taken: /contact, /taken: /party}
    redirects: {/old: "/party[301]", /write: /contact, /staff: /hr, /help: "https://example.org/"}
    home: {alias: /party}`,
};

test.each([
  ['/de/party', 'party in de'],
  ['/de-CH/party', 'party in de-CH'],
  ['/de/fest', 'party in de'],
  ['/de/summer', 'party in de'],
  ['/de', 'party in de'],
  ['/de/hr', 'de/hr'],
  ['/de/taken', 'contact'],
  ['/de/party/', 'to /de/party'],
  ['/de/old', 'to /de/party'],
  ['/de/write', 'to /contact'],
  ['/de/staff', 'to /hr'],
  ['/de/help', 'to https://example.org/'],
  ['/de/contact', 'nothing'],
  ['/fr/party', 'nothing'],
  ['/fr/old', 'nothing'],
  ['/de/de/party', 'nothing'],
])('%s means %s', (path, meaning) => {
  const found = siteWith(SITE).routing.resolve(path, '');
  const served = found?.entry && [found.entry.name, found.languagePrefix].filter(Boolean).join(' in ');
  expect(served ?? (found ? `to ${found.to}` : 'nothing')).toBe(meaning);
});
