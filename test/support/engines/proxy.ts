import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request as forward } from 'node:http';
import { buffer, text } from 'node:stream/consumers';
import { listen } from '../ports.ts';

const PROBE = readFileSync(new URL('probe.js', import.meta.url), 'utf8');

/** The `load` event does not wait for `import()`, so the probe has to be told of each. */
const trackImports = (script) => script.replace(/\bimport\(/g, '((address) => trackImport(import(address)))(');

const usedPorts = new Set();

/** WebKit keeps its cache between tests. At an earlier test's address it would have the script that is meant to fail. */
async function listenOnNewPort(handler) {
  const port = await listen(handler);
  if (usedPorts.has(port)) return listenOnNewPort(handler);
  usedPorts.add(port);
  return port;
}

/**
 * Stands between a browser and the server. It puts the probe into each page and collects the faults that it reports.
 * `firstScript` and `rewriteStyles` let a browser stand in for an older one.
 */
export async function startProxy(target, { firstScript = '', rewriteStyles = (css) => css } = {}) {
  const proxy = {
    url: '',
    faults: [],
    /** Gives a status or a script to answer with in the server's place, or a promise of that. */
    intercept: (_path) => undefined,
  };

  async function relay(request, response) {
    const headers = { ...request.headers, 'accept-encoding': 'identity' };
    const [reply] = await once(
      request.pipe(forward(target + request.url, { method: request.method, headers })),
      'response',
    );
    const type = reply.headers['content-type'] ?? '';
    let body = await buffer(reply);
    if (type.includes('html')) body = `${body}`.replace('<title>', '<script src="/_test/probe.js"></script>$&');
    if (type.includes('javascript')) body = trackImports(`${body}`);
    if (type.includes('css')) body = rewriteStyles(`${body}`);
    const { 'content-length': _length, 'transfer-encoding': _encoding, ...kept } = reply.headers;
    response.writeHead(reply.statusCode, kept).end(body);
  }

  const port = await listenOnNewPort(async (request, response) => {
    if (request.url === '/_test/fault') {
      proxy.faults.push(await text(request));
      return response.end();
    }
    const instead = request.url === '/_test/probe.js' ? PROBE + firstScript : await proxy.intercept(request.url);
    if (typeof instead === 'number') response.writeHead(instead).end();
    else if (instead) response.writeHead(200, { 'content-type': 'text/javascript' }).end(instead);
    else await relay(request, response).catch(() => response.destroy());
  });
  proxy.url = `http://127.0.0.1:${port}`;
  return proxy;
}
