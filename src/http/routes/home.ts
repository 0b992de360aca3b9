import type { Request, Response } from 'express';
import type { Form } from '../../definition/form.ts';
import { translationOf } from '../../definition/languages/translations.ts';
import { closestCode } from '../../engine/language-codes.ts';
import { say } from '../../engine/messages.ts';
import { LANGUAGE_PARAMETER } from '../../render/served.ts';
import { commonVariables } from '../../render/templates.ts';
import { splitAtPrefix } from '../../site/routing/language-prefix.ts';
import { encoded } from '../../site/routing/routing.ts';
import type { Services } from '../../submission/services.ts';
import { sendPage } from '../reply/send.ts';
import { mountPathOf, queryOf } from '../request/address.ts';
import { browsersChoice } from '../request/language.ts';

/** The list of the forms that are `listed`. It comes in the languages of those that have several, and else in English. */

const listedForms = ({ catalogue }: Services): Form[] =>
  catalogue.all().flatMap(({ form }) => (form?.listed ? form : []));

const languagesAmong = (forms: Form[]): string[] =>
  forms.flatMap(({ translations = [] }) => translations.map(({ language }) => language.code));

export function isHome(path: string, services: Services): boolean {
  const { code = '', rest } = splitAtPrefix(path) ?? {};
  return path === '/' || (rest === '/' && closestCode(code, languagesAmong(listedForms(services))) !== undefined);
}

export function showHome(request: Request, response: Response, path: string, services: Services): void {
  const { languages, plugins, routing, settings } = services;
  const [listed, mountPath] = [listedForms(services), mountPathOf(request, settings)];
  const offered = languagesAmong(listed);
  const named = closestCode(queryOf(request).get(LANGUAGE_PARAMETER) ?? splitAtPrefix(path)?.code ?? '', offered);
  if (offered.length) response.appendHeader('Vary', 'Accept-Language');
  const code = named ?? browsersChoice(request, offered);
  const language = (code && languages.get(code)) || languages.standard;
  const forms = listed.map((form) => {
    const shown = translationOf(form, code) ?? form;
    const query = named && form.translations ? `?${LANGUAGE_PARAMETER}=${shown.language.code}` : '';
    return {
      title: shown.title,
      url: mountPath + encoded(routing.addressOf(form)) + query,
      language: shown.language.code,
    };
  });
  forms.sort((a, b) => a.title.localeCompare(b.title));
  const variables = { ...commonVariables(language, mountPath), title: say(language.messages, 'home_title'), forms };
  sendPage(response, 200, plugins.templatesFor().page('home.njk', variables));
}
