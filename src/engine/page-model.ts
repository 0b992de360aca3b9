import type { Messages } from './messages.ts';
import type { Group, Locale } from './model.ts';

/** What a page tells its script about the form. The nodes come without `display` and `initial`. */
export interface PageModel {
  root: Group;
  locale: Locale;
  messages: Messages;
  timeZone?: string;
  /** The address of each widget's code. */
  widgets: Record<string, string>;
  /** The address of the code that adds and removes rows, on a form that has a clone. */
  rows?: string;
  /** The address of the live preview's code, on a form that has one. */
  preview?: string;
  /** For each family that a plugin has added, the address of its code, if it has any. */
  modules?: Record<string, string>;
}

/** The path of the row in a clone's `<template>`, until the script gives it its place. */
export const NEW_ROW = '_new[0]';
