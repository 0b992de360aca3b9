import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** An HTTP server on loopback, for one test. Gives its address. */
export async function listen(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/hook`;
}

/** Gives each of `answers` in turn, and then 200. An answer is a status or `[status, headers]`, and 0 is none at all. */
export async function startReceiver(...answers) {
  const calls = [];
  const url = await listen(async (request, response) => {
    calls.push({ url: request.url, headers: request.headers, body: await text(request) });
    const [status, headers] = [answers.shift() ?? 200].flat();
    if (status) response.writeHead(status, { location: '/elsewhere', ...headers }).end();
  });
  return { calls, url };
}
