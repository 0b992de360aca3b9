import { createServer } from 'node:http';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { listen, serverFor } from '../../src/server/listen.ts';

const appOf = () =>
  express()
    .set('trust proxy', true)
    .use(
      '/inner',
      express().get('/:id', (request, response) => response.cookie('a', request.params.id).redirect(request.baseUrl)),
    )
    .post('/json', express.json(), (request, response) =>
      response.status(201).json([request.body, request.query, request.ip, request.is('json')]),
    );

async function repliesOf(server) {
  const url = await listen(server, 0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  const post = {
    method: 'POST',
    body: '{"a":1}',
    headers: { 'content-type': 'application/json', 'x-forwarded-for': '192.0.2.1' },
  };
  const replies = [];
  for (const [path, init] of [['/inner/7'], ['/json?b=2', post], ['/missing'], ['/inner/7', { method: 'HEAD' }]]) {
    const reply = await fetch(url + path, { redirect: 'manual', ...init });
    const headers = [...reply.headers].filter(([name]) => !/^(date|keep-alive)$/.test(name));
    replies.push([reply.status, headers, await reply.text()]);
  }
  return replies;
}

test("a server that makes requests with Express's prototypes answers like a plain one", async () => {
  const plain = await repliesOf(createServer(appOf()));
  expect(plain.map(([status]) => status)).toEqual([302, 201, 404, 302]);
  expect(await repliesOf(serverFor(appOf()))).toEqual(plain);
});
