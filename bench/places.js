import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from '../test/support/chromium.js';
import { mixedForm } from './forms.js';
import { send, siteWith } from './records.js';
import { inTurns, makeSite, report, start, timed } from './support.js';

const RECORDS = 5000;

async function serverWith(quota) {
  const root = await siteWith(RECORDS);
  const definition = mixedForm(20, { storage: 'individual', quota });
  const { f7 } = definition.form.s0.children;
  if (quota) f7.choices = f7.choices.map((label) => ({ label, quota }));
  writeFileSync(join(root, 'data/f/config.yaml'), JSON.stringify(definition));
  return start(root);
}

async function expectStatus(status, replying) {
  const reply = await replying;
  await reply.arrayBuffer();
  if (reply.status !== status) throw new Error(`A request gave ${reply.status}.`);
}

async function quotas() {
  const servers = [await serverWith(2 * RECORDS), await serverWith()];
  const viewing = servers.map((server) => () => timed(() => expectStatus(200, fetch(`${server.url}/f`))));
  const sending = servers.map((server) => () => timed(() => expectStatus(303, send(server))));
  report(
    'First GET with quotas and 5,000 submissions, which reads them; no quota',
    ...(await inTurns(1, viewing)),
    'ms',
  );
  report('A later GET; no quota', ...(await inTurns(41, viewing)), 'ms');
  report('Send; no quota', ...(await inTurns(41, sending)), 'ms');
  await Promise.all(servers.map((server) => server.stop()));
}

/** Nobody types here, so Send has to wait for all of the work. */
async function challenge() {
  const formWith = (challenge) => ({
    meta: { storage: 'individual', challenge },
    form: { a: { type: 'hidden', value: 'x' } },
  });
  const server = await start(
    makeSite({ 'data/with/config.yaml': formWith(true), 'data/without/config.yaml': formWith(false) }),
  );
  const browser = await launchChromium();
  const sendOn = (name) => async () => {
    const page = await browser.newPage();
    await page.goto(`${server.url}/${name}`, { waitUntil: 'networkidle' });
    const time = await timed(() => Promise.all([page.waitForURL(/_sent/), page.click('[value=send]')]));
    await page.close();
    return time;
  };
  report(
    'Send with a challenge that is solved only then; no challenge',
    ...(await inTurns(9, [sendOn('with'), sendOn('without')])),
    'ms',
  );
  await Promise.all([browser.close(), server.stop()]);
}

export default async function () {
  await quotas();
  await challenge();
}
