import type { Field, ValueType } from '../engine/model.ts';
import { CHOICE_ELEMENTS } from './choice/index.ts';
import { CONTENT_ELEMENTS } from './content/index.ts';
import type { ElementType, Input } from './element.ts';
import { MOMENT_ELEMENTS } from './moment/index.ts';
import { NUMBER_ELEMENTS } from './number/index.ts';
import { SIGNATURE_ELEMENTS } from './signature/index.ts';
import { SORTER_ELEMENTS } from './sorter/index.ts';
import { TEXT_ELEMENTS } from './text/index.ts';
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
  ...CONTENT_ELEMENTS,
];

/** The leaf elements that a site knows. Containers are the compiler's own. */
export class Elements {
  readonly types: Map<string, ElementType> = new Map();
  readonly valueTypes: Record<string, ValueType> = { ...VALUE_TYPES };

  constructor() {
    for (const element of BUILT_IN) this.register(element);
  }

  register(element: ElementType): void {
    this.types.set(element.name, element);
  }

  inputOf(field: Field): Input<unknown> {
    return this.types.get(field.type)?.input as Input<unknown>;
  }
}
