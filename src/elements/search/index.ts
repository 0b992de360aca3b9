import type { Family } from '../element.ts';
import { specialFamily } from '../special/index.ts';
import searchValue from './value.ts';

/** Reads the dropdowns that are `searchable`. */
export const searchFamily: Family = {
  name: 'search',
  value: searchValue,
  widget: 'widget.ts',
  styles: 'styles.css',
  messages: [
    ...(specialFamily.messages ?? []),
    'error_choice',
    'error_search',
    'search_none',
    'search_found',
    'search_more',
  ],
  types: [],
};
