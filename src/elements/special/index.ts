import type { Family } from '../element.ts';
import specialValue from './value.ts';

/** Reads the radiosets, checklists and dropdowns that have `other` or an `exclusive` choice. */
export const specialFamily: Family = {
  name: 'special',
  value: specialValue,
  widget: 'widget.ts',
  styles: 'styles.css',
  messages: ['error_exclusive', 'error_other', 'error_other_unchosen'],
  types: [],
};
