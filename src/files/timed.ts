import { createContext, Script } from 'node:vm';
import { errorCode } from './durable.ts';

let sandbox: { context: { work?: () => void }; script: Script } | undefined;

/** A timed script is the only way to stop a regular expression that has begun. Says whether `work` finished. */
export function runTimed(work: () => void, milliseconds: number): boolean {
  sandbox ??= { context: createContext({}), script: new Script('work()') };
  sandbox.context.work = work;
  try {
    sandbox.script.runInContext(sandbox.context, { timeout: milliseconds });
    return true;
  } catch (error) {
    if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return false;
  } finally {
    sandbox.context.work = undefined;
  }
}
