import type { Form } from '../../definition/form.ts';
import { inAllLanguages } from '../../definition/languages/translations.ts';
import { resolveNode } from '../../definition/references.ts';
import { isEmailAddress } from '../../elements/text/value.ts';
import type { Item } from '../../engine/item.ts';
import type { Field } from '../../engine/model.ts';
import { parsePath } from '../../engine/paths.ts';
import { nearestWord } from '../../files/suggest.ts';
import { type FileRow, onOneRow } from '../../files/table.ts';
import { searchable } from '../../storage/searchable.ts';

/** What the columns of a list of people mean. */

/** Capitals, accents, spaces and signs do not count in a heading. */
const folded = (heading: string): string => searchable(heading).replace(/[^\p{L}\d]/gu, '');

const PERSON_HEADINGS = {
  email: /^(e?mail(add?ress?e?)?|courriel|correo(electronico)?|eposta)$/,
  name: /^((full|display)?name|naam|nom|nome|nombre)$/,
  firstName: /^(firstname|givenname|forename|vorname|prenom|voornaam)$/,
  lastName: /^(lastname|surname|familyname|nachname|achternaam|cognome|apellidos?)$/,
  language: /^(language|sprache|langue|taal|idioma|lingua)$/,
};

type PersonPart = keyof typeof PERSON_HEADINGS;

/** Mail programs copy an address as `Ada <ada@example.org>`, and a spreadsheet may make a link of it. */
export function splitAddress(cell: string): { name?: string; email: string } {
  const [, name, inBrackets] = /^"?([^<>]*?)"?\s*<([^<>]*)>[;,]?$/.exec(cell) ?? [];
  return { name: name || undefined, email: (inBrackets ?? cell).replace(/^mailto:/i, '').trim() };
}

export const holdsAddress = (cell: string): boolean => isEmailAddress(splitAddress(cell).email);

export class ListColumns {
  /** By their positions. */
  readonly fields: Map<number, string> = new Map();
  readonly notes: string[] = [];
  private readonly ofPerson: Partial<Record<PersonPart, number>> = {};

  /** `fillable` are the fields of the empty form that a text can fill. */
  constructor(
    readonly headings: string[],
    rows: FileRow[],
    private readonly form: Form,
    private readonly fillable: Item<Field>[],
  ) {
    for (const [part, pattern] of Object.entries(PERSON_HEADINGS)) {
      const position = headings.findIndex((heading) => pattern.test(folded(heading)));
      if (position >= 0) this.ofPerson[part as PersonPart] = position;
    }
    if (!form.translations) this.ofPerson.language = undefined;
    this.ofPerson.email ??= this.findAddresses(rows);
    for (const [position, heading] of headings.entries()) this.takeHeading(heading, position, rows);
  }

  get isOfUse(): boolean {
    return this.fields.size > 0 || Object.values(this.ofPerson).some((position) => position !== undefined);
  }

  cell(part: PersonPart, cells: string[]): string {
    return (cells[this.ofPerson[part] ?? -1] ?? '').replace(/\s+/g, ' ');
  }

  /** Beside a first name, "Name" means the last name. */
  nameIn(cells: string[]): string {
    const [whole = '', first = '', last] = (['name', 'firstName', 'lastName'] as const).map((part) =>
      this.cell(part, cells),
    );
    if (whole && (last || !first || whole.startsWith(`${first} `))) return whole;
    return `${first} ${last || whole}`.trim();
  }

  /** With two such columns, a guess could mail a link to someone's manager. */
  private findAddresses(rows: FileRow[]): number | undefined {
    const [only, other] = [...this.headings.keys()].filter((at) =>
      rows.some(({ cells }) => holdsAddress(cells[at] ?? '')),
    );
    if (other !== undefined)
      this.notes.push('Several columns hold addresses. Give the heading “email” to the one for the invitations.');
    return other === undefined ? only : undefined;
  }

  private pathsMeantBy(heading: string): string[] {
    const labelsOf = (path: string): string[] =>
      inAllLanguages(this.form).map(({ root }) => resolveNode(root, parsePath(path) ?? [])?.display.label ?? '');
    const ways: ((item: Item<Field>) => boolean)[] = [
      ({ path }) => path === heading,
      ({ node }) => folded(node.id) === folded(heading),
      ({ path }) => labelsOf(path).some((label) => folded(label) === folded(heading)),
    ];
    return ways.map((way) => this.fillable.filter(way).map(({ path }) => path)).find(({ length }) => length) ?? [];
  }

  private takeHeading(heading: string, position: number, rows: FileRow[]): void {
    const [path, other] = folded(heading) ? this.pathsMeantBy(heading) : [];
    const column = heading ? `The column “${onOneRow(heading)}”` : `Column ${position + 1}, which has no heading,`;
    const isUsedOtherwise =
      Object.values(this.ofPerson).includes(position) || !rows.some(({ cells }) => cells[position]);
    if (path && other)
      this.notes.push(`${column} could be ${path} or ${other}, so it fills neither. Use one of those as its heading.`);
    else if (path && [...this.fields.values()].includes(path))
      this.notes.push(`${column} is not used, since an earlier one fills ${path}.`);
    else if (path) this.fields.set(position, path);
    else if (!isUsedOtherwise) {
      const near =
        heading &&
        nearestWord(
          heading,
          this.fillable.map((item) => item.path),
        );
      this.notes.push(`${column} fills no field.${near ? ` Did you mean ${near}?` : ''}`);
    }
  }
}
