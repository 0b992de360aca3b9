import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Field, ValueType } from '../engine/model.ts';
import type { Stamps } from '../files/stamps.ts';
import { CHOICE_ELEMENTS } from './choice/index.ts';
import { COMPUTED_ELEMENTS } from './computed/index.ts';
import { CONTENT_ELEMENTS } from './content/index.ts';
import type { ElementType, Input } from './element.ts';
import { MOMENT_ELEMENTS } from './moment/index.ts';
import { NUMBER_ELEMENTS } from './number/index.ts';
import { SIGNATURE_ELEMENTS } from './signature/index.ts';
import { SORTER_ELEMENTS } from './sorter/index.ts';
import { TEXT_ELEMENTS, textElement } from './text/index.ts';
import { UPLOAD_ELEMENTS } from './upload/index.ts';
import { VALUE_TYPES } from './value.ts';

const BUILT_IN: ElementType[] = [
  ...TEXT_ELEMENTS,
  ...NUMBER_ELEMENTS,
  ...MOMENT_ELEMENTS,
  ...CHOICE_ELEMENTS,
  ...UPLOAD_ELEMENTS,
  ...SIGNATURE_ELEMENTS,
  ...SORTER_ELEMENTS,
  ...COMPUTED_ELEMENTS,
  ...CONTENT_ELEMENTS,
];

const BUILT_IN_NAMES: Set<string> = new Set(BUILT_IN.map(({ name }) => name));

export const CONTAINER_TYPES: RegExp = /^(form|fieldset|pages|table|column|clone|list|row)$/;

/** The leaf elements that a site knows. Containers are the compiler's own. */
export class Elements {
  readonly types: Map<string, ElementType> = new Map();
  readonly valueTypes: Record<string, ValueType> = { ...VALUE_TYPES };

  /** `viewFolders` are the site's and its plugins'. */
  constructor(readonly viewFolders: string[] = []) {
    for (const element of BUILT_IN) this.register(element);
  }

  register(element: ElementType): void {
    this.types.set(element.name, element);
  }

  isBuiltIn(name: string): boolean {
    return BUILT_IN_NAMES.has(name);
  }

  hasTemplate(name: string): boolean {
    return this.viewFolders.some((folder) => existsSync(join(folder, 'elements', `${name}.njk`)));
  }

  /** Makes a text element of each template that belongs to none. `stamps` learns to notice further ones. */
  discover(stamps: Stamps): void {
    for (const folder of this.viewFolders.map((views) => join(views, 'elements'))) {
      for (const file of stamps.watch(folder) ? readdirSync(folder) : []) {
        const name = /^([a-z][\w-]*)\.njk$/i.exec(file)?.[1];
        const isTaken = [...this.types.values()].some((element) => name === element.name || name === element.template);
        if (name && !isTaken && !CONTAINER_TYPES.test(name))
          this.register({ ...textElement(name, name, name), open: true });
      }
    }
  }

  inputOf(field: Field): Input<unknown> {
    return this.types.get(field.type)?.input as Input<unknown>;
  }
}
