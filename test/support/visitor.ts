import { decodeHTML } from 'entities';
import { clientOf, formData } from './server.ts';

/** The forms of a page that post, each with its address and its hidden fields. */
export function formsIn(html) {
  return Array.from(html.matchAll(/<form [^>]*method="post"[^>]*>.*?<\/form>/gs), ([form]) => ({
    action: decodeHTML(/action="([^"]*)"/.exec(form)?.[1] ?? ''),
    hidden: Array.from(form.matchAll(/<input type="hidden" name="([^"]*)" value="([^"]*)">/g), ([, name, value]) => [
      decodeHTML(name),
      decodeHTML(value),
    ]),
  }));
}

export const signInLinkIn = (html) => decodeHTML(/href="([^"]*\/_sign-in\?[^"]*)"/.exec(html)[1]);

/** Someone with a browser that keeps cookies and follows redirects, and runs no scripts. */
export function visitorOf(server) {
  const cookies = new Map();
  const request = async (address, init = {}, follows = true) => {
    const url = new URL(address, server.url);
    const sent = [...cookies].filter(([, { path }]) => url.pathname.startsWith(path));
    const headers = { ...init.headers, cookie: sent.map(([name, { value }]) => `${name}=${value}`).join('; ') };
    const reply = await clientOf(url.origin).request(url.pathname + url.search, { ...init, headers });
    for (const line of reply.headers.getSetCookie()) {
      const [, name, value] = /^([^=]*)=([^;]*)/.exec(line);
      if (value) cookies.set(name, { value, path: /path=([^;]*)/i.exec(line)[1] });
      else cookies.delete(name);
    }
    if (!reply.location || !follows) return { ...reply, url: url.href };
    return request(new URL(reply.location, url).href, reply.status === 307 ? init : {});
  };
  const post = (address, entries, follows = true) =>
    request(address, { method: 'POST', body: formData(entries) }, follows);
  return {
    cookies,
    request,
    post,
    get: (address) => request(address),
    /** Posts the first form of a page with its hidden fields. */
    submit(page, entries = {}) {
      const [{ action, hidden }] = formsIn(page.text);
      return post(action, [...hidden, ...Object.entries(entries)]);
    },
    /** Follows a page's link to the provider, and gives the page that it ends on. */
    async signIn(page, login, follows = true) {
      const atProvider = await request(signInLinkIn(page.text));
      const body = new URLSearchParams({ login });
      const reply = await request(atProvider.url, { method: 'POST', body }, follows);
      // The provider asks once more before it changes from one person to another.
      if (!reply.text.includes('/session/end/confirm')) return reply;
      const fields = Array.from(reply.text.matchAll(/name="(\w+)" value="([^"]*)"/g), ([, name, value]) => [
        name,
        value,
      ]);
      return request(/action="([^"]*)"/.exec(reply.text)[1], { method: 'POST', body: new URLSearchParams(fields) });
    },
  };
}
