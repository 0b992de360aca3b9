import express from 'express';
import { createFormfolder } from '../../dist/index.js';

/** Somebody else's app with formfolder in it. It has no handler for stray exceptions, so that one would end it. */

const forms = await createFormfolder();
const app = express();
if (process.env.HOST_PARSES) app.use(express.json(), express.urlencoded({ extended: true }));

let leftOnRequest;
app.get('/left-on-request', (_request, response) => response.json(leftOnRequest));
app.use((request, response, next) => {
  response.on('finish', () => {
    leftOnRequest = ['body', 'file', 'files'].filter((key) => request[key] !== undefined);
  });
  next();
});

const server = app.use('/forms', forms.app).listen(0, '127.0.0.1', () => {
  console.log(`listening on http://127.0.0.1:${server.address().port}/forms`);
});
