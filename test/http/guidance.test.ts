import { setTimeout as sleep } from 'node:timers/promises';
import { solveChallenge } from 'altcha-lib';
import { deriveKey } from 'altcha-lib/algorithms/pbkdf2';
import { expect, test } from 'vitest';
import { hostForm, hostSite } from '../support/hosted.ts';
import { openPlain } from '../support/plain-page.ts';
import { inputValue, makeSite, startServer } from '../support/server.ts';

const SHIFTED_CLOCK = `${new URL('../support/shifted-clock.js', import.meta.url)}`;

/** All of this is as a browser without scripts does it. */

const wizardWith = (meta) => `
  meta: {storage: individual, ${meta}}
  form:
    w:
      type: pages
      wizard: true
      children:
        you: {children: {name: {type: textinput}, file: {type: upload, validation: {required: false}}}}
        car: {visible: "name == 'Driver'", children: {plate: {type: textinput}}}
        meal: {children: {dish: {type: radioset, choices: [Fish, Soup]}}}
        extra: {visible: "dish == 'Fish'", children: {sauce: {type: textinput, validation: {required: false}}}}
`;

test('a wizard checks each step, skips hidden ones, and sends only from the last', async () => {
  const server = await hostForm(wizardWith(''));
  let page = await openPlain(server, '/f');
  expect(page).toMatchObject({ step: 'Step 1 of 2: You', offersSend: false });
  page = await page.press('next');
  expect(page).toMatchObject({ status: 422, step: 'Step 1 of 2: You', errors: ['Name: This needs an answer.'] });
  page = await page.press('Enter', { 'w.you.name': 'Driver', 'w.you.file': new File(['kept'], 'a.txt') });
  expect(page).toMatchObject({ status: 200, step: 'Step 2 of 3: Car', errors: [], focus: 'item-w.car' });
  expect((await page.press('refresh')).step).toBe('Step 2 of 3: Car');

  page = await page.press('save');
  expect(page).toMatchObject({ step: 'Step 2 of 3: Car', errors: [] });
  expect(page.notice).toBe('Your answers are saved. 2 questions are left to answer.');
  expect((await openPlain(server, page.link)).step).toBe('Step 2 of 3: Car');
  page = await (await page.press('back')).press('next', { 'w.you.name': 'Ada' });
  expect(page).toMatchObject({ step: 'Step 2 of 2: Meal', offersSend: true });

  // This answer adds a step, which the page could not know.
  page = await page.press('send', { 'w.meal.dish': 'Fish' });
  expect(page).toMatchObject({ step: 'Step 3 of 3: Extra', offersSend: true });
  // And this one takes it away again, which must not turn Next into Send.
  page = await (await page.press('back')).press('next', { 'w.meal.dish': 'Soup' });
  expect(page).toMatchObject({
    step: 'Step 2 of 2: Meal',
    offersSend: true,
    notice: expect.stringContaining('last step'),
  });

  const refused = await page.press('send', { 'w.you.name': '', 'w.meal.dish': '' });
  expect(refused).toMatchObject({ step: 'Step 1 of 2: You', offersSend: true, pagesWithErrors: ['You', 'Meal'] });
  page = await refused.press('send', { 'w.you.name': 'Bo', 'w.meal.dish': 'Soup' });
  expect(page.notice).toContain('have been sent');
  expect(server.site.records('f').map(server.site.values)).toMatchObject([
    { w: { you: { name: 'Bo', file: [{ file: 'a.txt', size: 4 }] }, meal: { dish: 'Soup' } } },
  ]);
});

