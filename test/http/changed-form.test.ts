import { describe, expect, test } from 'vitest';
import { hostForm } from '../support/hosted.ts';
import { inputValue, serveForm, startServer } from '../support/server.ts';

const CONFIG = 'data/f/config.yaml';
const definition = (storage, elements) =>
  `meta: {storage: ${storage}, email: {recipients: a@example.org}}\nform: {${elements}}`;
const terms = (sum) => `terms: {type: markdown, markdown: Pay ${sum} EUR.}, name: {type: textinput}`;
const TOWN = 'q7: {type: radioset, label: Your town, choices: {u: Ulm}, validation: {required: false}}';
const CV = 'cv: {type: upload, validation: {required: false}}';

/** Opens the form, has the author change it, and gives what the open page carries. */
async function openThenChange(storage, before, after, files = {}) {
  const server = await serveForm(definition(storage, before), { files });
  const page = carriedBy(await server.get('/f'));
  server.site.write(CONFIG, definition(storage, after));
  return { server, page };
}

function carriedBy({ text }) {
  const _base = inputValue(text, '_base');
  return { _token: inputValue(text, '_token'), ...(_base && { _base }) };
}

const droppedIn = ({ text }) => Array.from(text.matchAll(/<dt>(.*?)<\/dt><dd[^>]*>(.*?)</g), ([, ...entry]) => entry);

