import { isClosed } from '../definition/form.ts';
import { settle } from '../elements/settle.ts';
import type { Item } from '../engine/item.ts';
import type { Problem } from '../engine/model.ts';
import { parsePath } from '../engine/paths.ts';
import { itemAt, itemsWithProblems } from '../engine/tree.ts';
import { errorCode } from '../files/durable.ts';
import { isBug, stackOf } from '../files/logger.ts';
import type { Submission } from '../storage/store.ts';
import { applyAction } from './entries/page-actions.ts';
import { readEntries, stopsSave } from './entries/read-entries.ts';
import { baseOf, parseBase } from './merging/fingerprint.ts';
import { adopt, type Merged, merge } from './merging/join.ts';
import { validateByPlugins } from './plugin-hooks.ts';
import type { Outcome, Request } from './post.ts';
import { type Opened, openCommon, openRecord, runPatterns } from './records/open.ts';
import { findByLink, hashOfSecret, referenceOf } from './records/private-link.ts';
import { contextFor, type Services } from './services.ts';
import { commit } from './steps/commit.ts';
import { type Identity, identify } from './steps/recognise-repeat.ts';
import { fileKeysIn, identifyStored, resolveFiles, takeInline, withFiles } from './uploads/attachments.ts';

interface Current {
  opened: Opened;
  /** The record behind the private link. If that has expired, the entries begin a new one. */
  own?: Submission;
  fault?: unknown;
}

/** The stored record. If the store is out of reach, an empty one, so that the person's entries can still be shown. */
async function openCurrent({ form, token }: Request, services: Services, fault?: unknown): Promise<Current> {
  try {
    if (fault) throw fault;
    const own = await findByLink(form, token, services.store);
    if (own) return { own, opened: await openRecord(form, own.open(), services, true) };
    return { opened: await openCommon(form, await services.store.load(form), services) };
  } catch (error) {
    return { opened: await openRecord(form, undefined, services), fault: error };
  }
}

async function readAnswers({ form, entries, intake }: Request, opened: Opened, services: Services): Promise<Item> {
  const root = readEntries(
    entries,
    opened.record?.data,
    opened.loading,
    contextFor(form, services),
    services.settings.limits,
  );
  const holders = withFiles(root);
  await identifyStored(
    holders.filter((item) => item.node.readonly),
    opened.record,
    services.elements,
  );
  await takeInline(
    holders.filter((item) => !item.node.readonly),
    intake,
  );
  runPatterns(root);
  return root;
}

function joinWithStored({ base, yields = [] }: Request, root: Item, opened: Opened): Merged | undefined {
  if (!opened.isChangeable || base === undefined) return undefined;
  if (base === opened.base && !yields.length) return { conflicts: [], displaced: [] };
  for (const [myPath, theirPath] of yields) {
    const [mine, theirs] = [itemAt(root, parsePath(myPath)), itemAt(opened.root, parsePath(theirPath))];
    if (mine && mine.node === theirs?.node && !mine.node.readonly) adopt(mine, theirs);
  }
  root.forget();
  return merge(root, opened.root, parseBase(base));
}

/** Whether this request has been carried out before, or another under its key. */
async function findEarlier(
  { form, repeat }: Request,
  { receipt, token }: Identity,
  { own }: Current,
  { store }: Services,
): Promise<'same' | 'other' | undefined> {
  const earlier = receipt && (await store.receipt(receipt.key));
  if (earlier) return earlier.digest === receipt.digest ? 'same' : 'other';
  return repeat && !own && (await findByLink(form, token, store)) ? 'same' : undefined;
}

function obstacleTo({ form, token, obstacle }: Request, { own }: Current, services: Services): Problem | undefined {
  if (own?.sentAt) return { code: 'already_sent' };
  // A private draft that is still open somewhere must not become the record that everyone sees.
  const wasPrivate = token && form.storage === 'shared';
  return wasPrivate || isClosed(form, services.clock) ? { code: 'form_closed' } : obstacle;
}

