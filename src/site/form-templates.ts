import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { packagePath } from '../files/package.ts';

/** What a new form can start from. Each is a file in `starter/templates/`. */
export const FORM_TEMPLATES: readonly { name: string; title: string; description: string }[] = [
  { name: 'blank', title: 'Almost empty', description: 'A name and a message, to build on.' },
  { name: 'contact', title: 'Contact', description: 'A topic and a message, mailed to your office.' },
  { name: 'registration', title: 'Registration', description: 'Limited places, guests, and a confirmation by mail.' },
  { name: 'survey', title: 'Survey', description: 'Ratings and comments, with no names.' },
  { name: 'application', title: 'Application', description: 'Three steps, with an upload, a signature and a PDF.' },
];

/** Its title is made from the form's name. Gives nothing if there is no such template. */
export function textOfTemplate(template: string, formName: string): string | undefined {
  if (!FORM_TEMPLATES.some(({ name }) => name === template)) return undefined;
  const words = posix.basename(formName).replace(/[-_]+/g, ' ');
  const title = words.charAt(0).toUpperCase() + words.slice(1);
  const written = /^[\p{L}\d ]+$/u.test(title) ? title : JSON.stringify(title);
  return readFileSync(packagePath(`starter/templates/${template}.yaml`), 'utf8').replace('__TITLE__', () => written);
}
