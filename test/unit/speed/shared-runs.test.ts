import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sharingRuns } from '../../../src/files/shared-runs.ts';

test('as with a run of their own, everyone waits for a run that began after they asked, and hears how that went', async () => {
  const step = fc.tuple(fc.constantFrom('ask', 'ask', 'succeed', 'fail'), fc.constantFrom('a', 'b'));
  const property = fc.asyncProperty(fc.array(step, { maxLength: 25 }), async (steps) => {
    const runs = [];
    const ask = sharingRuns((key) => new Promise((succeed, fail) => runs.push({ key, succeed, fail, isOver: false })));
    const answers = [];
    const end = async (run, how) => {
      run.isOver = true;
      run[how](run);
      await nextTurn();
    };
    for (const [action, key] of steps) {
      const run = runs.find((each) => each.key === key && !each.isOver);
      if (action === 'ask') {
        const begunBefore = runs.length;
        answers.push(
          ask(key)
            .catch((failed) => failed)
            .then((served) => ({ key, begunBefore, served })),
        );
      } else if (run) await end(run, action);
    }
    for (const run of runs) if (!run.isOver) await end(run, 'succeed');
    for (const { key, begunBefore, served } of await Promise.all(answers))
      expect(served).toBe(runs.slice(begunBefore).find((run) => run.key === key));
  });
  await fc.assert(property, { seed: 1 });
});

test('those who ask during a run share the next one', async () => {
  let runs = 0;
  const ask = sharingRuns(async () => void ++runs);
  await Promise.all(Array.from({ length: 20 }, () => ask('a')));
  expect(runs).toBe(2);
});
