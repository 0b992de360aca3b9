import type { Messages } from '../engine/messages.ts';
import type { Group, Locale, Step } from '../engine/model.ts';

export interface Language {
  code: string;
  locale: Locale;
  messages: Messages;
}

/** Text with `{{path}}` placeholders: literal parts, and paths. */
export type Template = (string | Step[])[];

export interface MailSettings {
  recipients: string[];
  subject: Template;
  cc: Step[][];
  replyTo: Step[][];
}

/** A definition, read and checked. Nothing changes it afterwards. */
export interface Form {
  /** Its folder below the data folder, such as `hr/leave`. */
  name: string;
  folder: string;
  root: Group;
  language: Language;
  title: string;
  logo?: string;
  css?: string;
  tooltipStyle?: string;
  success?: string;
  listed: boolean;
  storage: 'shared' | 'none';
  saveButton: boolean;
  drafts: boolean;
  mail?: MailSettings;
  export?: string;
  /** The files of its folder that may be downloaded. */
  downloads: ReadonlySet<string>;
  hasConditions: boolean;
  hasPatterns: boolean;
}

/** Stands for the path that the site is mounted at, in the addresses of a compiled form. */
export const BASE = '\uf8f0';

export const encodePath = (name: string): string => name.split('/').map(encodeURIComponent).join('/');
