import { expect } from 'vitest';
import { ADMIN } from '../support/admin.ts';
import { dataUrl, makeSite, run, startServer } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

export const MB = 1024 ** 2;
export const BASE_URL = 'https://forms.example.org';
export const OFFICE = 'office@example.org';
export const SETTINGS = 'conf/settings.local.yaml';

export const MAIL = `email: {recipients: ${OFFICE}, cc: copy, reply_to: reply, subject: 'From {{name}}'}`;

export const formWith = (meta) => `
  meta: {title: Contact, ${meta}}
  form:
    name: {type: textinput}
    note: {type: textarea, validation: {required: false}}
    copy: {type: email, validation: {required: false}}
    reply: {type: email, validation: {required: false}}
    files: {type: upload, validation: {required: false}}
`;

export const upload = (file, content) => ({ file, content: dataUrl(content) });
export const namesIn = (mail) => mail.attachments.map(({ filename }) => filename);

/** The options with which a server believes that this many hours have passed. */
export const hoursLater = (hours, env) => ({
  node: ['--import', new URL('../support/shifted-clock.js', import.meta.url).href],
  env: { ...env, TEST_CLOCK: new Date(Date.now() + hours * 3_600_000).toISOString() },
});

export async function send(server, answers = {}, path = '/f') {
  const reply = await server.json(path, 'send', { name: 'Ada', ...answers });
  expect(reply.status, reply.text).toBeLessThan(300);
  return reply.json;
}

export const backlogOf = (server) => async () => (await server.get('/_health')).json.outbox;
export const untilDelivered = (server) => expect.poll(backlogOf(server)).toMatchObject({ waiting: 0, failed: 0 });

/** Commands read the disk, where a failure arrives a moment after the server has counted and logged it. */
export async function untilStoredAsFailed(server, { count = 1, env } = {}) {
  await expect.poll(backlogOf(server)).toMatchObject({ waiting: 0, failed: count });
  const listing = async () => (await run(server.site, ['outbox'], { env })).stdout;
  await expect.poll(listing).toContain(`0 waiting, ${count} failed`);
}

/** The ids that `formfolder outbox` lists. */
export const idsIn = async (site, env) =>
  (await run(site, ['outbox'], { env })).stdout.match(/^\w+-[a-z]+(?= )/gm) ?? [];

/** A form at `/f` that stores nothing, and a mail server with these options. */
export async function startMailing(options = {}, { settings = '', meta = `storage: none, ${MAIL}`, env: more } = {}) {
  const smtp = await startSmtp(options);
  const env = { ...ADMIN, SMTP_URL: smtp.url, ...more };
  const site = makeSite({ 'data/f/config.yaml': formWith(meta), [SETTINGS]: `settings: {${settings}}` });
  return { smtp, env, site, server: await startServer(site, { env }) };
}
