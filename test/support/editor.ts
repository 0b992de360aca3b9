import { decodeHTML } from 'entities';
import { stringify } from 'yaml';
import { PASSWORD, PASSWORD_HASH, usersFile } from './accounts.ts';
import { signIn } from './admin.ts';
import { hostSite } from './hosted.ts';
import { dedent, makeSite } from './server.ts';

const USERS = {
  boss: { role: 'admin' },
  ally: { role: 'admin' },
  amir: { role: 'author', forms: ['f', 'hr/*'] },
  bea: { role: 'author', forms: ['f'], reads: ['f'] },
};

export const editorFiles = (settings = {}) => ({
  ...usersFile(
    Object.fromEntries(Object.entries(USERS).map(([name, user]) => [name, { ...user, password: PASSWORD_HASH }])),
  ),
  'conf/settings.local.yaml': stringify({ settings: { editor: true, ...settings } }),
});

/** The hidden fields of a page, as it would post them. */
export const hiddenIn = (html) =>
  Object.fromEntries(
    Array.from(html.matchAll(/<input type="hidden" name="([^"]+)"(?: value="([^"]*)")?/g), ([, name, value = '']) => [
      decodeHTML(name),
      decodeHTML(value),
    ]),
  );

export const textInEditor = (html) =>
  decodeHTML(/<textarea id="definition"[^>]*>&#10;(.*?)<\/textarea>/s.exec(html)[1]);

/** Someone with the editor open on one form. Their posts say what the file said at that time. */
export async function editing(server, name, form = 'f') {
  const person = await signIn(server, { name, password: PASSWORD });
  const { base = '' } = hiddenIn((await person.get(`/edit/${form}`)).text);
  const press = (action, text) => person.post(`/edit/${form}`, { action, base, definition: dedent(text) });
  const check = async (text) => (await person.post(`/check/${form}`, { base, definition: dedent(text) })).json;
  return {
    ...person,
    press,
    check,
    complaints: async (text) =>
      (await check(text)).markings.map((each) => `${each.severity} ${each.place?.line}: ${each.text}`),
    /** Presses a button of the page that shows the difference. */
    goOn: (review, action = 'publish') => person.post(`/edit/${form}`, { ...hiddenIn(review.text), action }),
    text: async () => textInEditor((await person.get(`/edit/${form}`)).text),
    tryOut: (entries, query = '') => server.post(`/_admin/preview/${form}${query}`, entries, { cookie: person.cookie }),
    upload: (file, content, more = {}) => person.post(`/files/${form}`, { file: new File([content], file), ...more }),
  };
}

/** A site with the editor on and a form at `/f`, and one person at work on that. */
export async function openEditor(definition, { as = 'boss', files = {}, settings = {}, env = {} } = {}) {
  const site = makeSite({ 'data/f/config.yaml': definition, ...editorFiles(settings), ...files });
  const server = await hostSite(site, { env });
  return { site, server, editor: await editing(server, as), file: () => site.read('data/f/config.yaml') };
}
