import type { Pattern, Step } from './model.ts';

/** A compiled `live.yaml`, as the browser gets it. */

/** Literal parts and paths; an empty path is the rule's own field. */
export type LiveText = (string | Step[])[];

export type LiveValue =
  | { literal: string | number | boolean | null }
  | { text: LiveText }
  /** Rewrites the field's answer. */
  | { pattern: Pattern; replacement: LiveText }
  /** The position of one of the author's scripts. */
  | { script: number }
  | { map: Record<string, LiveValue> };

/** What is done to one element of the preview, and then to others. */
export interface LiveBlock {
  /** The first of these ids that is there names the element. */
  at: string[];
  calls: [method: string, ...values: LiveValue[]][];
  action?: number;
  next: LiveBlock[];
}

export interface LiveRule {
  path: Step[];
  /** It applies while the field is answered, or has this choice; with `not`, while it is not, or has not. */
  choice?: string;
  not?: boolean;
  block: LiveBlock;
}

export interface LiveModel {
  shell: string;
  rules: LiveRule[];
  /** The path of each field by the keys that scripts may use for it. */
  fields: Record<string, Step[]>;
}
