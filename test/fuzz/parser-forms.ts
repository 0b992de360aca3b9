import type { Form } from '../../src/definition/form.ts';
import { TextMaps } from '../../src/definition/languages/text-maps.ts';
import { Links } from '../../src/definition/links.ts';
import { compileLive } from '../../src/definition/live/index.ts';
import { Report } from '../../src/files/report.ts';
import { Stamps } from '../../src/files/stamps.ts';
import { compile } from '../support/compile.ts';

const FIELDS = {
  name: { type: 'textinput', default: 'Ada' },
  'first-name': { type: 'textinput' },
  pets: { type: 'checklist', choices: ['Cat', 'Dog'], default: ['Cat'] },
  rows: { type: 'clone', min: 2, children: { age: { type: 'numberinput', default: 7 } } },
  grid: { type: 'table', repeat: 2, children: { width: { type: 'numberinput' } } },
};

/** Compiles a form with a few fields to refer to, and then these elements. */
export const compileWith = (elements: object) => compile(JSON.stringify({ form: { ...FIELDS, ...elements } }));

export const compileMarkdown = (markdown: string) => compileWith({ text: { type: 'markdown', markdown } });

export const errorsOf = ({ diagnostics }: Pick<Report, 'diagnostics'>): string[] =>
  diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message);

export function compilePreview(form: Form, text: string) {
  const report = new Report('live.yaml');
  const live = compileLive(
    Buffer.from(text),
    form.root,
    new Links(form, [], new Stamps(), report),
    new TextMaps(['en'], 'en', report),
  );
  return { live, diagnostics: report.diagnostics };
}
