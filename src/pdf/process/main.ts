import type { scale } from './pictures.ts';
import type { typeset } from './typeset.ts';

/** The process that `typesetter.ts` starts. It does one task at a time, and ends with its parent. */

export interface Tasks {
  scale: typeof scale;
  typeset: typeof typeset;
}

export type TaskResult = { result: unknown } | { error: string };

/** Loaded when asked for, so that a machine that lacks one of the native libraries is told which. */
const LOADERS: { [Name in keyof Tasks]: () => Promise<Tasks[Name]> } = {
  scale: async () => (await import('./pictures.ts')).scale,
  typeset: async () => (await import('./typeset.ts')).typeset,
};

async function answer({ name, input }: { name: keyof Tasks; input: never }): Promise<TaskResult> {
  try {
    const task = await LOADERS[name]().catch(({ message }: Error) => {
      const advice = 'Install formfolder on this machine, without --omit=optional.';
      throw new Error(`A native package for PDFs cannot be loaded. ${advice} ${message.split('\n')[0]}`);
    });
    return { result: await task(input) };
  } catch (error) {
    return { error: `${(error as Error).message}`.slice(0, 1000) };
  }
}

process.on('message', async (task: Parameters<typeof answer>[0]) => process.send?.(await answer(task)));
process.on('disconnect', () => process.exit());
// Ctrl+C and service managers signal the whole group, but the server may still want to finish a mail.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
