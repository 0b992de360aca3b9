import { storageModeOf } from '../definition/storage-modes.ts';
import { LimitError } from './entries/read-entries.ts';
import { sendsOnce } from './guests/guest.ts';
import { logFault } from './log-fault.ts';
import { limitsPlaces } from './places.ts';
import { FAILED, isSaveOrSend, type Outcome, type Post, repeatKeyOf, switchesLanguage } from './post.ts';
import { hashOfSecret } from './records/private-link.ts';
import type { Services } from './services.ts';
import { changePage } from './steps/change-page.ts';
import { commit } from './steps/commit.ts';
import { confirm } from './steps/confirm.ts';
import { merge, withChosenAnswers } from './steps/merge.ts';
import { type Entered, read, readWithoutStore } from './steps/read.ts';
import { recogniseRepeat } from './steps/recognise-repeat.ts';
import { switchLanguage } from './steps/switch-language.ts';
import { asTheWizardMeansIt, turnPage, turnsPage } from './steps/turn-page.ts';
import { validate } from './steps/validate.ts';

/** Each step takes values from earlier ones, leaves those as they are, and gives a new one. */
async function runSteps(asked: Post, services: Services): Promise<Outcome> {
  const entered = await read(asked, services);
  const post = asTheWizardMeansIt(asked, entered.root);
  try {
    const { identity, earlierOutcome } = await recogniseRepeat(post, entered, services);
    if (earlierOutcome) return earlierOutcome;
    const merged = await merge(post, entered, services);
    const rejection = await validate(post, merged, services);
    if (rejection) return rejection;
    if (switchesLanguage(post)) return switchLanguage(post, merged);
    if (!isSaveOrSend(post)) return await (turnsPage(post) ? turnPage : changePage)(post, merged, services);
    return (await confirm(post, merged, identity, services)) ?? (await commit(post, merged, identity, services));
  } catch (fault) {
    return failedOutcome(post, entered, fault, services);
  }
}

function failedOutcome(post: Post, entered: Entered, fault: unknown, { log }: Services): Outcome {
  logFault(post.form, fault, log);
  return { ...FAILED, root: withChosenAnswers(post, entered), linkSecret: post.linkSecret };
}

/** Everyone takes them in this order, so that no two posts can wait for each other. */
function lockKeysOf(post: Post): string[] {
  const { form, action, linkSecret, proof, guest } = post;
  const ofRecord = storageModeOf(form).lockKeyOf({
    formName: form.name,
    recordHash: linkSecret ? hashOfSecret(linkSecret) : undefined,
    repeatKey: repeatKeyOf(post),
  });
  // Places are counted and taken under one lock for the whole form.
  const ofPlaces = action === 'send' && limitsPlaces(form) ? `_places ${form.name}` : undefined;
  const ofGuest = guest && sendsOnce(form, guest.sender) ? `_sender ${guest.sender.id}` : undefined;
  return [ofGuest, ofPlaces, proof && `_proof ${proof.key}`, ofRecord].filter((key) => key !== undefined);
}

async function runStepsUnderLock(post: Post, services: Services): Promise<Outcome> {
  let outcome: Outcome | undefined;
  const runUnder = async ([key, ...inner]: string[]): Promise<Outcome> => {
    if (key) return services.store.exclusive(key, () => runUnder(inner));
    outcome = await runSteps(post, services);
    return outcome;
  };
  try {
    return await runUnder(lockKeysOf(post));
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
