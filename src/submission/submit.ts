import { storageModeOf } from '../definition/storage-modes.ts';
import { LimitError } from './entries/read-entries.ts';
import { logFault } from './log-fault.ts';
import { FAILED, isSaveOrSend, type Outcome, type Post, repeatKeyOf } from './post.ts';
import { hashOfSecret } from './records/private-link.ts';
import type { Services } from './services.ts';
import { changePage } from './steps/change-page.ts';
import { commit } from './steps/commit.ts';
import { merge, withChosenAnswers } from './steps/merge.ts';
import { type Entered, read, readWithoutStore } from './steps/read.ts';
import { recogniseRepeat } from './steps/recognise-repeat.ts';
import { validate } from './steps/validate.ts';

/** Each step takes values from earlier ones, leaves those as they are, and gives a new one. */
async function runSteps(post: Post, services: Services): Promise<Outcome> {
  const entered = await read(post, services);
  try {
    const { identity, earlierOutcome } = await recogniseRepeat(post, entered, services);
    if (earlierOutcome) return earlierOutcome;
    const merged = await merge(post, entered, services);
    const rejection = await validate(post, merged, services);
    if (rejection) return rejection;
    return await (isSaveOrSend(post) ? commit(post, merged, identity, services) : changePage(post, merged, services));
  } catch (fault) {
    return failedOutcome(post, entered, fault, services);
  }
}

function failedOutcome(post: Post, entered: Entered, fault: unknown, { log }: Services): Outcome {
  logFault(post.form, fault, log);
  return { ...FAILED, root: withChosenAnswers(post, entered), linkSecret: post.linkSecret };
}

function lockKeyOf(post: Post): string | undefined {
  const { form, linkSecret } = post;
  return storageModeOf(form).lockKeyOf({
    formName: form.name,
    recordHash: linkSecret ? hashOfSecret(linkSecret) : undefined,
    repeatKey: repeatKeyOf(post),
  });
}

async function runStepsUnderLock(post: Post, services: Services): Promise<Outcome> {
  const key = lockKeyOf(post);
  let outcome: Outcome | undefined;
  const run = async (): Promise<Outcome> => {
    outcome = await runSteps(post, services);
    return outcome;
  };
  try {
    return await (key ? services.store.exclusive(key, run) : run());
  } catch (fault) {
    if (fault instanceof LimitError) throw fault;
    // With an outcome, only giving the lock back has failed. Without one, the lock or the record was out of reach.
    return outcome ?? failedOutcome(post, await readWithoutStore(post, services), fault, services);
  }
}

/** Carries out a post. Whatever happens to the store, the outcome has the person's entries. */
export async function submit(post: Post, services: Services): Promise<Outcome> {
  const outcome = await runStepsUnderLock(post, services);
  const { status, committed } = outcome;
  if (committed)
    await post.events?.emit(status === 'sent' ? 'sent' : 'saved', post.form, () => structuredClone(committed));
  return outcome;
}
