import { LENGTH_MESSAGES } from '../counted/index.ts';
import type { Family } from '../element.ts';
import checksumValue from './value.ts';

/** Reads the text fields that have a `format`. */
export const checksumFamily: Family = {
  name: 'checksum',
  value: checksumValue,
  messages: [...LENGTH_MESSAGES, 'error_iban', 'error_luhn'],
  types: [],
};
