import type { Form } from '../definition/form.ts';
import type { Item } from '../engine/item.ts';
import type { Problem } from '../engine/model.ts';
import type { Events } from '../plugins/events.ts';
import type { Focus } from '../render/items.ts';
import type { Entries } from './entries/read-entries.ts';
import type { Merged } from './merging/join.ts';
import type { Intake } from './uploads/intake.ts';

export interface Request {
  form: Form;
  /** `save`, `send`, or a `PAGE_ACTION`. */
  action: string;
  entries: Entries;
  events?: Events;
  /** Without one, no file is taken. */
  intake?: Intake;
  /** Tells a repeat from a new request. A page's token may be used again with other answers; a program's key may not. */
  repeat?: { key: string; strict: boolean };
  /** From a private link. */
  token?: string;
  /** The answers that the page began with. */
  base?: string;
  /** After a conflict, the places that are to take the stored answer: the path in the page, and in the record. */
  yields?: [mine: string, theirs: string][];
  /** A reason, found earlier, not to carry the request out. */
  obstacle?: Problem;
}

export interface Outcome {
  /** `shown`: nothing was asked but a new page. `failed`: the fault is ours. */
  status: 'saved' | 'sent' | 'shown' | 'refused' | 'conflict' | 'failed';
  root: Item;
  base?: string;
  reason?: Problem;
  /** The answers were validated, so the items' problems are to be shown. */
  isChecked?: boolean;
  /** What this very request stored or sent; a repeat has nothing here. */
  committed?: { data: Record<string, unknown>; reference: string };
  /** Reaches the person's own record, where there is one. */
  token?: string;
  reference?: string;
  merged?: Merged;
  focus?: Focus;
}
