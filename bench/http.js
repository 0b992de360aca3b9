import { brotliCompressSync } from 'node:zlib';
import { mixedEntries, mixedForm, multipart, translatedForm, urlencoded } from './forms.js';
import { get, post, rate } from './load.js';
import { here, inTurns, makeSite, report, start, times } from './support.js';

/** A thousand sets of answers are made ahead, to keep the client's work small. Every request has a token of its own. */
function posting(port, path, status, entriesOf, encode = urlencoded, type) {
  const bodies = times(1000, (number) => encode(entriesOf(number)).split(`page-${number}`));
  return { port, status, request: (number) => post(path, bodies[number % 1000].join(`page-${number}`), type) };
}

const BROWSERS = ['en-GB,en;q=0.9', 'de-AT,de;q=0.9,en;q=0.8', 'ar,fr;q=0.5'].map(
  (list) => `Accept-Language: ${list}\r\n`,
);

const send = (port) => posting(port, '/send', 303, (number) => mixedEntries(20, number));

/** Gives the address of the draft's private link. */
async function saveDraft(url) {
  const body = new URLSearchParams(mixedEntries(60, 1));
  body.set('_action', 'save');
  const { headers } = await fetch(`${url}/draft`, { method: 'POST', body, redirect: 'manual' });
  return `draft?_record=${new URL(headers.get('location'), url).searchParams.get('_record')}`;
}

async function ratesOf(...loads) {
  for (const load of loads) await rate(load, 2);
  return inTurns(
    5,
    loads.map((load) => () => rate(load, 1.5)),
  );
}

export default async function () {
  const ours = await start(
    makeSite({
      'data/blank/config.yaml': mixedForm(60),
      'data/translated/config.yaml': translatedForm(60),
      'data/stored/config.yaml': mixedForm(60),
      'data/draft/config.yaml': mixedForm(60, { storage: 'individual' }),
      'data/send/config.yaml': mixedForm(20, { storage: 'individual' }),
    }),
  );
  await fetch(`${ours.url}/stored`, { method: 'POST', body: new URLSearchParams(mixedEntries(60, 1)) });
  const bytes = brotliCompressSync(await (await fetch(`${ours.url}/stored`)).text());
  const bare = await start(makeSite({ stored: bytes }), here('bare-express.js'));
  const page = ({ port }, name) => ({ port, status: 200, request: () => get(`/${name}`) });
  const refused = (encode, type) =>
    posting(ours.port, '/blank', 422, (number) => [...mixedEntries(60, number, true), ['_base', '{}']], encode, type);

  const [baseline, blank, translated, stored, draft, plain, parts] = await ratesOf(
    page(bare, 'stored'),
    page(ours, 'blank'),
    { port: ours.port, status: 200, request: (number) => get('/translated', BROWSERS[number % BROWSERS.length]) },
    page(ours, 'stored'),
    page(ours, await saveDraft(ours.url)),
    refused(urlencoded),
    refused(multipart, 'multipart/form-data; boundary=b'),
  );
  report('GET of 60 fields, blank; bare Express', blank, baseline, '/s', { atLeast: 0.8 });
  report('The same in five languages, as browsers ask for them; in one', translated, blank, '/s', { atLeast: 0.8 });
  report('GET of 60 fields, stored answers; bare Express', stored, baseline, '/s', { atLeast: 0.8 });
  report('Opening a saved draft of 60 fields; the same GET', draft, baseline, '/s');
  report('Refused Send of 60 fields; the same GET', plain, baseline, '/s');
  report('The same as multipart, like a form with files; the same GET', parts, baseline, '/s');
  report(
    'Send of 20 fields; Express with one write, flush and rename',
    ...(await ratesOf(send(ours.port), send(bare.port))),
    '/s',
    { atLeast: 0.5 },
  );
  await Promise.all([ours.stop(), bare.stop()]);
}