test('a review shows the answers, Change leads to a field and back, and what is sent is what was shown', async () => {
  const site = makeSite({
    'data/f/config.yaml': wizardWith('review: true'),
    'data/all/config.yaml': `
      meta: {review: true}
      form:
        code: {type: hidden, value: internal}
        text: {type: textarea}
        pick: {type: checklist, choices: [a, b], other: true}
        order: {type: sorter, items: [x, y]}
        kids: {type: clone, min: 0, children: {age: {type: numberinput}}}
        twice: {type: computed, expression: 'sum(kids.age) * 2'}
        grid: {type: table, headers: [Mo, Fr], children: {hours: {type: numberinput}}}
    `,
  });
  const server = await hostSite(site);
  let page = await (await openPlain(server, '/f')).press('next', {
    'w.you.name': '<b>Ada',
    'w.you.file': new File(['kept'], 'a.txt'),
  });
  page = await page.press('send', { 'w.meal.dish': 'Soup' });
  expect(page.words).toMatch(/Check your answers.* Name <b>Ada Change: Name File a\.txt Change: File Meal Dish Soup/);
  page = await page.press('change:w.you.name');
  expect(page).toMatchObject({ step: 'Step 1 of 2: You', focus: 'field-w.you.name', offersSend: true });
  page = await page.press('Enter', { 'w.you.name': 'Bo' });
  expect([page.focus, site.records('f')]).toEqual(['change:w.you.name', []]);
  await Promise.all([page.press('send'), page.press('send')]);
  expect(site.records('f').map(site.values)).toMatchObject([{ w: { you: { name: 'Bo', file: [{ size: 4 }] } } }]);

  const afterGoingBack = await (await page.press('change:w.you.name')).press('send', { 'w.you.name': 'Cy' });
  expect([
    page.words.includes('sent this form already'),
    afterGoingBack.words.includes('sent this form already'),
  ]).toEqual([false, true]);

  const answers = {
    text: 'One\r\n\r\n"Two"',
    pick: ['b', 'other'],
    '_other.pick': 'c',
    '_order.order': ['y', 'x'],
    'grid.COL1.hours': '1',
    'grid.COL2.hours': '2',
  };
  page = await (await openPlain(server, '/all')).press('send', answers);
  expect(page.words).toContain('Kids (no answer) Change: Kids');
  expect(page.words).toContain('Fr Hours 2 Change: Hours (Fr)');
  expect(page.text).not.toMatch(/internal|change:twice/);
  page = await page.press('change:kids');
  expect(page.focus).toBe('field-kids');
  page = await (await page.press('add:kids')).press('send', { 'kids[0].age': '4' });
  await page.press('send');
  const reviewed = site.values('all');
  expect(reviewed).toMatchObject({
    text: 'One\n\n"Two"',
    pick: ['b', { other: 'c' }],
    order: [{ value: 'y' }, { value: 'x' }],
    twice: 8,
  });

  // A program needs no review.
  expect(
    (await server.post('/all', { ...answers, order: ['x', 'y'], 'kids[0].age': '4', _action: 'send' })).status,
  ).toBe(303);
  expect(site.values('all')).toEqual(reviewed);
});

test("answers from the address are stored like any other, and reach nobody else's page", async () => {
  const fields = `
      form:
        course: {type: radioset, choices: [Pottery, Spanish], prefill: true}
        source: {type: hidden, value: direct, prefill: true, validation: {match: '^[a-z]+$'}}
  `;
  const site = makeSite({
    'data/f/config.yaml': `\n      meta: {storage: individual, routes: {aliases: [/alias]}}${fields}`,
    'data/shared/config.yaml': fields,
    'data/invited/config.yaml': 'form: {guest: {type: hidden, prefill: true, validation: {required: true}}}',
  });
  const server = await hostSite(site);
  const filled = await openPlain(server, '/alias?course=Pottery&source=poster');
  expect([filled.value('course'), filled.headers.get('etag'), filled.headers.get('cache-control')]).toEqual([
    'Pottery',
    null,
    'private, no-cache',
  ]);
  const plain = await openPlain(server, '/alias');
  expect([plain.value('course'), plain.value('source')]).toEqual(['', 'direct']);
  const { headers } = await server.get('/alias?course=Spanish', { 'if-none-match': plain.headers.get('etag') });
  expect(Number(headers.get('content-length'))).toBeGreaterThan(0);

  const saved = await filled.press('save');
  expect(saved.link).not.toContain('poster');
  const reopened = await openPlain(server, `${saved.link}&course=Spanish&source=radio`);
  expect((await reopened.press('send', { source: 'Not Allowed' })).errors).toEqual([
    expect.stringContaining('comes from the link'),
  ]);
  await reopened.press('send');
  await server.json('/f', 'send', { course: 'Spanish' });
  expect(site.records('f').map(site.values)).toEqual([
    { course: 'Pottery', source: 'poster' },
    { course: 'Spanish', source: 'direct' },
  ]);

  await (await openPlain(server, '/shared?course=Pottery')).press('save');
  expect((await openPlain(server, '/shared?course=Spanish')).value('course')).toBe('Pottery');
  expect((await openPlain(server, '/invited')).notice).toContain('link that you opened is incomplete');
  expect((await openPlain(server, '/invited?guest=7')).notice).toBeUndefined();
});

