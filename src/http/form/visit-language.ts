import type { Form } from '../../definition/form.ts';
import { inNotedLanguage, translationOf } from '../../definition/languages/translations.ts';
import { LANGUAGE_PARAMETER, withQuery } from '../../render/served.ts';
import { browsersChoice } from '../request/language.ts';
import type { Visit } from './visit.ts';

/** Which of a form's languages a request gets. */

const namedByAddress = ({ form, query, languagePrefix }: Visit): Form | undefined =>
  translationOf(form, query.get(LANGUAGE_PARAMETER)) ?? translationOf(form, languagePrefix);

/**
 * The page's addresses name the language, so that nothing after it depends on the browser's. They do so in the query,
 * since `/de/party` leads nowhere once the form has lost that language, and a post to it would be lost.
 */
function inLanguageOf(form: Form, visit: Visit): Visit {
  const { plainUrl, response } = visit;
  const { language } = form;
  response.locals.language = language;
  if (!form.translations) return visit;
  response.setHeader('Content-Language', language.code);
  return { ...visit, form, url: withQuery(plainUrl, `${LANGUAGE_PARAMETER}=${language.code}`) };
}

/** A post is never read by the browser's language, since that could change what a program's `1,500` means. */
export function inVisitorsLanguage(visit: Visit, isRead: boolean): Visit {
  const { form, request, response } = visit;
  const named = form.translations && namedByAddress(visit);
  if (!form.translations || named || !isRead) return inLanguageOf(named ?? form, visit);
  response.appendHeader('Vary', 'Accept-Language');
  const codes = form.translations.map(({ language }) => language.code);
  return inLanguageOf(translationOf(form, browsersChoice(request, codes)) ?? form, visit);
}

/** A private link opens in the language of its record. Only a page that can be filled in may be asked for in another. */
export function inRecordsLanguage(visit: Visit, noted: string | undefined, isFilledIn: boolean): Visit {
  if (isFilledIn && namedByAddress(visit)) return visit;
  return inLanguageOf(inNotedLanguage(visit.form, noted), visit);
}
