import type { Compiler } from '../elements/element.ts';
import type { Step } from '../engine/model.ts';
import { offsetOf, valueAtSteps } from '../files/options.ts';
import type { Report } from '../files/report.ts';
import type { YamlEntry } from '../files/yaml.ts';
import type { PendingHtml } from './answers-in-html.ts';
import type { LabelWarnings } from './answers-in-labels.ts';
import type { ElementCompilation } from './elements.ts';
import type { Language } from './form.ts';
import type { LanguagePicker } from './languages/picker.ts';
import type { Links } from './links.ts';
import {
  Allowance,
  htmlToPlainText,
  type MarkdownContext,
  MarkdownError,
  renderInlineMarkdown,
  renderMarkdown,
} from './markdown/index.ts';
import { namesInHtml } from './style-names.ts';
import { type TextEditor, withBareQuotes } from './text-editing.ts';

/** What the compilers of one definition find, and what can be dealt with only once the whole form is known. */
export interface Findings {
  texts: PendingHtml[];
  labels: LabelWarnings;
  /** The classes and CSS variables in its Markdown. */
  styleNames: Set<string>;
}

/** Gives the function that makes a `Compiler` for the options of one element, or of `meta`. */
export function compilerFactory(
  links: Links,
  language: Language & Pick<Compiler, 'main' | 'languageCodes'>,
  picker: LanguagePicker,
  report: Report,
  limits: Compiler['limits'],
  { texts, labels, styleNames }: Findings,
  editText?: TextEditor,
): ElementCompilation['compilerFor'] {
  let count = 0;
  const allowance = new Allowance();
  return (entry: YamlEntry, collect): Compiler => {
    const offset = (option: Step[]): number => offsetOf(entry.value, option, entry.at);
    const markdownContext = (option: Step[]): MarkdownContext => ({
      link: (address) => links.resolve(address, offset(option), false),
      idPrefix: `md${count++}-`,
      footnotesLabel: language.messages.footnotes as string,
      backLabel: language.messages.footnote_back as string,
    });
    const rendered = (render: typeof renderMarkdown, option: Step[], source: string): string => {
      // Only the text that used up the allowance gets an error. Later texts are skipped.
      if (allowance.hasRunOut) return '';
      try {
        return render(source, markdownContext(option), allowance);
      } catch (error) {
        if (!(error instanceof MarkdownError)) throw error;
        report.error(offset(option), `This Markdown cannot be read: ${error.message}.`, error.hint);
        return '';
      }
    };
    const finished = (written: string, option: Step[]): string => {
      const name = option[0] === 'conditional_choices' ? 'choices' : `${option[0]}`;
      const html = written && editText ? editText(withBareQuotes(written), { option: name, isHtml: true }) : written;
      for (const styleName of namesInHtml(html)) styleNames.add(styleName);
      return html;
    };
    return {
      ...language,
      limits,
      link: (option, address) => links.resolve(address, offset(option), true),
      readFile: (option, name) => links.read(name, offset(option)),
      translationOf: (choice) => picker.translationOf(valueAtSteps(entry.value, choice)),
      noteLabel(option, label) {
        const warn = (message: string, hint?: string): void => report.warn(offset(option), message, hint);
        if (label.includes('{')) labels.set(label, [...(labels.get(label) ?? []), warn]);
      },
      markdown: (option, source) => finished(rendered(renderMarkdown, option, source), option),
      withAnswers(option, html) {
        const warn = (message: string, hint?: string): void => report.warn(offset(option), message, hint);
        const allowsReference = /^(success|email|confirmation)$/.test(`${option[0]}`);
        const pending: PendingHtml = {
          html,
          warn,
          parts: [],
          allowsReference,
          omitsUnseen: option[0] === 'confirmation',
        };
        texts.push(pending);
        return pending.parts;
      },
      inline(option, source) {
        const written = rendered(renderInlineMarkdown, option, source);
        const [html, writtenText] = [finished(written, option), htmlToPlainText(written) || source];
        return { html, writtenText, text: html === written ? writtenText : htmlToPlainText(html) || source };
      },
      expression: (option, source, use) =>
        collect?.({
          option: `${option.at(-1)}`,
          source,
          at: offset(option),
          decisive: option[0] !== 'validation',
          use,
        }),
      locate: (option) => report.locate(offset(option)),
      error: (option, message, hint) => report.error(offset(option), message, hint),
      warn: (option, message, hint) => report.warn(offset(option), message, hint),
    };
  };
}
