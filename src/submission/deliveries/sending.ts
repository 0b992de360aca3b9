import type { Form } from '../../definition/form.ts';
import type { Item } from '../../engine/item.ts';
import type { Edit } from '../../storage/edits.ts';
import type { Sender } from '../../storage/sender.ts';
import type { Content } from '../../storage/store.ts';
import type { PublicAddress } from '../post.ts';
import type { ChangedAnswer } from '../records/changes.ts';

/** A valid form at the moment of Send, or at that of a later edit. */
export interface Sending {
  id: string;
  hash: string;
  reference: string;
  sentAt: number;
  form: Form;
  root: Item;
  data: Record<string, unknown>;
  /** Its `values.yaml`. */
  text: string;
  /** The files of its visible fields, by key. */
  files: Map<string, Content>;
  /**
   * Set for the office, whose `form` and `root` are in the main language: the code of the sender's, if there are
   * several.
   */
  usedLanguage?: string;
  sender?: Sender;
  linkSecret?: string;
  address?: PublicAddress;
  edit?: { kind: Edit['kind']; changes: ChangedAnswer[]; earlier: Item; firstSentAt: number };
}
