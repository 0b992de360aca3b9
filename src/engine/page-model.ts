import type { Messages } from './messages.ts';
import type { Group, Locale } from './model.ts';

/** What a page tells its script about the form. The nodes come without what is marked as server only. */
export interface PageModel {
  root: Group;
  locale: Locale;
  messages: Messages;
  timeZone?: string;
  /** The address of each further script that the form needs, by its name: widgets, `pages`, `rows`, `live` and `plugins`. */
  bundles: Record<string, string>;
  /** The address of the value type of each built-in family that the main script lacks. */
  valueBundles?: Record<string, string>;
  /** The addresses of the functions that its conditions call, and the main script lacks. */
  functionBundles?: string[];
  /** For each family that a plugin has added, the address of its code, if it has any. */
  modules?: Record<string, string>;
}

/** The path of the row in a clone's `<template>`, until the script gives it its place. */
export const NEW_ROW = '_new[0]';
