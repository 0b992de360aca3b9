import type { ValueType } from '../engine/model.ts';
import choice from './choice/value.ts';
import number from './number/value.ts';
import signature from './signature/value.ts';
import text from './text/value.ts';

/**
 * The value types in the browser's main script, which every form pays for. These are common, or smaller than a request
 * for them would be. A new family does not belong here: its `value.ts` becomes a bundle that only its forms load.
 */
export const MAIN_VALUE_TYPES: Record<string, ValueType> = {
  text,
  number,
  choice,
  signature,
};