test('a form that is not open yet says when it opens and takes nothing, and success_url leads on after Send', async () => {
  const site = makeSite({
    'data/later/config.yaml': 'meta: {opens: 2099-05-01 09:00}\nform: {a: {type: textinput}, b: {type: upload}}',
    'data/f/config.yaml': 'meta: {success_url: "https://example.org/t?a={{a}}"}\nform: {a: {type: textinput}}',
  });
  const server = await hostSite(site);
  const words = 'This form is not open yet. It takes answers from 2099-05-01 09:00.';
  expect(await openPlain(server, '/later')).toMatchObject({ notice: words, entries: [] });
  expect(await server.json('/later', 'save', { a: 'x' })).toMatchObject({ status: 403, json: { error: words } });
  expect((await server.post('/later', { b: new File(['x'], 'x.txt'), _action: 'upload' })).status).toBe(403);
  expect(site.has('data/later/values.yaml')).toBe(false);

  const page = await openPlain(server, '/f');
  expect((await page.press('save', { a: 'x' })).notice).toBe('Your answers are saved.');
  expect(await (await openPlain(server, '/f')).press('send', { a: 'x&y' })).toMatchObject({
    status: 303,
    location: 'https://example.org/t?a=x%26y',
  });
});

test('with a challenge, a Send needs a solution or a wait, and each counts once, also after a restart', async () => {
  const site = makeSite({
    'data/f/config.yaml': 'meta: {storage: individual, challenge: true}\nform: {a: {type: textinput}}',
    'data/reviewed/config.yaml':
      'meta: {storage: individual, challenge: true, review: true}\nform: {a: {type: textinput}}',
  });
  let server = await startServer(site);
  const solve = async (address) => {
    const challenge = (await server.get(`${address}?_challenge`)).json;
    return { challenge, solution: await solveChallenge({ challenge, deriveKey }) };
  };
  const sendJson = (a, proof?) =>
    server.request('/f', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ mode: 'send', data: { a }, proof }),
    });
  const [proof, forReview] = [await solve('/f'), await solve('/reviewed')];

  const waiting = await (await openPlain(server, '/f')).press('send', { a: 'Waited' });
  expect(waiting.words).toContain('Please wait 3 seconds');
  const [key, , signature] = waiting.value('_proof').split('.');
  expect(await waiting.press('send', { _proof: [key, 1, signature].join('.') })).toMatchObject({
    status: 403,
    notice: expect.stringContaining('Nothing was sent yet'),
  });
  expect((await server.post('/f', { a: 'Robot', _action: 'send' })).status).toBe(403);
  expect(await sendJson('Robot')).toMatchObject({ status: 403, json: { error: expect.stringContaining('`proof`') } });
  expect((await sendJson('Robot', forReview)).status).toBe(403);
  expect((await server.json('/f', 'save', { a: 'Draft' })).status).toBe(200);

  // A refused Send does not use its solution up.
  expect((await sendJson('', proof)).status).toBe(422);
  const replies = await Promise.all(Array.from({ length: 10 }, () => sendJson('Solved', proof)));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, ...Array(9).fill(403)]);

  const review = await (await openPlain(server, '/reviewed')).press('send', {
    a: 'Checked',
    _proof: JSON.stringify(forReview),
  });
  expect(review.words).not.toContain('Please wait');
  expect((await review.press('send')).notice).toContain('have been sent');
  expect((await review.press('send', { a: 'Again' })).status).toBe(403);

  await sleep(Number(waiting.value('_proof').split('.')[1]) - Date.now() + 50);
  const [once, twice] = [await waiting.press('send'), await waiting.press('send')];
  expect([once.notice, twice.link]).toEqual([expect.stringContaining('have been sent'), once.link]);
  expect((await waiting.press('send', { a: 'Again' })).status).toBe(403);

  await server.stop();
  server = await startServer(site);
  expect((await sendJson('Again', proof)).status).toBe(403);
  expect(site.records('f').map((record) => site.values(record).a)).toEqual(['Solved', 'Waited', 'Draft']);
});

test('a pass that is used too early is refused, and its wait does not begin again', async () => {
  const site = makeSite({ 'data/f/config.yaml': 'meta: {challenge: true}\nform: {a: {type: textinput}}' });
  const env = { FORMFOLDER_SECRET: 'the same before and after' };
  const first = await startServer(site, { env });
  const { entries, value } = await (await openPlain(first, '/f')).press('send', { a: 'Hasty' });
  await first.stop();
  // However slow this machine is, it is too early on a clock that has been put back.
  const earlier = await startServer(site, {
    env: { ...env, TEST_CLOCK: new Date(Date.now() - 600_000).toISOString() },
    node: ['--import', SHIFTED_CLOCK],
  });
  const { status, text } = await earlier.post('/f', [...entries, ['_action', 'send']]);
  expect([status, inputValue(text, '_proof'), inputValue(text, 'a'), site.has('data/f/values.yaml')]).toEqual([
    403,
    value('_proof'),
    'Hasty',
    false,
  ]);
});
