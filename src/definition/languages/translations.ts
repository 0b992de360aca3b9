import { closestCode } from '../../engine/language-codes.ts';
import type { Form } from '../form.ts';

/** A form is compiled once for each of its languages. They differ in their words and formats, and in nothing else. */

export const inAllLanguages = (form: Form): readonly Form[] => form.translations ?? [form];

export const mainOf = (form: Form): Form => form.translations?.[0] ?? form;

/** Gives nothing if the form has neither that language nor a variant of it. */
export function translationOf(form: Form, wanted: string | null | undefined): Form | undefined {
  const forms = wanted ? inAllLanguages(form) : [];
  const codes = forms.map(({ language }) => language.code);
  return forms[codes.indexOf(closestCode(wanted ?? '', codes) ?? '')];
}

/** The form in the language that a record or a page has noted. It may have lost that language since. */
export const inNotedLanguage = (form: Form, noted: string | undefined): Form =>
  translationOf(form, noted) ?? mainOf(form);

/** The code that a record or a page notes. In a form with one language, there is nothing to note. */
export const notedLanguageOf = ({ translations, language }: Form): string | undefined => translations && language.code;

/** Makes the forms, of which the first is the main one, know of each other. */
export function joinTranslations(forms: Form[]): Form | undefined {
  if (forms.length > 1) for (const form of forms) form.translations = forms;
  return forms[0];
}
