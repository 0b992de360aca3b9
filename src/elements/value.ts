import type { ValueType } from '../engine/model.ts';
import { choiceValue } from './choice/value.ts';
import { computedValue } from './computed/value.ts';
import { momentValue } from './moment/value.ts';
import { numberValue } from './number/value.ts';
import { signatureValue } from './signature/value.ts';
import { sorterValue } from './sorter/value.ts';
import { textValue } from './text/value.ts';
import { uploadValue } from './upload/value.ts';

/** The built-in value types by family, for server and browser alike. */
export const VALUE_TYPES: Record<string, ValueType> = {
  text: textValue,
  computed: computedValue,
  number: numberValue,
  moment: momentValue,
  choice: choiceValue,
  upload: uploadValue,
  signature: signatureValue,
  sorter: sorterValue,
};
