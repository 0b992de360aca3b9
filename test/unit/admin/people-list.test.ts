import { encode } from 'iconv-lite';
import { expect, test } from 'vitest';
import { readList } from '../../../src/admin/invitations/list.ts';
import { siteWith } from '../../support/compile.ts';

const FORM = `
meta: {access: invitation, languages: [de, en]}
form:
  team: {type: radioset, label: {de: Abteilung, en: Department}, choices: [{value: s, label: Vertrieb}, {value: i, label: IT}]}
  start: {type: date, readonly: true}
  days: {type: numberinput, step: 0.5}
  number: {type: hidden, prefill: true}
  street: {type: textarea}
  home: {type: fieldset, children: {town: {type: textinput}}}
  work: {type: fieldset, children: {town: {type: textinput}}}
`;

async function read(list) {
  const site = siteWith({ 'data/f/config.yaml': FORM });
  const { rows, mistakes, notes } = await readList(Buffer.from(list), site.catalogue.get('f').form, site);
  return { people: rows.map(({ invitee }) => invitee), mistakes, notes };
}

const ZOE = { name: 'Zoë Müller', email: 'zoe@example.org', answers: {} };

test.each([
  ['commas', 'name,email\nZoë Müller,zoe@example.org\n'],
  ["Excel's CSV UTF-8", '\ufeffName;E-Mail\r\nZoë Müller;zoe@example.org\r\n;\r\n'],
  ["Excel's plain CSV", encode('Name;E-Mail-Adresse\r\nZoë Müller;zoe@example.org\r\n', 'windows-1252')],
  [
    "Excel's Unicode text",
    encode('Name\tEmail address\r\nZoë Müller\tzoe@example.org\r\n', 'utf-16le', { addBOM: true }),
  ],
  ['a declared separator', 'sep=;\nname;email\nZoë Müller;zoe@example.org'],
  ['a title above', 'Guests, spring;\n;\nname;email\nZoë Müller;zoe@example.org'],
  ['a title with no separator', 'Guests\nname,email\nZoë Müller,zoe@example.org'],
  ['two columns for the name', 'First name,Surname,Mail\nZoë,Müller, zoe@example.org '],
  ['Vorname and Name', 'Name;Vorname;Email\nMüller;Zoë;mailto:zoe@example.org'],
  ['another heading for the address', 'name,contact\nZoë Müller,zoe@example.org'],
  ['a tab and a line break in a name', 'name,email\n"Zoë\t\nMüller",zoe@example.org'],
  ["a mail program's addresses", 'Zoë Müller <zoe@example.org>'],
])('a list with %s is read', async (_kind, list) => {
  expect(await read(list)).toEqual({ people: [ZOE], mistakes: [], notes: [] });
});

test('a semicolon inside a cell does not make it the separator', async () => {
  expect((await read('name,email,street\nAda,ada@example.org,Left; then right')).people[0].answers).toEqual({
    street: 'Left; then right',
  });
});

test.each([
  ['vertrieb', 's'],
  ['it', 'i'],
  ['S', 's'],
])('%s names the choice %s, whatever its capitals', async (cell, team) => {
  expect((await read(`name,team\nAda,${cell}`)).people[0].answers).toEqual({ team });
});

test('columns fill fields by their path, id or label, as a record would hold the answers', async () => {
  const list =
    'name;Department;START;days;number;street;work.town;language\nAda;Vertrieb;04.03.2026;1,5;007;"1 Lane\nTown";Ulm;Englisch\nBo;;;;;;;';
  expect(await read(list)).toEqual({
    people: [
      {
        name: 'Ada',
        language: 'en',
        answers: {
          team: 's',
          start: '2026-03-04',
          days: 1.5,
          number: '007',
          street: '1 Lane\nTown',
          'work.town': 'Ulm',
        },
      },
      { name: 'Bo', answers: { number: '' } },
    ],
    mistakes: [],
    notes: [],
  });
});

test.each([
  ['', 'The list has no people'],
  ['name,email\n', 'The list has no people'],
  ['PK\x03\x04', 'The list is a workbook'],
  ['a,b\n1,2', 'no column that can be used'],
  ['name,email\n"Ada,ada@example.org', 'a quote that is never closed'],
  ['name,email\nAda,ada@example.org\nBo,bo@', 'Line 3: “bo@” is not one email address'],
  ['name,email\nLovelace, Ada,ada@example.org', 'more cells than there are headings'],
  ['name,team\nAda,Sales', 'Line 2: “Sales” does not fit “team”. Its choices are Vertrieb, IT.'],
  ['name,start\nAda,31.02.2026', '“31.02.2026” does not fit “start”'],
  ['name,language\nAda,fr', "“fr” is none of the form's languages"],
  ['email,days\nada@example.org,1\nADA@example.org,2', 'Line 2 has the same person with other answers'],
])('%j is refused', async (list, cause) => {
  expect((await read(list)).mistakes.join('\n')).toContain(cause);
});

test.each([
  ['name,taem\nAda,IT', 1, 'The column “taem” fills no field. Did you mean team?'],
  ['name,town\nAda,Ulm', 1, 'could be home.town or work.town'],
  ['email\nada@example.org\nAda@example.org', 1, 'Line 3 repeats line 2'],
  ['name,email\nAda,home@example.org\nBo,home@example.org', 2, 'so each gets a link'],
  ['name,email,days\nAda,ada@example.org,2\nTotal,,2', 2, 'Line 3 (“Total”) has no address'],
  ['name,own,boss\nAda,ada@example.org,bo@example.org', 1, 'Several columns hold addresses'],
])('%j gives %i, and a note', async (list, count, note) => {
  const { people, mistakes, notes } = await read(list);
  expect([people.length, mistakes, notes.join('\n')]).toEqual([count, [], expect.stringContaining(note)]);
});
