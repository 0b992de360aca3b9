import { readFileSync } from 'node:fs';
import { here, inTurns, makeSite, report, start, timed, times } from './support.js';

const example = (name) => readFileSync(here(`../data/application/${name}`));

/** With `events` rows of 10 helpers each. `number` makes the texts differ, since Typst remembers what it has set. */
function application(events, number) {
  const words = (what) => `${what} ${number}`;
  const helpers = (event) =>
    times(10, (row) => ({ name: words(`Helper ${event}.${row}`), task: words(`Task ${row}`) }));
  return {
    applicant: {
      group_name: words('Group'),
      members: 14,
      kind: 'School or club',
      contact: { name: words('Contact'), email: 'contact@example.org', postcode: words('AB') },
    },
    project: {
      title: words('Garden'),
      theme: 'Learning',
      focus: 'Homework club',
      summary: words('We will meet every week.').repeat(20),
      audience: ['Adults'],
      events: times(events, (row) => ({
        name: words(`Event ${row}`),
        day: '2999-01-01',
        visitors: 30,
        helpers: helpers(row),
      })),
    },
    budget: { costs: { COL1: { materials: number } }, requested: 900 },
    declaration: {
      confirmation: true,
      signature: words('Contact'),
    },
  };
}

export default async function () {
  // The example allows 6 events. Its mail would make a PDF of its own beside the one that is timed.
  const definition = `${example('config.yaml')}`.replace('max: 6', 'max: 60').replaceAll('pdf: true', 'pdf: false');
  const server = await start(
    makeSite({ 'data/application/config.yaml': definition, 'data/application/logo.svg': example('logo.svg') }),
  );
  let count = 0;
  async function timePdf(events) {
    const body = JSON.stringify({ mode: 'send', data: { application: application(events, ++count) } });
    const headers = { 'content-type': 'application/json' };
    const { url, errors } = await (await fetch(`${server.url}/application`, { method: 'POST', body, headers })).json();
    if (!url) throw new Error(`The application was refused: ${JSON.stringify(errors)}`);
    return timed(async () => {
      const reply = await fetch(`${url}&_format=pdf`);
      if (!reply.ok) throw new Error(await reply.text());
      await reply.arrayBuffer();
    });
  }
  const first = await timePdf(6);
  const [usual, large] = await inTurns(7, [() => timePdf(6), () => timePdf(60)]);
  report('First PDF of the application example, 66 rows; a later one', first, usual, 'ms');
  report('PDF with 660 rows; 66 rows', large, usual, 'ms', { atMost: 12 });
  await server.stop();
}
