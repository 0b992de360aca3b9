import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Field, ValueType } from '../engine/model.ts';
import { fold } from '../files/options.ts';
import type { Stamps } from '../files/stamps.ts';
import * as builtIn from './built-in.ts';
import type { ElementType, Family, Input } from './element.ts';
import { textElement } from './text/index.ts';

export const BUILT_IN_FAMILIES: readonly Family[] = Object.values(builtIn);

export const CONTAINER_TYPES: RegExp = /^(form|fieldset|pages|table|column|clone|list|row)$/;

/**
 * The templates of built-in types are here, below `views/elements/`, so that a site's `views/elements/phone.njk` stays
 * the site's own type when `phone` is built in. Only the types of the first release have theirs outside this folder.
 */
const BUILT_IN_TEMPLATES = 'built-in/';

/** Of two types with one name, the one whose origin comes first wins. */
const ORIGINS = ['plugin', 'template', 'built in'] as const;
export type TypeOrigin = (typeof ORIGINS)[number];

export interface KnownType extends ElementType {
  family: Family;
  template: string;
  origin: TypeOrigin;
}

const rankOf = ({ origin }: Pick<KnownType, 'origin'>): number => ORIGINS.indexOf(origin);

/** The leaf elements that a site knows. Containers are the compiler's own. */
export class Elements {
  readonly types: Map<string, KnownType> = new Map();
  readonly valueTypes: Record<string, ValueType> = {};

  /** `viewFolders` are the site's and its plugins'. */
  constructor(
    readonly viewFolders: string[] = [],
    families: readonly Family[] = BUILT_IN_FAMILIES,
  ) {
    for (const family of families) this.addFamily(family, 'built in');
  }

  addFamily(family: Family, origin: TypeOrigin): void {
    if (family.value) this.valueTypes[family.name] = family.value;
    for (const type of family.types) this.addType(type, family, origin);
  }

  /** The type that an author means. Where a template could be meant, `stamps` learns to notice new ones. */
  named(written: string, stamps: Stamps): KnownType | undefined {
    if (!this.isTaken(written)) this.discover(stamps);
    // Capitals, `-` and `_` count only where two types differ in nothing else.
    const alike = [...this.types.values()].filter(({ name }) => fold(name) === fold(written));
    return this.types.get(written) ?? alike.sort((a, b) => rankOf(a) - rankOf(b))[0];
  }

  hasTemplate(name: string): boolean {
    return this.viewFolders.some((folder) => existsSync(join(folder, 'elements', `${name}.njk`)));
  }

  inputOf(field: Field): Input<unknown> {
    const input = this.types.get(field.type)?.input;
    if (!input) throw new TypeError(`There is no field of the type ${field.type}.`);
    return input;
  }

  /** Makes a text element of each template that belongs to no type. */
  private discover(stamps: Stamps): void {
    for (const folder of this.viewFolders.map((views) => join(views, 'elements'))) {
      for (const file of stamps.watch(folder) ? readdirSync(folder) : []) {
        const name = /^([a-z][\w-]*)\.njk$/i.exec(file)?.[1];
        if (name && !this.isTaken(name) && !CONTAINER_TYPES.test(name))
          this.addType({ ...textElement(name, name, name), open: true }, builtIn.textFamily, 'template');
      }
    }
  }

  /** Whether `views/elements/<file>.njk` would be the markup of a type, and so could make no new one. */
  private isTaken(file: string): boolean {
    return [...this.types.values()].some(
      ({ name, template }) => !template.startsWith(BUILT_IN_TEMPLATES) && (file === name || file === template),
    );
  }

  private addType(type: ElementType, family: Family, origin: TypeOrigin): void {
    const present = this.types.get(type.name);
    if (present && rankOf(present) < rankOf({ origin })) return;
    this.types.set(type.name, { ...type, family, origin, template: type.template ?? BUILT_IN_TEMPLATES + type.name });
  }
}
