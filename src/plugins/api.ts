import type { RequestHandler } from 'express';

/** The public API for plugins. Whatever is here can never be taken back. */

export type PluginSettings = Readonly<Record<string, unknown>>;

export interface FormInfo {
  /** Its folder below the data folder, such as `hr/leave`. */
  name: string;
  title: string;
  /** In a request, the one that the visitor has. Otherwise the main one. `title` is in it. */
  language: string;
  /** Its default address, below the path that the site is mounted at. */
  path: string;
  listed: boolean;
  closed: boolean;
  taxonomy: Readonly<Record<string, readonly string[]>>;
}

export interface Subscribable {
  /** Listeners run one after the other, those of higher `priority` first; 0 unless given. */
  on<Name extends keyof PluginEvents>(
    name: Name,
    listener: (event: PluginEvents[Name]) => unknown,
    options?: { priority?: number },
  ): void;
}

interface SiteEvent {
  /** The plugin's defaults, the site's overrides and, where there is a form, the form's, merged. */
  settings: PluginSettings;
}

/** Its `on` subscribes for the rest of this request only. */
interface RequestEvent extends SiteEvent, Subscribable {
  request: {
    method: string;
    path: string;
    query: URLSearchParams;
    headers: Readonly<Record<string, string | string[] | undefined>>;
  };
}

interface FormEvent extends RequestEvent {
  form: FormInfo;
}

interface AnswersEvent extends FormEvent {
  /** A copy of the answers, nested like `values.yaml`. */
  data: Record<string, unknown>;
}

export interface Mail {
  to: string[];
  cc: string[];
  replyTo: string[];
  subject: string;
  text: string;
  html: string;
}

export interface PluginEvents {
  startup: SiteEvent;
  /** Comes for each text of a form, when its definition is read. Its listeners cannot be async. */
  text: SiteEvent & {
    form: { name: string; language: string };
    /** The option that holds the text, such as `label`, `markdown` or `choices`. */
    option: string;
    /** Markdown comes as the HTML that was made of it. */
    isHtml: boolean;
    /** Set this to change it. */
    text: string;
  };
  route: RequestEvent & {
    /** The name of the form that the address leads to so far. */
    target: string | undefined;
    /** Serves this form instead. Its page posts to the form's own address. */
    serve(name: string): void;
  };
  form: FormEvent;
  render: FormEvent & {
    /** Add plain data here for the templates. */
    variables: Record<string, unknown>;
  };
  validate: AnswersEvent & {
    /** Refuses the Send. A path that names no visible field puts the message above the form. */
    addError(path: string, message: string): void;
  };
  saved: AnswersEvent;
  sent: AnswersEvent & { reference: string };
  mail: AnswersEvent & { reference: string; mail: Mail };
  shutdown: SiteEvent;
}

export interface OptionDefinition {
  type: 'text' | 'number' | 'boolean' | 'list';
  default?: string | number | boolean | string[];
  description?: string;
}

export type ElementOptions = Readonly<Record<string, unknown>>;

/** What the `module` of an element may export. It runs on the server and in the browser, and so imports nothing. */
export interface ElementModule<Value extends string | number = string | number> {
  /** Makes the answer from the trimmed text of its control; `undefined` if that cannot be read. */
  parse?(text: string, options: ElementOptions): Value | undefined;
  /** Gives a message if the answer is wrong. */
  validate?(value: Value, options: ElementOptions): string | undefined;
  /** The answer as mail and admin pages show it. */
  summary?(value: Value, options: ElementOptions): string;
  /** Browser only: called with the element around each field. Call `changed` after setting its control from script. */
  widget?(element: unknown, field: { options: ElementOptions; changed(): void }): void;
}

export interface ElementDefinition {
  type: string;
  description?: string;
  options?: Record<string, OptionDefinition>;
  /** Gives a message if an author's options make no sense together. */
  check?(options: ElementOptions): string | undefined;
  /** The answer that a field starts with where its author gives no `default`. */
  initial?(options: ElementOptions): string | number | undefined;
  /** A file in the plugin's `public/`. */
  module?: string;
}

/** What the default export of a plugin's `index.js` is called with. */
export interface Plugin extends Subscribable {
  readonly name: string;
  /** Its defaults merged with the site's overrides, as they are now. */
  readonly settings: PluginSettings;
  readonly log: Record<'info' | 'warn' | 'error', (message: string) => void>;
  /** The forms that are being served, apart from those with `access`. The address of one that is not `listed` is a secret. */
  forms(): FormInfo[];
  route(method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE', path: string, handler: RequestHandler): void;
  /** Adds a folder of templates beside the plugin's `views/`, which needs no call. */
  templates(folder: string): void;
  /** Adds a file of the plugin's `public/` to the pages of forms. */
  style(file: string): void;
  script(file: string): void;
  element(definition: ElementDefinition): void;
  /** For `formfolder plugin <plugin> <name>`. A number that `run` gives is the exit status. */
  command(name: string, description: string, run: (args: string[]) => unknown): void;
}
