import { createHash } from 'node:crypto';
import type { Readable } from 'node:stream';
import type { StorageName } from '../definition/storage-modes.ts';
import type { FormVersion } from '../definition/version.ts';
import type { Bytes } from '../files/durable.ts';
import { PlainError } from '../files/report.ts';
import type { Inbox } from './inbox.ts';
import type { Outbox } from './outbox.ts';
import type { PendingFiles } from './pending.ts';
import type { Quota } from './quota.ts';
import type { Shelved, Shelves } from './shelves.ts';
import type { Values } from './values-file.ts';

/** Everything that outlives a request goes through `Store`. */

export interface FormFolder {
  name: string;
  folder: string;
  /** Missing where the folder has no definition that can be used. */
  storage?: StorageName;
}

/** A file's bytes, which can be read any number of times. */
export interface Content {
  size: number;
  open(): Readable;
  /** Where it is on this machine's disk, if it is. */
  path?: string;
}

export interface StoredRecord extends Values {
  /** Changes with the content. */
  revision: string;
  savedAt: number;
  /** One of the record's files, by its path in the values. */
  file(path: string): Promise<Content | undefined>;
}

/** Names one person's record. It is a draft until it has `sentAt`. */
export interface Own {
  hash: string;
  sentAt?: number;
}

export interface Submission extends Own {
  /** Its `values.yaml`, unparsed. */
  bytes(): Buffer;
  savedAt(): number;
  /** Throws `UnreadableRecord`. */
  open(): StoredRecord | undefined;
  /** The id of the version that it was sent with. A draft has none, and nor has a record from before versions. */
  versionId(): string | undefined;
  /** Its `history.yaml`, unparsed, once the office has done something with it. */
  history(): Buffer | undefined;
  /** Its `edits.yaml`, unparsed, once its sender has changed or withdrawn it. */
  edits(): Buffer | undefined;
}

/** The records of forms with `storage: individual`. */
export interface Submissions {
  tally(form: FormFolder): Promise<{ sent: number; drafts: number; lastSentAt?: number }>;
  find(form: FormFolder, hash: string): Promise<Submission | undefined>;
  /** Those that are there, in the order given. */
  findAll(form: FormFolder, hashes: string[]): Promise<Submission[]>;
  /** Oldest first, unless asked otherwise. */
  sent(form: FormFolder, order?: { newestFirst?: boolean }): AsyncIterable<Submission>;
  drafts(form: FormFolder): AsyncIterable<Submission>;
  /** For each sent record, by its hash, a text that changes whenever the record does. */
  revisions(form: FormFolder): Promise<ReadonlyMap<string, string>>;
  versionText(form: FormFolder, id: string): Promise<string | undefined>;
  /**
   * Stores what `change` makes of a sent record's history, if it gives anything. No other change comes between. Says
   * whether the record is there.
   */
  changeHistory(form: FormFolder, hash: string, change: (history?: Buffer) => Buffer | undefined): Promise<boolean>;
  /** Deletes it with its files and its history, and with its version if no other record has that. */
  remove(form: FormFolder, hash: string): Promise<void>;
  /** Clears away what crashes have left, and what was kept for records that were changed or deleted by hand. */
  tidy(form: FormFolder): Promise<void>;
}

/** Each form's `retention` in milliseconds, as it was last seen. It applies while the definition is broken or gone. */
export interface Retentions {
  all(): Promise<Map<string, number>>;
  set(formName: string, retention: number | undefined): Promise<void>;
}

/** Shows that a request was carried out, and holds nothing of its answers. */
export interface Receipt {
  key: string;
  digest: string;
}

export interface Delivery {
  kind: string;
  /** Ends its id, and so tells it from the others of its change. Its kind unless given. */
  slot?: string;
  /** Deliveries in one lane leave strictly in order. */
  lane?: string;
  payload: unknown;
  files: ReadonlyMap<string, Content>;
}

/** What one Save or Send does. All of it happens, or none. */
export interface Change {
  form: FormFolder;
  /** The same for every repeat of one request. Up to its first dash, it is the same for all changes of one submission. */
  id: string;
  record?: {
    text: string;
    files: ReadonlyMap<string, Content>;
    own?: Own;
    version?: FormVersion;
    /** Set where a sent record is replaced. The files that it names stay. */
    edits?: Buffer;
  };
  deliveries: Delivery[];
  receipts?: Receipt[];
  shelved?: Shelved[];
}

/** The uploads that are not part of a record yet, and the files that were replaced in one. */
export interface StagedFiles extends PendingFiles {
  /**
   * `keyOf` is asked once all bytes are there. With a `quota`, it may throw `NoRoom`, and the file counts as arriving
   * until `letWait` or `remove` is called for it.
   */
  put(form: FormFolder, bytes: Bytes, keyOf: () => string, quota?: Quota): Promise<void>;
  get(form: FormFolder, key: string): Promise<Content | undefined>;
  remove(form: FormFolder, keys: string[]): Promise<void>;
}

/** Another process is the one that writes. */
export class Locked extends PlainError {}

export interface Store {
  readonly secret: string;
  readonly outbox: Outbox;
  readonly submissions: Submissions;
  readonly inbox: Inbox;
  readonly retentions: Retentions;
  readonly staging: StagedFiles;
  readonly shelves: Shelves;
  /** Lets this process write. Throws `Locked` where only one may, and another does. */
  takeOver(): Promise<void>;
  /** The form's own `values.yaml`. Throws `UnreadableRecord` rather than give less than is stored. */
  load(form: FormFolder): Promise<StoredRecord | undefined>;
  /** Those of `folderNames` that have stored answers. A database adds the forms whose folders are gone. */
  formsWithRecords(folderNames: string[]): Promise<string[]>;
  commit(change: Change): Promise<void>;
  receipt(key: string): Promise<Receipt | undefined>;
  /** Changes whenever something is committed for the form. */
  generation(form: FormFolder): Promise<string>;
  /**
   * Runs `work` while no other with the same key does, up to its end or its `commit`. Others may not see what it writes
   * before then. It must not wait for anyone else's use of the store, since it may hold the only connection.
   */
  exclusive<T>(key: string, work: () => Promise<T>): Promise<T>;
  savePluginSettings(name: string, text: string): Promise<void>;
  /** Where saved settings are not the site's own files: their text, by plugin. */
  pluginSettings?(): Promise<ReadonlyMap<string, string>>;
  /** Counts a request from `client`, and gives their number in the present minute, or in the present hour. */
  hit(client: string, within?: 'minute' | 'hour'): Promise<number>;
  /** Takes one request back out of the count of the present minute. */
  takeBackHit(client: string): Promise<void>;
  /** Removes abandoned uploads and old receipts. */
  sweep(): Promise<void>;
  /** Throws if nothing could be stored just now. */
  probe(): Promise<void>;
  /** Where records are kept in the forms' folders: throws if this form's could not take one. */
  probeFolder?(form: FormFolder): Promise<void>;
  close(): Promise<void>;
}

export const DAY: number = 24 * 60 * 60 * 1000;
export const STAGED_LIFETIME: number = 3 * DAY;
export const RECEIPT_LIFETIME: number = 7 * DAY;

/** The generated name of an upload. */
export const FILE_KEY: RegExp = /^[0-9a-f]{32}(\.[a-z0-9]{1,10})?$/;

/** A key works for one form only, and cannot be read off the name that its upload waits under. */
export const stagedName = (form: FormFolder, key: string): string =>
  createHash('sha256').update(`${form.name}\n${key}`).digest('hex').slice(0, 40);