describe('a page from before a change', () => {
  test.each(['individual', 'shared', 'none'])('is given back before it is sent, with storage: %s', async (storage) => {
    const { server, page } = await openThenChange(storage, terms(50), terms(500));
    const back = await server.post('/f', { ...page, name: 'Ada', _action: 'send' });
    expect([back.status, inputValue(back.text, 'name')]).toEqual([409, 'Ada']);
    expect(back.text).toMatch(/Nothing was sent or saved, because this form has changed.*Pay 500 EUR/s);
    expect([server.site.list('data/f'), server.site.list('var/outbox'), server.site.list('var/mail')]).toEqual([
      [CONFIG],
      [],
      [],
    ]);
    expect((await server.post('/f', { ...carriedBy(back), name: 'Ada', _action: 'send' })).location).toContain('_sent');
  });

  test('lists what has lost its field, by its old label while the server knows that', async () => {
    const { server, page } = await openThenChange('individual', `${terms(50)}, ${TOWN}, ${CV}`, terms(50));
    const entries = { ...page, name: 'Ada', q7: 'u', cv: new File(['x'], '<cv>.txt'), _action: 'save' };
    const back = await server.post('/f', entries);
    expect([back.status, droppedIn(back)]).toEqual([
      409,
      [
        ['Your town', 'Ulm'],
        ['Cv', '&lt;cv&gt;.txt'],
      ],
    ]);
    await server.stop();
    expect(droppedIn(await (await startServer(server.site)).post('/f', entries))[0]).toEqual(['Q7', 'u']);
  });

  test('keeps its entries and files where `was` says, and merges with what others have saved', async () => {
    const moved =
      'p: {type: fieldset, children: {n: {type: textinput, was: name}, c: {type: upload, was: cv}, t: {type: textinput, was: town}}}';
    const { server, page } = await openThenChange('shared', `${terms(50)}, ${CV}, town: {type: textinput}`, moved, {
      'data/f/values.yaml': '{name: Old, town: Ulm}',
    });
    await server.json('/f', 'save', { p: { n: 'Old', t: 'Bern' } });
    const saved = await server.post('/f', {
      ...page,
      name: 'Ada',
      town: 'Ulm',
      cv: new File(['x'], 'cv.txt'),
      _action: 'save',
    });
    expect(server.site.values('f')).toEqual({
      p: { n: 'Ada', t: 'Bern', c: [expect.objectContaining({ file: 'cv.txt' })] },
    });
    expect((await server.get(saved.location)).text).toContain('Your answers are saved. This form has changed');
  });

  test.each([
    ['a button of the page', { _action: 'refresh' }, 200],
    ['a draft in the browser', { _action: 'restore' }, 200],
    ['a refusal for another reason', { _action: 'send', _homepage: 'x' }, 422],
  ])('is told of the change by %s too', async (_title, entries, status) => {
    const { server, page } = await openThenChange('individual', `${terms(50)}, ${TOWN}`, terms(500));
    const back = await server.post('/f', { ...page, name: 'Ada', q7: 'u', ...entries });
    expect([back.status, droppedIn(back)]).toEqual([status, [['Your town', 'Ulm']]]);
    expect(back.text).toContain('This form has changed since you opened it.');
  });

  test('is not told of entries that were hidden before too, or that nobody made', async () => {
    const hidden = `why: {type: textinput, visible: "name == 'x'"}`;
    const { server, page } = await openThenChange(
      'individual',
      `${terms(50)}, ${hidden}, d: {type: dropdown, choices: [A, B]}`,
      `${terms(500)}, ${hidden}`,
    );
    const saved = await server.post('/f', { ...page, name: 'Ada', why: 'typed and hidden', d: 'A', _action: 'save' });
    expect(saved.location).toContain('_saved');
  });

  test.each(['save', 'send'])('does not %s private entries to a form that has become shared', async (_action) => {
    const server = await serveForm(definition('individual', terms(50)));
    const page = carriedBy(await server.get('/f'));
    server.site.write(CONFIG, definition('shared', terms(50)));
    const back = await server.post('/f', { ...page, name: 'Ada', _action });
    expect([back.status, server.site.has('data/f/values.yaml')]).toEqual([409, false]);
    expect(back.text).toContain('everyone who has its address can see');
  });

  test('is thanked again where it repeats a Send that was taken', async () => {
    const server = await serveForm(definition('individual', terms(50)));
    const entries = { ...carriedBy(await server.get('/f')), name: 'Ada', _action: 'send' };
    const { location } = await server.post('/f', entries);
    server.site.write(CONFIG, definition('individual', terms(500)));
    expect([(await server.post('/f', entries)).location, server.site.records('f').length]).toEqual([location, 1]);
  });

  test("is known with a site's own form.njk, which has only `token`", async () => {
    const files = { 'views/form.njk': '{{ notice.text }}<input name="_token" value="{{ token }}">' };
    const { server, page } = await openThenChange('individual', terms(50), terms(500), files);
    expect((await server.post('/f', { ...page, name: 'Ada', _action: 'send' })).status).toBe(409);
  });
});

test("a program's post is judged by the present form", async () => {
  const { server } = await openThenChange('individual', terms(50), 'surname: {type: textinput, was: name}');
  expect((await server.json('/f', 'send', { name: 'Ada' })).json.errors).toEqual({ surname: 'This needs an answer.' });
  expect((await server.post('/f', { surname: 'Ada', _token: 'mine', _action: 'send' })).status).toBe(303);
});

test('the lines of a former textarea keep a space between them', async () => {
  const server = await hostForm(definition('shared', terms(50)), {
    files: { 'data/f/values.yaml': 'name: "Main St 1\\n8000"' },
  });
  expect(inputValue((await server.get('/f')).text, 'name')).toBe('Main St 1 8000');
});

test('an answer that was carried over and then cleared is not replaced by another old one', async () => {
  const server = await hostForm(definition('shared', 'c: {type: textinput, was: [a, b]}'), {
    files: { 'data/f/values.yaml': '{a: first, b: second}' },
  });
  const page = await server.get('/f');
  expect(inputValue(page.text, 'c')).toBe('first');
  await server.post('/f', { ...carriedBy(page), c: '', _action: 'save' });
  expect([inputValue((await server.get('/f')).text, 'c') ?? '', server.site.values('f').b]).toEqual(['', 'second']);
});
