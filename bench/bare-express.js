import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import express from 'express';

/** The baseline: the least that Express can do for each job. */

const page = existsSync('stored') && readFileSync('stored');

const server = express()
  .get('/:page', (_request, response) => {
    response.set({ 'Content-Type': 'text/html; charset=utf-8', 'Content-Encoding': 'br' }).end(page);
  })
  .post('/send', express.urlencoded(), async (request, response) => {
    const name = randomUUID();
    const file = await open(`${name}.tmp`, 'w');
    await file.writeFile(JSON.stringify(request.body));
    await file.sync();
    await file.close();
    await rename(`${name}.tmp`, `${name}.json`);
    response.status(303).location('/done').end();
  })
  .listen(0, '127.0.0.1', () => console.log(`listening on http://127.0.0.1:${server.address().port}`));
