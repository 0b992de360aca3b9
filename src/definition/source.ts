import type { Elements } from '../elements/registry.ts';
import type { Environment } from '../files/environment.ts';
import type { Report } from '../files/report.ts';
import type { Stamps } from '../files/stamps.ts';
import type { Form, Language } from './form.ts';
import type { TextEditor } from './text-editing.ts';

/** What a definition needs to know of its site. */
export interface SiteForCompiler {
  elements: Elements;
  publicFolders: string[];
  /** The names of the site's plugins. */
  plugins?: string[];
  env?: Environment;
  /** People can sign in through `settings.oidc`. */
  hasProvider?: boolean;
  /** Says which files of the form's folder belong to someone else than whoever has written the definition. */
  isOffLimits?(file: string): boolean;
  limits: Record<'uploadSize' | 'uploadCount' | 'cloneRows' | 'fields' | 'definitionSize' | 'definitionDepth', number>;
  language(code: string, stamps: Stamps): Language | undefined;
  /** Gives nothing where no plugin changes this form's texts. */
  textEditorFor?(
    form: { name: string; language: string } & Pick<Form, 'plugins'>,
    stamps: Stamps,
  ): TextEditor | undefined;
}

export interface Source {
  name: string;
  folder: string;
  bytes: Buffer;
  report: Report;
  /** Learns of every other file that the result depends on. */
  stamps: Stamps;
  /** The file is a plugin's blueprint, whose other keys are not a definition's. */
  onlyForm?: boolean;
  live?: { bytes: Buffer; report: Report };
}
