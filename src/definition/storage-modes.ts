/** What `meta.storage` means. Other code asks a mode what it does, and never compares its name. */

export const STORAGE_NAMES = ['shared', 'individual', 'none'] as const;
export type StorageName = (typeof STORAGE_NAMES)[number];

/** What is known of a post before anything has been read from the store. */
interface PostTarget {
  formName: string;
  /** Names the record of the private link that it was posted to. */
  recordHash?: string;
  /** What a repeat of it would carry too: its page's id, or a program's Idempotency-Key. */
  repeatKey?: string;
}

export interface StorageMode {
  /** Answers stay on the server once they are delivered. Otherwise the deliveries are their only copy. */
  keepsAnswers: boolean;
  /** The form's `values.yaml` is the record that everyone changes. Otherwise that file only pre-fills the page. */
  sharesOneRecord: boolean;
  /** Each person has a record of their own, which a private link opens. */
  hasPrivateLinks: boolean;
  /** The milliseconds after which a new submission is deleted, with all copies of it. */
  retentionOf(form: { retention?: number }): number | undefined;
  /** Posts with the same key could write the same record, so they wait for each other. */
  lockKeyOf(post: PostTarget): string | undefined;
}

const lockKeyOfRepeats = ({ formName, repeatKey }: PostTarget): string | undefined =>
  repeatKey && `${formName}\n${repeatKey}`;

const MODES: Record<StorageName, StorageMode> = {
  shared: {
    keepsAnswers: true,
    sharesOneRecord: true,
    hasPrivateLinks: false,
    retentionOf: () => undefined,
    lockKeyOf: ({ formName }) => formName,
  },
  individual: {
    keepsAnswers: true,
    sharesOneRecord: false,
    hasPrivateLinks: true,
    retentionOf: ({ retention }) => retention,
    lockKeyOf: (post) => post.recordHash ?? lockKeyOfRepeats(post),
  },
  none: {
    keepsAnswers: false,
    sharesOneRecord: false,
    hasPrivateLinks: false,
    retentionOf: () => undefined,
    lockKeyOf: lockKeyOfRepeats,
  },
};

/** What applies where `storage` is not given. People who are known by name expect their answers to be their own. */
export function usualStorage(saveButton: boolean | undefined, knowsPeople: boolean): StorageName {
  if (saveButton === false) return 'none';
  return knowsPeople ? 'individual' : 'shared';
}

/** A folder whose definition is missing or broken counts as `shared`, which is the default. */
export const storageModeOf = (form: { storage?: StorageName } | undefined): StorageMode =>
  MODES[form?.storage ?? 'shared'];
