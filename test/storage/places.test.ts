import { describe, expect, test } from 'vitest';
import { hashOfSecret } from '../../src/submission/records/private-link.ts';
import { signIn, textOf } from '../support/admin.ts';
import { openPlain } from '../support/plain-page.ts';
import { makeSite, startServer } from '../support/server.ts';
import { bothStores } from '../support/stores.ts';

const classesWith = (pottery) => `
  meta: {storage: individual, editable: true}
  form:
    kids:
      type: clone
      children:
        course: {type: dropdown, choices: {${pottery}, s: {label: Spanish, quota: 2}}}
`;
const FILES = {
  'data/f/config.yaml': 'meta: {storage: individual, quota: 15}\nform: {name: {type: textinput}}',
  'data/choice/config.yaml': `
    meta: {storage: individual}
    form:
      name: {type: textinput}
      course: {type: radioset, choices: [{label: Pottery, quota: 7}, Walking]}
  `,
  'data/kids/config.yaml': classesWith('p: {label: Pottery, quota: 3}'),
  'conf/settings.local.yaml': 'settings: {limits: {postsPerMinute: 0}}',
};
const hashIn = (link) => hashOfSecret(link.split('=')[1]);

describe.each(bothStores())('in %s', (name, environment) => {
  test('of 100 Sends at once exactly the quota gets through, and a deletion frees a place', async () => {
    const env = await environment();
    const instances = Array.from({ length: name === 'files' ? 1 : 2 }, () => startServer(makeSite(FILES), { env }));
    const servers = await Promise.all(instances);
    const [one, other = one] = servers;
    const draft = await (await openPlain(one, '/f')).press('save', { name: 'Slow' });
    const rush = async (address, more) => {
      const pages = await Promise.all(servers.map((server) => openPlain(server, address)));
      return Promise.all(
        Array.from({ length: 100 }, (_each, number) =>
          pages[number % pages.length].press('send', { name: `Person ${number}`, ...more }),
        ),
      );
    };
    const expectRefused = (pages, wanted) => {
      for (const [number, page] of pages.entries())
        if (!page.link)
          expect({ ...page, name: page.value('name') }).toMatchObject({ ...wanted, name: `Person ${number}` });
    };

    const pages = await rush('/f');
    const admitted = pages.filter(({ link }) => link);
    expect(admitted).toHaveLength(15);
    expectRefused(pages, { status: 403, notice: expect.stringContaining('the last place has been taken') });
    expect(await openPlain(other, '/f')).toMatchObject({
      entries: [],
      notice: expect.stringContaining('All places are taken'),
    });
    expect((await openPlain(one, draft.link)).notice).toContain('only if one becomes free');
    const admin = await signIn(one);
    expect(textOf((await admin.get('')).text)).toMatch(/f full .* 15 sent, 1 draft/);

    await admin.post('/delete/f', { id: hashIn(admitted[0].link) });
    expect((await openPlain(other, '/f')).notice).toBeUndefined();
    expect((await draft.press('send')).notice).toContain('have been sent');
    expect((await other.json('/f', 'send', { name: 'Late' })).status).toBe(403);

    expect((await openPlain(other, '/choice')).words).toContain('Pottery (7 places left) Walking');
    const choosers = await rush('/choice', { course: 'Pottery' });
    expect(choosers.filter(({ link }) => link)).toHaveLength(7);
    expectRefused(choosers, { status: 422, errors: ['Course: “Pottery” has no places left. Choose another answer.'] });
    const late = choosers.find(({ link }) => !link);
    expect(late.value('course')).toBe('Pottery');
    expect((await late.press('send', { course: 'Walking' })).notice).toContain('have been sent');
    expect((await other.get('/choice')).text).toMatch(
      /value="Pottery"[^>]* disabled><span>Pottery <span[^>]*>\(full\)/,
    );
  });

  test('places follow rows, edits, withdrawals and changes of the definition', async () => {
    const site = makeSite(FILES);
    const server = await startServer(site, { env: await environment() });
    const send = async (address, ...courses) =>
      (await server.json(address.replace(server.url, ''), 'send', { kids: courses.map((course) => ({ course })) }))
        .json;
    const left = async () =>
      (await openPlain(server, '/kids')).words
        .match(/\w+ \((full|\d+ places? left)\)/g)
        ?.slice(0, 2)
        .join();

    const { url } = await send('/kids', 'p', 'p');
    expect(await left()).toBe('Pottery (1 place left),Spanish (2 places left)');
    expect((await send('/kids', 'p', 'p')).errors).toEqual({
      'kids[1].course': expect.stringContaining('It has 1 left.'),
    });
    expect((await send(url, 'p', 's')).status).toBe('sent');
    expect(await left()).toBe('Pottery (2 places left),Spanish (1 place left)');

    expect((await openPlain(server, `${url.replace(server.url, '')}&_edit`)).words).not.toContain('left)');

    // Nobody loses a place by a lower quota or a new value, but nobody gains one.
    site.write('data/kids/config.yaml', classesWith('clay: {label: Clay, was: p, quota: 0}'));
    await expect.poll(left).toBe('Clay (full),Spanish (1 place left)');
    expect((await send(url, 'clay', 'clay')).errors).toEqual({ 'kids[1].course': expect.any(String) });
    expect((await send(url, 's', 's', 'clay')).status).toBe('sent');
    expect((await openPlain(server, '/kids')).notice).toContain('All places are taken');

    expect((await server.post(url.replace(server.url, ''), { _action: 'withdraw' })).status).toBe(303);
    expect(await left()).toBe('Clay (full),Spanish (2 places left)');
  });
});
