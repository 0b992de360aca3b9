import { decodeHTML } from 'entities';
import { inputValue } from './server.ts';

export const ADMIN = { FORMFOLDER_ADMIN_PASSWORD: 'three plain words' };

/** Requests as someone who is signed in, with the site's password unless an account is given. */
export async function signIn(server, account = { password: ADMIN.FORMFOLDER_ADMIN_PASSWORD }) {
  const { headers } = await server.post('/_admin/sign-in', account);
  const cookie = headers.get('set-cookie').split(';')[0];
  const get = (path) => server.get(`/_admin${path}`, { cookie });
  const _csrf = inputValue((await get('')).text, '_csrf');
  const [name, value] = cookie.split('=');
  return {
    cookie,
    /** The options with which `visit` is signed in. */
    inBrowser: { storageState: { cookies: [{ name, value, domain: '127.0.0.1', path: '/' }], origins: [] } },
    get,
    post: (path, entries, more = {}) => server.post(`/_admin${path}`, { _csrf, ...entries }, { cookie, ...more }),
  };
}

export const hashOfRecord = (number) => `${number}`.padEnd(8, 'a').repeat(4);

export const textOf = (html) => decodeHTML(html.replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' '));

/** The files of a sent record, as the store writes them. `number` orders it in time. */
export function sentRecord(number, values, form = 'f') {
  const time = new Date(Date.UTC(2026, 0, 1, 0, number)).toISOString().replace(/[-:.]/g, '');
  return {
    [`data/${form}/submissions/${time}-${hashOfRecord(number)}/values.yaml`]: `# formfolder values 1\n${values}\n`,
  };
}