async function carryOut(request: Request, root: Item, current: Current, services: Services): Promise<Outcome> {
  const { form, action, intake, repeat, events } = request;
  const { opened, own } = current;
  const identity = identify(request, root, services.store);
  // A new record is its own proof that the page was sent.
  if (form.storage === 'individual' && !request.token && !repeat?.strict) identity.receipt = undefined;
  const token = form.storage === 'individual' ? (own ? request.token : identity.token) : undefined;
  const hash = hashOfSecret(token ?? identity.token);
  const done = (): Outcome => ({
    status: action === 'send' ? 'sent' : 'saved',
    isChecked: action === 'save',
    root,
    token,
    reference: referenceOf(hash),
  });
  const earlier = await findEarlier(request, identity, current, services);
  if (earlier) return earlier === 'same' ? done() : { status: 'refused', root, reason: { code: 'key_reused' } };

  const reason = obstacleTo(request, current, services);
  const merged = own?.sentAt ? undefined : joinWithStored(request, root, opened);
  const undone = { root, base: merged && opened.base, token: own && token };
  const inline = Array.from(intake?.inline ?? [], ([key, { content }]) => [key, { content }] as const);
  const contents = await resolveFiles(root, form, new Map([...opened.files, ...inline]), services);
  // A merge may have brought in answers that no pattern has seen yet.
  if (request.base !== opened.base) runPatterns(root);
  if (intake?.fault) throw intake.fault;
  if (reason) return { status: 'refused', merged, reason, ...undone };
  if (merged?.conflicts.length || merged?.displaced.length) return { status: 'conflict', merged, ...undone };
  if (action !== 'save' && action !== 'send') {
    const focus = applyAction(root, action, services.elements);
    root.forget();
    settle(root, services.elements);
    const remaining = new Set(fileKeysIn(root));
    await intake?.release([...contents.keys()].filter((key) => !remaining.has(key)));
    return { status: 'shown', focus, ...undone };
  }
  const objection = action === 'send' ? await validateByPlugins(root, opened.loading, events) : undefined;
  const problems = itemsWithProblems(root).map((item) => item.problem as Problem);
  if (objection || (action === 'send' ? problems.length : problems.some(stopsSave))) {
    return { status: 'refused', isChecked: true, reason: objection, ...undone };
  }

  const { receipt } = identity;
  const committed = await commit({ action, root, loading: opened.loading, contents, hash, receipt, events }, services);
  await intake?.release(contents.keys());
  if (opened.files.size) await intake?.trimReplaced();
  return { committed, base: merged && baseOf(root), ...done() };
}

/** Requests that could touch the same record wait for each other. */
function turnOf({ form, token, repeat }: Request): string | undefined {
  if (form.storage === 'shared') return form.name;
  return token && form.storage === 'individual' ? hashOfSecret(token) : repeat && `${form.name}\n${repeat.key}`;
}

/** Save, Send, and the buttons that only ask for a changed page. Whatever happens, the outcome has the person's entries. */
export async function submit(request: Request, services: Services): Promise<Outcome> {
  const { form, token } = request;
  const attempt = async (fault?: unknown): Promise<Outcome> => {
    const current = await openCurrent(request, services, fault);
    const root = await readAnswers(request, current.opened, services);
    try {
      if (current.fault) throw current.fault;
      return await carryOut(request, root, current, services);
    } catch (error) {
      const what = isBug(error)
        ? `A mistake in formfolder or a plugin stopped a post to ${form.name}`
        : `Nothing could be stored for ${form.name}`;
      services.log.error(
        { form: form.name, ...stackOf(error) },
        `${what}: ${(error as Error).message || errorCode(error)}`,
      );
      return { status: 'failed', root, token, reason: { code: 'send_failed' } };
    }
  };
  const turn = turnOf(request);
  let attempted: Promise<Outcome> | undefined;
  const attemptOnce = (fault?: unknown): Promise<Outcome> => {
    attempted ??= attempt(fault);
    return attempted;
  };
  // The store may fail before the turn or at its end. In both cases the person gets their entries back.
  const outcome = await (turn ? services.store.exclusive(turn, attemptOnce).catch(attemptOnce) : attempt());
  const { status, committed } = outcome;
  if (committed) await request.events?.emit(status as 'saved' | 'sent', form, () => structuredClone(committed));
  return outcome;
}
