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

export type TypeOrigin = 'built in' | 'template' | 'plugin';

/** Of two types with one name, the one with the higher priority wins. */
const PRIORITY: Record<TypeOrigin, number> = { 'built in': 0, template: 1, plugin: 2 };

export interface KnownType extends ElementType {
  family: Family;
  template: string;
  origin: TypeOrigin;
}

/** The leaf elements that a site knows. Containers are the compiler's own. */
export class Elements {
  readonly types: Map<string, KnownType> = new Map();
  readonly families: Map<string, Family> = new Map();
  readonly valueTypes: Record<string, ValueType> = {};
  /** Kept for when a template that has taken the place of one is removed. */
  private readonly builtInTypes: KnownType[];

  /** `viewFolders` are the site's and its plugins'. */
  constructor(
    readonly viewFolders: string[] = [],
    families: readonly Family[] = BUILT_IN_FAMILIES,
  ) {
    for (const family of families) this.addFamily(family, 'built in');
    this.builtInTypes = [...this.types.values()];
  }

  addFamily(family: Family, origin: TypeOrigin): void {
    this.families.set(family.name, family);
    if (family.value) this.valueTypes[family.name] = family.serverValue ?? family.value;
    for (const type of family.types) this.addType(type, family, origin);
  }

  /** Finds the type that an author means. It looks at the site's templates if one could be meant, and adds their folders to `stamps`. */
  resolve(written: string, stamps: Stamps): KnownType | undefined {
    if (this.canBeTemplateType(written)) this.updateTemplateTypes(stamps);
    // Capitals, `-` and `_` count only where two types differ in nothing else.
    const alike = [...this.types.values()].filter(({ name }) => fold(name) === fold(written));
    return this.types.get(written) ?? alike.sort((a, b) => PRIORITY[b.origin] - PRIORITY[a.origin])[0];
  }

  /** Whether the site or a plugin has `views/elements/<name>.njk`. */
  hasOwnTemplate(name: string): boolean {
    return this.viewFolders.some((folder) => existsSync(join(folder, 'elements', `${name}.njk`)));
  }

  /** Those of `names` that are a plugin's or a template's own business, since it declares or reads such an option. */
  optionsLeftTo({ origin, template, ownOptions = [] }: KnownType, names: readonly string[], stamps: Stamps): string[] {
    if (origin !== 'template') return names.filter((name) => ownOptions.includes(name));
    const source = this.viewFolders.map((folder) => stamps.read(join(folder, 'elements', `${template}.njk`))).join();
    return names.filter((name) => new RegExp(`(options|validat(e|ion))(\\.|\\[['"])${name}\\b`).test(source));
  }

  inputOf(field: Field): Input<unknown> {
    const input = this.types.get(field.type)?.input;
    if (!input) throw new TypeError(`There is no field of the type ${field.type}.`);
    return input;
  }

  /** Makes a text element of each template that belongs to no type. */
  private updateTemplateTypes(stamps: Stamps): void {
    for (const type of this.builtInTypes) {
      const wasRemoved = this.types.get(type.name)?.origin === 'template' && !this.hasOwnTemplate(type.name);
      if (wasRemoved) this.types.set(type.name, type);
    }
    for (const folder of this.viewFolders.map((views) => join(views, 'elements'))) {
      for (const file of stamps.watch(folder) ? readdirSync(folder) : []) {
        const name = /^([a-z][\w-]*)\.njk$/i.exec(file)?.[1];
        if (name && this.canBeTemplateType(name) && this.types.get(name)?.origin !== 'template')
          this.addType({ ...textElement(name, name, name), open: true }, builtIn.textFamily, 'template');
      }
    }
  }

  /** A template makes no type if its name is that of a container, of a plugin's or first release's type, or of their markup. */
  private canBeTemplateType(file: string): boolean {
    const reservesIt = ({ origin, name, template }: KnownType): boolean =>
      origin !== 'template' && !template.startsWith(BUILT_IN_TEMPLATES) && (file === name || file === template);
    return !CONTAINER_TYPES.test(file) && ![...this.types.values()].some(reservesIt);
  }

  private addType(type: ElementType, family: Family, origin: TypeOrigin): void {
    const present = this.types.get(type.name);
    if (present && PRIORITY[present.origin] > PRIORITY[origin]) return;
    this.types.set(type.name, { ...type, family, origin, template: type.template ?? BUILT_IN_TEMPLATES + type.name });
  }
}
